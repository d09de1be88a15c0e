import { JsonError, type JsonInput, JsonParseError, StreamConstraintsError } from "@pollock/core";
import { type Bytes, inputData, type Layout, pastLimit } from "@pollock/core/internal";
import type { Wire } from "../engine/config.js";
import { InvalidDefinitionError, reasonOf } from "../errors.js";
import type { Root as ReadRoot } from "../read/root.js";
import { chunksIn, type Source, valuesIn } from "../stream/source.js";
import { pieceOf } from "../stream/window.js";
import type { Root as WriteRoot } from "../write/root.js";
import type { DataFormat, FormatContext, FormatSpec, OutputNode } from "./api.js";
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

async function* itemsOf<T>(source: Source, convert: (item: unknown) => T): AsyncGenerator<T> {
  try {
    for (let step; !(step = await source.next()).done;) yield convert(step.value);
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
      return new NodeParser(this.spec.read(data, contextOf(root)), stream);
    } catch (cause) {
      if (cause instanceof JsonError) throw cause;
      throw new JsonParseError("MALFORMED_INPUT", `The input is not ${this.name}: ${reasonOf(cause)}`, { cause });
    }
  }

  private nodeOf(root: WriteRoot, value: unknown, index?: number): OutputNode {
    return root.write(value, new NodeGenerator(root.engine.stream, this.spec), index).result();
  }

  private write(root: WriteRoot, value: unknown, layout: Layout | undefined): string | Uint8Array {
    const { limits } = root.engine.config;
    const output = this.spec.write(this.nodeOf(root, value), contextOf(root, false, layout));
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
    const source = chunksIn(input);
    const values = (async function* () {
      for await (const document of spec.readValues!(itemsOf(source, pieceOf), contextOf(root, asArray))) {
        yield root.read(new NodeParser(document, root.engine.stream));
      }
    })();
    // A generator that has not started, or that waits for a chunk, would not release the source.
    const stop = values.return.bind(values);
    return Object.assign(values, { return: async (value: void) => (await source.release(), stop(value)) });
  }

  writeValues(root: WriteRoot, values: unknown, asArray: boolean, layout: Layout | undefined): ReadableStream<Bytes> {
    if (!this.spec.writeValues) throw this.lacks("be written as a stream: use writeValueAsBytes");
    const source = valuesIn(values);
    let index = 0;
    const nodes = itemsOf(source, (value) => this.nodeOf(root, value, asArray ? index++ : undefined));
    const chunks = this.spec.writeValues(nodes, contextOf(root, asArray, layout))[Symbol.asyncIterator]();
    let isCancelled = false;
    const pull = async (controller: ReadableStreamDefaultController<Bytes>): Promise<void> => {
      const { done, value } = await chunks.next();
      if (isCancelled) return;
      if (done) controller.close();
      else controller.enqueue(toBytes(value));
    };
    const cancel = (): Promise<void> => {
      isCancelled = true;
      chunks.return?.().catch(() => {});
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
