import { type JsonInput, StreamConstraintsError } from "@pollock/core";
import { type Bytes, inputData, type Layout, pastLimit } from "@pollock/core/internal";
import type { Wire } from "../engine/config.js";
import { InvalidDefinitionError } from "../errors.js";
import type { Root as ReadRoot } from "../read/root.js";
import { chunksIn, ignore, type Source, valuesIn } from "../stream/source.js";
import { pieceOf } from "../stream/window.js";
import type { Root as WriteRoot } from "../write/root.js";
import type { DataFormat, FormatContext, FormatSpec, OutputNode } from "./api.js";
import { readFault, writeFault } from "./faults.js";
import { NodeGenerator } from "./generator.js";
import { NodeParser } from "./parser.js";

const contextOf = ({ engine, options }: ReadRoot | WriteRoot, asArray = false, layout?: Layout): FormatContext => ({
  limits: engine.config.limits,
  type: options.type,
  rootName: options.rootName,
  indent: layout?.step,
  asArray,
  isEnabled: (feature) => engine.isEnabled(feature),
  getAttribute: (key) => options.attributes?.get(key),
  introspect: (type) => engine.introspect(type),
});

const toBytes = (output: string | Uint8Array): Bytes =>
  (typeof output === "string" ? new TextEncoder().encode(output) : output) as Bytes;

/** Runs a format's stream on the items of `source`. What the source or `convert` throws is no fault of the format. */
async function* through<In, Out>(
  source: Source,
  convert: (item: unknown) => In,
  run: (items: AsyncIterable<In>) => AsyncIterable<Out>,
  fault: (cause: unknown) => unknown,
): AsyncGenerator<Out> {
  let failure: { error: unknown } | undefined;
  async function* items(): AsyncGenerator<In> {
    try {
      for (let step; !(step = await source.next()).done;) yield convert(step.value);
    } catch (error) {
      failure = { error };
      throw error;
    }
  }
  try {
    yield* run(items());
  } catch (cause) {
    throw failure ? failure.error : fault(cause);
  } finally {
    await source.release();
  }
}

class Format implements Wire {
  readonly name: string;
  readonly namesRoot: boolean;

  constructor(private readonly spec: FormatSpec) {
    this.name = spec.name;
    this.namesRoot = !!spec.namesRoot;
  }

  private lacks(what: string): InvalidDefinitionError {
    return new InvalidDefinitionError(`The format ${this.name} cannot ${what}.`);
  }

  parser(root: ReadRoot, input: JsonInput): NodeParser {
    const { stream } = root.engine;
    const data = inputData(input, stream.limits);
    try {
      return new NodeParser(this.name, this.spec.read(data, contextOf(root)), stream);
    } catch (cause) {
      throw readFault(this.name, cause);
    }
  }

  private nodeOf(root: WriteRoot, value: unknown, index?: number): OutputNode {
    return root.write(value, new NodeGenerator(root.engine.stream, this.spec), index).result();
  }

  private write(root: WriteRoot, value: unknown, layout: Layout | undefined): string | Uint8Array {
    const { limits } = root.engine.config;
    const node = this.nodeOf(root, value);
    let output: string | Uint8Array;
    try {
      output = this.spec.write(node, contextOf(root, false, layout));
    } catch (cause) {
      throw writeFault(this.name, cause);
    }
    if (output.length <= limits.maxDocumentLength) return output;
    throw new StreamConstraintsError(...pastLimit(limits, "maxDocumentLength"));
  }

  toText(root: WriteRoot, value: unknown, layout: Layout | undefined): string {
    const output = this.write(root, value, layout);
    if (typeof output === "string") return output;
    throw this.lacks("be written as a string: use writeValueAsBytes");
  }

  toBytes(root: WriteRoot, value: unknown, layout: Layout | undefined): Bytes {
    return toBytes(this.write(root, value, layout));
  }

  readValues(root: ReadRoot, input: unknown, asArray: boolean): AsyncIterableIterator<unknown> {
    const { spec } = this;
    if (!spec.readValues) throw this.lacks("be read as a stream: use readValue");
    if (asArray && root.options.pointer?.length) throw this.lacks("stream an array at a pointer: use readValue");
    const source = chunksIn(input);
    const documents = through(
      source,
      pieceOf,
      (chunks) => spec.readValues!(chunks, contextOf(root, asArray)),
      (cause) => readFault(spec.name, cause),
    );
    let index = 0;
    let isOver = false;
    const stop = async (value?: unknown): Promise<IteratorResult<unknown>> => {
      isOver = true;
      // A generator that has not started, or that waits for a chunk, would not release the source.
      documents.return(undefined).catch(ignore);
      await source.release();
      return { done: true, value };
    };
    // It is no async generator, since that would call a value's `then`.
    return {
      [Symbol.asyncIterator]() {
        return this;
      },
      async next() {
        try {
          const { done, value } = await documents.next();
          if (done || isOver) return { done: true, value: undefined };
          const parser = new NodeParser(spec.name, value, root.engine.stream, asArray ? index++ : undefined);
          return { done: false, value: root.read(parser) };
        } catch (error) {
          // A source that is stopped while it waits may fail for that reason alone.
          if (isOver) return { done: true, value: undefined };
          await stop().catch(ignore);
          throw error;
        }
      },
      return: stop,
    };
  }

  writeValues(root: WriteRoot, values: unknown, asArray: boolean, layout: Layout | undefined): ReadableStream<Bytes> {
    if (!this.spec.writeValues) throw this.lacks("be written as a stream: use writeValueAsBytes");
    const source = valuesIn(values);
    let index = 0;
    const chunks = through(
      source,
      (value) => this.nodeOf(root, value, asArray ? index++ : undefined),
      (nodes) => this.spec.writeValues!(nodes, contextOf(root, asArray, layout)),
      (cause) => writeFault(this.name, cause),
    );
    let isCancelled = false;
    const pull = async (controller: ReadableStreamDefaultController<Bytes>): Promise<void> => {
      const { done, value } = await chunks.next();
      if (isCancelled) return;
      if (done) controller.close();
      else controller.enqueue(toBytes(value));
    };
    const cancel = (): Promise<void> => {
      isCancelled = true;
      chunks.return(undefined).catch(ignore);
      return source.release();
    };
    return new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
  }
}

/** Makes a format for `copyWith`. Throws a `TypeError` unless it has a name, `read` and `write`. */
export function defineFormat(spec: FormatSpec): DataFormat {
  if (spec?.name && typeof spec.read === "function" && typeof spec.write === "function")
    return new Format(spec) as never;
  throw new TypeError("A format has a name, and the methods read and write.");
}
