import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { t } from "@pollock/annotations";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { eachEngine } from "../../../../test/support/engines.js";
import { utf8 } from "../stream/support.js";
import { Line, ORDER, Order, TEXT } from "./support.js";

const MB = 1024 * 1024;

async function used(): Promise<number> {
  // The memory of a dead buffer is freed only after the collection that finds it.
  for (let i = 0; i < 3; i++) await new Promise((resolve) => setImmediate(resolve, gc!()));
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

async function keepsUnder(most: number, action: () => unknown): Promise<void> {
  const before = await used();
  await action();
  const kept = (await used()) - before;
  assert.ok(kept < most * MB, `${(kept / MB).toFixed(1)} MB were kept`);
}

eachEngine(test, "one string from each of 100 reads of 2 MB keeps under 20 MB", async (newMapper) => {
  const mapper = newMapper();
  const sku = "a string that is long enough to be a slice";
  const documentOf = (n: number) => `[{"sku":"${sku}"},{"sku":"${"x".repeat(2 * MB)}${n}"}]`;
  const typed = mapper.readerFor(t.array(Line));
  for (const [reads, read] of [
    [100, (text: string) => typed.readValue(utf8(text))[0].sku],
    [30, (text: string) => (mapper.readValue(text) as Line[])[0].sku],
    [30, async (text: string) => (await typed.readValues(text).next()).value[0].sku],
  ] as const) {
    const kept: string[] = [];
    await keepsUnder(reads / 5, async () => {
      for (let n = 0; n < reads; n++) kept.push(await read(documentOf(n)));
    });
    assert.equal(kept, Array(reads).fill(sku));
  }
});

eachEngine(test, "an error that is kept does not keep its document", async (newMapper) => {
  const reader = newMapper().readerFor(Line);
  const kept: unknown[] = [];
  await keepsUnder(20, () => {
    for (let n = 0; n < 30; n++)
      kept.push(reader.tryReadValue(`{"sku":[],"a key that is unknown":${n}}${" ".repeat(2 * MB)}`));
  });
  assert.is(kept.length, 30);
});

eachEngine(
  test,
  "one huge write leaves no huge buffer behind, even in a stream that is still open",
  async (newMapper) => {
    const mapper = newMapper();
    const huge = () => Array(32).fill("x".repeat(MB));
    await keepsUnder(8, () => assert.ok(mapper.writeValueAsBytes(huge()).length > 32 * MB));
    await keepsUnder(8, () => assert.throws(() => mapper.writeValueAsString([huge(), Symbol()])));
    async function* values() {
      yield huge();
      for (;;) yield 1;
    }
    const output = mapper.writer().writeValues(values()).getReader();
    await keepsUnder(8, async () => {
      assert.ok((await output.read()).value!.length > 32 * MB);
      await output.read();
    });
    await output.cancel();
  },
);

eachEngine(test, "a long stream holds no more than a short one", async (newMapper) => {
  const mapper = newMapper();
  function* orders() {
    for (;;) yield ORDER;
  }
  for (const as of ["lines", "array"] as const) {
    const values = mapper.readerFor(Order).readValues(mapper.writer().writeValues(orders(), { as }), { as });
    await keepsUnder(3, async () => {
      for (let read = 0; read < 6 * MB; read += TEXT.length) assert.is((await values.next()).value.id, ORDER.id);
    });
    await values.return!();
  }
});

test("input far past each usual limit is refused in a heap of 256 MB", () => {
  const program = fileURLToPath(new URL("past-limits.ts", import.meta.url));
  const options = ["--max-old-space-size=256", "--import", "tsx", program];
  const { stdout, stderr } = spawnSync(process.execPath, options, { encoding: "utf8" });
  const codes = ["NESTING_DEPTH", "NUMBER_LENGTH", "STRING_LENGTH", "NAME_LENGTH", "DOCUMENT_LENGTH"];
  assert.is(stdout, codes.map((code) => `MAX_${code}\n`).join(""), stderr);
});

test.run();
