import { test } from "uvu";
import * as assert from "uvu/assert";
import { bothForms, parserOn, readAll, written } from "./support.js";

const MB = 1024 * 1024;

/** The bytes that stay in use after `action`. */
async function keptBy(action: () => void): Promise<number> {
  const used = async (): Promise<number> => {
    // The memory of a dead buffer is freed only after the collection that finds it.
    for (let i = 0; i < 3; i++) await new Promise((resolve) => setImmediate(resolve, gc!()));
    const { heapUsed, external } = process.memoryUsage();
    return heapUsed + external;
  };
  const before = await used();
  action();
  return (await used()) - before;
}

test("a string that is kept does not keep its document", async () => {
  const text = "a string long enough to be a slice";
  const kept: string[] = [];
  const bytes = await keptBy(() => {
    for (let i = 0; i < 25; i++) {
      for (const input of bothForms(`["${text}",${" ".repeat(2 * MB)}${i}]`)) {
        const parser = parserOn(input, 2);
        kept.push(parser.getText());
        parser.close();
      }
    }
  });
  assert.ok(bytes < 20 * MB, `${bytes} bytes were kept`);
  assert.equal(kept, new Array(50).fill(text));
});

test("a huge document leaves no huge buffer behind", async () => {
  const bytes = await keptBy(() => {
    const json = written((gen) => gen.writeString("a".repeat(16 * MB)));
    assert.is(readAll(json).length, 1);
  });
  assert.ok(bytes < 8 * MB, `${bytes} bytes were kept`);
});

test.run();
