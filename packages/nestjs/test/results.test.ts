import { Catch, type ExceptionFilter, type NestInterceptor } from "@nestjs/common";
import { APP_INTERCEPTOR } from "@nestjs/core";
import { ObjectMapper } from "@pollock/databind";
import { JsonResponse, PollockModule } from "@pollock/nestjs";
import { map } from "rxjs";
import { suite, test } from "uvu";
import * as assert from "uvu/assert";
import { problemIn, SERVER_FAULT } from "../../http/test/support/client.js";
import type { Running } from "../../http/test/support/contract.js";
import { during } from "../../http/test/support/listen.js";
import { heard } from "../../http/test/support/model.js";
import { load } from "./support/load.js";
import { type Adapter, ADAPTERS, start } from "./support/start.js";

const controllers = Object.values(await load<typeof import("./support/result-routes.js")>("result-routes"));

const USER = '{"id":9007199254740993,"name":"Ada"}';
const STAFF = '{"id":9007199254740993,"name":"Ada","email":"ada@example.com"}';
const LOGIN = '{"id":9007199254740993,"login":"Ada"}';
const [JSON_TYPE, LINES_TYPE] = ["application/json", "application/x-ndjson"];

for (const adapter of Object.keys(ADAPTERS) as Adapter[]) {
  const it = suite(`Nest on ${adapter}`);
  let app: Running;
  let bare: Running;
  it.before(async () => {
    app = await start(adapter, { controllers });
    bare = await start(adapter, { controllers, imports: [], providers: [ObjectMapper] });
  });
  it.after(async () => void (await Promise.all([app.close(), bare.close()])));

  for (const [name, path, text, type = JSON_TYPE] of [
    ["a controller's view holds for its routes", "users/plain", USER],
    ["a route's view lies over its controller's", "users/view", STAFF],
    ["a route's filter adds to its controller's view", "users/filter", '{"name":"Ada"}'],
    ["a route's mix-in reaches instances inside plain data", "users/mix-in", `{"page":[${LOGIN}]}`],
    ["a route's type rules plain rows", "users/rows", `[${USER}]`],
    ["a subclass adds its mix-in to its parent's settings", "heirs/plain", LOGIN],
    ["the value of an observable is written", "users/observable", USER],
    ["a route keeps its own content type", "users/hal", USER, "application/hal+json"],
    ["a bigint is written", "own/bigint", "9007199254740993"],
    ["a generator's objects are written as lines", "users/generator", `${USER}\n`, LINES_TYPE],
    ["so are those of a Node stream", "users/object-stream", `${USER}\n${USER}\n`, LINES_TYPE],
    ["so are those of a web stream", "users/web-object-stream", `${USER}\n`, LINES_TYPE],
    ["so are those that follow ready-made text", "users/after-text", `user: ${USER}\n`, "text/plain"],
    ["a web stream that is declared as JSON is an array", "users/web-array", `[${USER},1]`],
    ["a stream that is declared as JSON is an array", "users/names", `[1,"a",${USER}]`],
  ]) {
    it(name, async () => {
      const response = await fetch(`${app.url}/${path}`);
      assert.is(await response.text(), text);
      assert.is(response.headers.get("content-type")!.split(";")[0], type);
    });
  }

  it("a function chooses the writer for each request", async () => {
    const callers = Array.from({ length: 20 }, (_, index) => (index % 2 ? "yes" : ""));
    const call = async (staff: string) => (await fetch(`${app.url}/users/by-caller`, { headers: { staff } })).text();
    assert.equal(
      await Promise.all(callers.map(call)),
      callers.map((staff) => (staff ? STAFF : USER)),
    );
  });

  it("the data of server-sent events is written by the route's writer", async () => {
    const text = await (await fetch(`${app.url}/users/events`)).text();
    assert.equal(text.match(/^data: .*/gm), [`data: ${USER}`, "data: text"]);
  });

  it("a caller that leaves releases a Node stream", async () => {
    const released = heard("released").then(() => "released");
    const abort = new AbortController();
    await (await fetch(`${app.url}/own/endless`, { signal: abort.signal })).body!.getReader().read();
    abort.abort();
    assert.is(await released, "released");
  });

  it("a Node stream with a value that cannot be written never looks complete", async () => {
    for (const when of ["first", "second"]) {
      const fault = heard("fault");
      const outcome = await fetch(`${app.url}/own/failing/${when}`)
        .then(async (response) => `${response.status} ${await response.text()}`)
        .catch(() => "cut off");
      assert.match(outcome, /^(cut off|500 \{"statusCode":500,"message":"Internal server error"\})$/);
      assert.is((await fault).pointer, "/order_id");
    }
  });

  it("the mapper can be injected", async () => {
    assert.is(await (await fetch(`${app.url}/own/text`)).text(), '{"bigId":1}');
  });

  it("problem details drop the headers that described the route's own content", async () => {
    const response = await fetch(`${app.url}/own/csv`);
    assert.equal(await problemIn(response, 500), SERVER_FAULT);
    assert.is(response.headers.get("content-disposition"), null);
    assert.is.not(response.headers.get("etag"), '"1"');
  });

  for (const [path, status] of Object.entries({
    file: 200,
    "file-stream": 200,
    buffer: 200,
    "byte-stream": 200,
    "text-stream": 200,
    "web-stream": 200,
    "json-text": 200,
    response: 203,
    text: 200,
    number: 200,
    null: 200,
    nothing: 204,
    "no-content": 204,
    data: 200,
    redirect: 307,
    manual: 202,
    "not-found": 404,
    error: 500,
    "own-data": 500,
    "no-route": 404,
  })) {
    it(`/${path} is answered as it is without Pollock`, async () => {
      const [ours, theirs] = await Promise.all(
        [app, bare].map(async ({ url }) => {
          const response = await fetch(`${url}/${path}`, { redirect: "manual" });
          const headers = [...response.headers].filter(([name]) => name !== "date");
          return {
            status: response.status,
            headers,
            body: Buffer.from(await response.arrayBuffer()).toString("latin1"),
          };
        }),
      );
      assert.equal(ours, theirs);
      assert.is(ours.status, status);
    });
  }

  it("@JsonResponse without the module is an error, and not a leak", async () => {
    const fault = heard("fault");
    const response = await fetch(`${bare.url}/users/plain`);
    assert.is(response.status, 500);
    assert.match((await fault).message, "PollockModule.forRoot");
  });

  it("the application's interceptors see values, however they were added", () => {
    const wrap = (key: string): NestInterceptor => ({
      intercept: (_context, next) => next.handle().pipe(map((value) => ({ [key]: value }))),
    });
    const providers = [{ provide: APP_INTERCEPTOR, useValue: wrap("a") }];
    const starting = start(adapter, { controllers, providers, prepare: (app) => app.useGlobalInterceptors(wrap("b")) });
    return during(starting, async (url) => {
      assert.is(await (await fetch(`${url}/users/plain`)).text(), `{"a":{"b":${USER}}}`);
    });
  });

  it("the application's filter is asked first, and is given an HttpException", () => {
    class Everything implements ExceptionFilter {
      catch(exception: any, host: any) {
        host.switchToHttp().getResponse().status(599).send([exception.getResponse(), exception.cause.pointer]);
      }
    }
    Catch()(Everything);
    return during(
      start(adapter, { controllers, prepare: (app) => app.useGlobalFilters(new Everything()) }),
      async (url) => {
        assert.equal(await (await fetch(`${url}/own/csv`)).json(), [SERVER_FAULT, "/order_id"]);
      },
    );
  });

  it.run();
}

test("@JsonResponse refuses an option that is unknown or undefined", () => {
  assert.throws(() => JsonResponse({ groups: [] } as never), /has no option groups/);
  assert.throws(() => JsonResponse({ view: undefined }), /view of @JsonResponse is undefined/);
});

test("forRoot refuses what is not a mapper", () => {
  assert.throws(() => PollockModule.forRoot(new ObjectMapper() as never), /takes \{ mapper \}/);
});

test.run();
