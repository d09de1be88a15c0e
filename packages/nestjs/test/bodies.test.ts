import { ValidationPipe, VersioningType } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { ObjectMapper } from "@pollock/databind";
import { JsonBody, JsonUpdate, PollockModule } from "@pollock/nestjs";
import { suite, test } from "uvu";
import * as assert from "uvu/assert";
import { JSON_HEADERS, pointersIn, problemIn, rejection, withBody } from "../../http/test/support/client.js";
import type { Running } from "../../http/test/support/contract.js";
import { during } from "../../http/test/support/listen.js";
import { heard, Order } from "../../http/test/support/model.js";
import { load } from "./support/load.js";
import { type Adapter, ADAPTERS, start } from "./support/start.js";

const routes = await load<typeof import("./support/body-routes.js")>("body-routes");
const controllers = [routes.BookingsController, routes.HeirsController];

const ID = "9007199254740993";
const BOOKING = `{"booking_id":${ID}}`;
const textOf = async (answer: Promise<Response>) => (await answer).text();

for (const adapter of Object.keys(ADAPTERS) as Adapter[]) {
  const it = suite(`Nest on ${adapter}`);
  let app: Running;
  it.before(async () => void (app = await start(adapter, { controllers })));
  it.after(async () => void (await app.close()));
  const send = (path: string, ...how: Parameters<typeof withBody>) => fetch(app.url + path, withBody(...how));

  it("scenario 42: class-validator's faults are listed by JSON name, in pointers and in messages", async () => {
    const body = `{"e_mail":"x","tag_list":["long"],"best_seat":{"row_number":0},"all_seats":[{},{"row_number":0}],
      "seats_by_day":{"1/5":{"row_number":0}},"party_size":0}`;
    const detail = "row_number must not be less than 1";
    assert.equal((await problemIn(send("/bookings", body), 400)).errors, [
      { pointer: "/e_mail", detail: "e_mail must be an email" },
      { pointer: "/tag_list", detail: "each value in tag_list must be shorter than or equal to 3 characters" },
      { pointer: "/best_seat/row_number", detail },
      { pointer: "/all_seats/1/row_number", detail },
      { pointer: "/seats_by_day/1~15/row_number", detail },
      { pointer: "/party_size", detail: "Bring someone." },
    ]);
  });

  it("class-validator checks the elements of a list, and an updated entity", async () => {
    assert.equal(await pointersIn(send("/bookings/seats", '[{},{"row_number":0}]')), ["/1/row_number"]);
    assert.equal(await pointersIn(send("/bookings", '{"party_size":0}', JSON_HEADERS, "PATCH")), ["/party_size"]);
    assert.is(await textOf(send("/bookings", '{"party_size":2}', JSON_HEADERS, "PATCH")), "[2]");
  });

  it("a class with no rules is valid, and validate replaces class-validator", async () => {
    assert.is(await textOf(send("/bookings/note", '{"text":"a"}')), '{"text":"a"}');
    assert.is(await textOf(send("/bookings/own-rules", '{"row_number":0}')), '{"row_number":0}');
  });

  it("a wrapped method, a route for all methods and a request-scoped subclass take a body", async () => {
    assert.is(await textOf(send("/bookings/wrapped", BOOKING)), `[${ID}]`);
    assert.is(await textOf(send("/bookings/any", BOOKING, JSON_HEADERS, "DELETE")), `[${ID}]`);
    assert.is(await textOf(send("/heirs", BOOKING)), `[true,${ID}]`);
  });

  it("@Body() still gets what Nest parses, also where a typed route has the same path", async () => {
    assert.is(await textOf(send("/bookings", "[1]", JSON_HEADERS, "PUT")), '{"parsed":[1]}');
    assert.is(await textOf(send("/bookings/by/ada", BOOKING)), `["ada",${ID}]`);
    assert.is(await textOf(send("/bookings/by/form", "[1]")), '{"parsed":[1]}');
    assert.is(await textOf(send("/bookings/by/form", new URLSearchParams("a=1"), {})), '{"parsed":{"a":"1"}}');
    const malformed = await send("/bookings/by/form", "[");
    assert.equal([malformed.status, (await malformed.json()).statusCode], [400, 400]);
  });

  it("a path that cannot be decoded is a 400", async () => {
    assert.is((await send("/bookings/by/%E0", BOOKING)).status, 400);
  });

  it("a guard answers before the body is read", async () => {
    assert.is((await send("/bookings/guarded", "{")).status, 403);
  });

  it("a global prefix and a ValidationPipe leave the value as it was read", () => {
    const pipe = new ValidationPipe({ transform: true, whitelist: true, validateCustomDecorators: true });
    return during(
      start(adapter, { controllers, prepare: (app) => app.setGlobalPrefix("api").useGlobalPipes(pipe) }),
      async (url) => {
        assert.is(await textOf(fetch(`${url}/api/bookings`, withBody(BOOKING))), `[true,${ID}]`);
      },
    );
  });

  it("two versions of a route each get their own kind of body", () => {
    const prepare = (app: any) => app.enableVersioning({ type: VersioningType.HEADER, header: "version" });
    return during(start(adapter, { controllers: [routes.VersionsController], prepare }), async (url) => {
      const call = (version: string, body: string) =>
        textOf(fetch(`${url}/versions`, withBody(body, { ...JSON_HEADERS, version })));
      assert.equal([await call("1", "[1]"), await call("2", BOOKING)], ['{"parsed":[1]}', `[${ID}]`]);
    });
  });

  it("a route that takes its body twice is refused at start-up", async () => {
    for (const controller of [routes.MixedController, routes.TwiceController]) {
      const error = await rejection(during(start(adapter, { controllers: [controller] }), async () => {}));
      assert.match(error.message, new RegExp(`^${controller.name}\\.\\w+ takes its body twice`));
    }
  });

  it("@JsonBody without the module is an error that names it", () =>
    during(start(adapter, { controllers, imports: [] }), async (url) => {
      const fault = heard("fault");
      assert.is((await fetch(`${url}/bookings`, withBody(BOOKING))).status, 500);
      assert.match((await fault).message, "PollockModule.forRoot");
    }));

  it.run();
}

