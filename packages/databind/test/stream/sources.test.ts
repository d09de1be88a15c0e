import { deepStrictEqual as same } from "node:assert";
import { PassThrough, Readable } from "node:stream";
import { t } from "@pollock/annotations";
import { ObjectMapper } from "@pollock/databind";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { thrown } from "../../../../test/support/engines.js";
import { all, chunked, drain, settle, utf8 } from "./support.js";

const mapper = new ObjectMapper();
const reader = mapper.readerFor(t.unknown);

/** Each kind of source, over a function that gives the next chunk, or undefined at the end. */
const KINDS: Record<string, (next: () => any, released: () => void) => any> = {
  "a web stream": (next, cancel) =>
    new ReadableStream(
      {
        async pull(controller) {
          const chunk = await next();
          if (chunk === undefined) controller.close();
          else controller.enqueue(chunk);
        },
        cancel,
      },
      { highWaterMark: 0 },
    ),
  "a Node stream": (next, released) =>
    new Readable({
      objectMode: true,
      highWaterMark: 0,
      read() {
        Promise.resolve()
          .then(next)
          .then((chunk) => this.push(chunk ?? null), this.destroy.bind(this));
      },
      destroy: (error, done) => (released(), done(error)),
    }),
  "an async iterable": (next, released) => ({
    [Symbol.asyncIterator]: () => ({
      async next() {
        const value = await next();
        return { value, done: value === undefined };
      },
      return: async () => (released(), { done: true }),
    }),
  }),
  "an iterable": (next, released) => ({
    [Symbol.iterator]: () => ({
      next() {
        const value = next();
        return { value, done: value === undefined };
      },
      return: () => (released(), { done: true }),
    }),
  }),
};

for (const [kind, make] of Object.entries(KINDS)) {
  function watched(chunkAt: (index: number) => unknown) {
    const seen = { pulls: 0, releases: 0 };
    const source = make(
      () => chunkAt(seen.pulls++),
      () => void seen.releases++,
    );
    return { seen, source };
  }

  test(`${kind} gives strings, bytes or buffers, cut inside characters`, async () => {
    const text = '"é😀" [1,\n2] 34';
    const bytes = chunked(utf8(text), 1);
    for (const chunks of [chunked(text, 1), bytes, bytes.map((chunk) => chunk.buffer), ["", text, ""]]) {
      const { source } = watched((index) => chunks[index]);
      same(await all(reader.readValues(source)), ["é😀", [1, 2], 34]);
      assert.not.ok(source.locked);
    }
  });

  test(`${kind} is read no faster than its values are taken`, async () => {
    const { seen, source } = watched(() => "[1][2]");
    const values = reader.readValues(source);
    await settle();
    assert.is(seen.pulls, 0);
    for (let i = 0; i < 6; i++) await values.next();
    await settle();
    // A Node stream reads one chunk ahead by itself.
    assert.ok(seen.pulls === 3 || (source instanceof Readable && seen.pulls === 4), `${seen.pulls} chunks were read`);
    await values.return!();
  });

  test(`${kind} is released once when the consumer stops, even before the first value`, async () => {
    for (const taken of [0, 1, 3]) {
      const { seen, source } = watched(() => "[1][2]");
      const values = reader.readValues(source);
      for (let i = 0; i < taken; i++) await values.next();
      await values.return!();
      await values.return!();
      same([seen.releases, !!source.locked, await values.next()], [1, false, { done: true, value: undefined }]);
    }
  });

  test(`${kind} is released when its text is bad`, async () => {
    const { seen, source } = watched(() => "[1][2}");
    const { values, error } = await drain(reader.readValues(source));
    same([values, error.code, seen.releases], [[[1]], "UNEXPECTED_CHARACTER", 1]);
  });

  test(`the error of ${kind} is passed on, and a number that it cut is not`, async () => {
    const failure = new Error("The connection was reset.");
    const { source } = watched((index) => {
      if (index) throw failure;
      return "1 2 3";
    });
    const { values, error } = await drain(reader.readValues(source));
    same(values, [1, 2]);
    assert.is(error, failure);
    assert.not.ok(source.locked);
  });

  test(`${kind} of values is written, and released when the output is cancelled`, async () => {
    const few = watched((index) => [1, 2][index]).source;
    assert.is(await new Response(mapper.writer().writeValues(few)).text(), "1\n2\n");
    for (const reads of [0, 2]) {
      const { seen, source } = watched(() => 1);
      const output = mapper.writer().writeValues(source).getReader();
      for (let i = 0; i < reads; i++) await output.read();
      await output.cancel();
      same([seen.releases, !!source.locked], [1, false]);
    }
  });

  if (kind === "an iterable") continue;

  test(`${kind} that has stalled can still be released`, async () => {
    const stalled = () => watched((index) => (index ? new Promise(() => {}) : "[1]["));
    const input = stalled();
    const values = reader.readValues(input.source);
    await values.next();
    const waiting = values.next();
    await settle();
    await values.return!();
    assert.is(input.seen.releases, 1);
    if (kind !== "an async iterable") assert.is((await waiting).done, true);

    const { seen, source } = stalled();
    const output = mapper.writer().writeValues(source).getReader();
    await output.read();
    void output.read();
    await settle();
    await output.cancel();
    assert.is(seen.releases, 1);
  });
}

test("a value is delivered as soon as it is whole", async () => {
  const source = new PassThrough();
  const values = reader.readValues(source, { as: "array" });
  source.write('[{"a":1}');
  same((await values.next()).value, { a: 1 });
  source.end("]");
  assert.is((await values.next()).done, true);
});

test("calls of next that overlap are answered in order", async () => {
  const values = reader.readValues(Readable.from(["1 2", " 3 ", "4 }"]));
  const results = await Promise.allSettled(Array.from({ length: 6 }, () => values.next()));
  same(
    results.map((result) => (result.status === "fulfilled" ? result.value.value : result.reason.code)),
    [1, 2, 3, 4, "UNEXPECTED_CHARACTER", undefined],
  );
});

test("a source may fill one buffer again and again", async () => {
  function* refilled() {
    const buffer = new Uint8Array(2);
    for (const chunk of chunked(utf8('"abc" "de"'), 2)) yield (buffer.set(chunk), buffer);
  }
  same(await all(reader.readValues(refilled())), ["abc", "de"]);
});

test("what is no source, or no chunk, is refused", async () => {
  for (const source of [undefined, null, 1, {}, Promise.resolve("1")]) {
    assert.is(thrown(() => reader.readValues(source as never)).code, "INVALID_INPUT");
  }
  for (const chunks of [[{ a: 1 }], [1], ["[", utf8("]")], [utf8("["), "]"]]) {
    assert.is((await drain(reader.readValues(chunks as never))).error.code, "INVALID_INPUT");
  }
});

test.run();
