import type { SeekableParser, Utf8Parser } from "@pollock/core/internal";
import type { JsonDeserializer, WireForm } from "../api.js";
import type { InvalidDefinitionError } from "../errors.js";
import type { Reading } from "./context.js";

/**
 * Reads the value at offset `i`, inside `depth` containers, and leaves `pos` after it. If the value does not start as
 * expected it returns `undefined`, having done nothing. With `at`, an object that starts there is open up to `i`.
 */
export type QuickReader = (
  p: Utf8Parser,
  i: number,
  depth: number,
  c: Reading,
  at?: number,
  created?: (instance: object) => void,
) => unknown;

/** A deserializer as databind sees it. */
export interface Reader extends JsonDeserializer {
  /** It is built in, and so needs no watching. */
  readonly isOwn?: true;
  quick?(): QuickReader | undefined;
  deserialize(p: SeekableParser, c: Reading): unknown;
  update?(p: SeekableParser, c: Reading, target: unknown): unknown;
}

/** The quick form of a built-in codec. A copy that a module made of one may have other behaviour, so it has none. */
export const quickOf = (codec: Reader): QuickReader | undefined => (codec.isOwn ? codec.quick?.() : undefined);

/** The base of built-in deserializers. Its mark is on the prototype, so spreading one does not copy it. */
export abstract class OwnReader implements Reader {
  get isOwn(): true {
    return true;
  }

  abstract deserialize(p: SeekableParser, c: Reading): unknown;
}

/** A reader that only says why there can be none. It waits until it is needed, so that a null or absent value passes. */
export class Unreadable extends OwnReader {
  constructor(private readonly why: () => InvalidDefinitionError) {
    super();
  }

  deserialize(): never {
    throw this.why();
  }

  wireForm(): WireForm {
    return { not: {} };
  }
}

/** Calls a quick reader from the first token of an array or object, and leaves the parser on the last. */
export function enterQuick(
  quick: QuickReader,
  p: SeekableParser,
  c: Reading,
  created?: (instance: object) => void,
): unknown {
  const { token, depth, start } = p;
  const isObject = token === "START_OBJECT";
  const value = quick(p as Utf8Parser, isObject ? p.pos : start, depth - 1, c, start, created);
  p.token = isObject ? "END_OBJECT" : "END_ARRAY";
  p.depth = depth - 1;
  p.start = p.pos - 1;
  return value;
}

/** Whether generated code may read the array or object that the parser has just opened. */
export const mayHurry = (p: SeekableParser, c: Reading): boolean =>
  (p as Utf8Parser).isPlain === true && c.errors === undefined && p.levels[p.depth].hidden === undefined;