test("on Fastify, the application's own hooks see the headers that were sent", () => {
  let type: unknown;
  const hook = async ({ headers }: any) => void (type = headers["content-type"]);
  const prepare = (app: any) => void app.getHttpAdapter().getInstance().addHook("preValidation", hook);
  return during(start("Fastify", { controllers, prepare }), async (url) => {
    assert.is(await textOf(fetch(`${url}/bookings`, withBody(BOOKING))), `[true,${ID}]`);
    assert.is(type, "application/json");
  });
});

test("on Express, a parser that the application adds is kept from typed routes too", () => {
  const prepare = (app: any) => app.useBodyParser("json", { limit: 5 });
  return during(start("Express", { controllers, prepare }), async (url) => {
    assert.is(await textOf(fetch(`${url}/bookings`, withBody(BOOKING))), `[true,${ID}]`);
    assert.is((await fetch(`${url}/bookings`, withBody(BOOKING, JSON_HEADERS, "PUT"))).status, 413);
  });
});

test("a parameter whose type is erased must name one", () => {
  assert.throws(routes.declareErased, /The body of Erased\.add needs a type/);
});

test("an option that is unknown or undefined is refused", () => {
  assert.throws(() => JsonBody(Order, { groups: [] } as never), /@JsonBody has no option groups/);
  assert.throws(() => JsonBody(Order, { view: undefined }), /view of @JsonBody is undefined/);
  assert.throws(() => JsonUpdate({ validate: undefined }), /validate of @JsonUpdate is undefined/);
});

test("the module serves an application with no HTTP server", async () => {
  const mapper = new ObjectMapper();
  const context = await NestFactory.createApplicationContext(PollockModule.forRoot({ mapper }), {
    logger: false,
    abortOnError: false,
  });
  assert.is(context.get(ObjectMapper), mapper);
  await context.close();
});

test.run();
