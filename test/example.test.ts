import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { JSON_HEADERS, pointersIn, problemIn, withBody } from "../packages/http/test/support/client.js";

const cwd = fileURLToPath(new URL("..", import.meta.url));
const MAIN = ["--import", "tsx", "examples/orders/main.ts"];
const readme = readFileSync(new URL("../examples/README.md", import.meta.url), "utf8");
const [ORDER, NOTE, BAD_ORDER] = Array.from(readme.matchAll(/--json '([^']+)'/g), ([, body]) => body);

let service: ChildProcess;
let url: URL;

test.before(async () => {
  service = spawn(process.execPath, MAIN, {
    cwd,
    env: { ...process.env, PORT: "0" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const { value: line } = await createInterface(service.stdout!)[Symbol.asyncIterator]().next();
  url = new URL(/http:\S+/.exec(line)![0]);
});
test.after(async () => void (service.kill() && (await once(service, "exit"))));

const call = (path: string, init?: RequestInit) => fetch(new URL(path, url), init);
const get = async (path: string) => (await call(path)).text();
const patch = (path: string, body: string) => call(path, withBody(body, JSON_HEADERS, "PATCH"));
const place = async (body = ORDER) => (await call("/orders", withBody(body))).headers.get("location")!;

test("it listens on loopback, and takes the README's order", async () => {
  assert.is(url.hostname, "127.0.0.1");
  const response = await call("/orders", withBody(ORDER));
  assert.equal([response.status, response.headers.get("location")], [201, "/orders/9007199254740993"]);
  const text = await response.text();
  assert.is(
    text.replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/, "NOW"),
    '{"id":9007199254740993,"placed_at":"NOW","deliver_on":"2030-03-01","payment":{"method":"card","last_four":"4242"},' +
      '"lines":[{"sku":"COD","quantity":2,"unit_price":{"amount":12.50,"currency":"EUR"},"label":"9007199254740993-1"}]}',
  );
  assert.is(await get("/orders"), `[${text}]`);
});

test("only staff see and set the note", async () => {
  const path = await place();
  const before = await get(path);
  await patch(`/staff${path}`, NOTE);
  await patch(path, '{"staff_note":"Free of charge","id":1}');
  assert.is(await get(path), before);
  assert.is(await get(`/staff${path}`), `${before.slice(0, -1)},"staff_note":"Call first"}`);
});

test("a PATCH changes the subtype and the lines, and keeps the rest", async () => {
  const path = await place();
  const before = await get(path);
  const invoice = '{"method":"invoice","due_on":"2030-04-01"}';
  const changes = `{"payment":${invoice},"lines":[{"sku":"EEL","unit_price":{"amount":12.50,"currency":"EUR"}}]}`;
  assert.is(
    await (await patch(path, changes)).text(),
    before.replace('{"method":"card","last_four":"4242"}', invoice).replace('"COD","quantity":2', '"EEL","quantity":1'),
  );
});

test("a PATCH that is refused changes nothing", async () => {
  const path = await place();
  const before = await get(path);
  const changes = '{"deliver_on":"2031-01-01","lines":[{"sku":"EEL","unit_price":{"amount":1,"currency":"E"}}]}';
  assert.equal(await pointersIn(patch(path, changes)), ["/lines/0/unit_price/currency"]);
  assert.is(await get(path), before);
});

test("a bad order gets its faults, and an unknown id a 404", async () => {
  assert.equal(await pointersIn(call("/orders", withBody(BAD_ORDER))), ["/deliver_on", "/lines/0/quantity"]);
  assert.equal(await pointersIn(call("/orders", withBody("{}"))), ["/payment", "/lines"]);
  assert.equal(await pointersIn(call("/orders", withBody('{"payment":{"method":"gold"}}'))), ["/payment"]);
  assert.is((await problemIn(call("/orders/1"), 404)).title, "Not Found");
});

test("a port that is taken is said in one line", () => {
  const { status, stderr } = spawnSync(process.execPath, MAIN, {
    cwd,
    env: { ...process.env, PORT: url.port },
    encoding: "utf8",
  });
  assert.is(status, 1);
  assert.match(stderr, /^Cannot listen: .*Set PORT to a free port\.\n$/);
});

test.run();
