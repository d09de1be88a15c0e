import type { SeekableParser, Utf8Parser } from "@pollock/core/internal";
import type { JsonDeserializer, WireForm } from "../api.js";
import type { Lane, QuickReader } from "../engine/lane.js";
import { InvalidDefinitionError } from "../errors.js";
import type { Reading } from "./context.js";

/** A deserializer as databind sees it. */
export interface Reader extends JsonDeserializer {
  /** It is built in, and so needs no watching. */
  readonly isOwn?: true;
  /** For a scalar, which needs no preparing. */
  quick?(): QuickReader | undefined;
  /** Where the engine keeps the lane of a built-in one. */
  lane?: Lane<QuickReader>;
  deserialize(p: SeekableParser, c: Reading): unknown;
  update?(p: SeekableParser, c: Reading, target: unknown): unknown;
}

/** The base of built-in deserializers. Its mark is on the prototype, so spreading one does not copy it. */
export abstract class OwnReader implements Reader {
  lane: Lane<QuickReader> | undefined = undefined;

  get isOwn(): true {
    return true;
  }

  abstract deserialize(p: SeekableParser, c: Reading): unknown;
}

/** A reader that only says why there can be none. It waits until it is needed, so that a null or absent value passes. */
export class Unreadable extends OwnReader {
  constructor(private readonly why: string) {
    super();
  }

  deserialize(): never {
    throw new InvalidDefinitionError(this.why);
  }

  wireForm(): WireForm {
    return { not: {} };
  }
}

/** Runs a lane from the first token of an array or object, and leaves the parser on the last. */
export function enterLane(
  lane: Lane<QuickReader>,
  p: SeekableParser,
  c: Reading,
  created?: (instance: object) => void,
): unknown {
  const { token, depth, start } = p;
  const isObject = token === "START_OBJECT";
  const value = lane.run(p as Utf8Parser, isObject ? p.pos : start, depth - 1, c, start, created);
  p.token = isObject ? "END_OBJECT" : "END_ARRAY";
  p.depth = depth - 1;
  p.start = p.pos - 1;
  return value;
}

/** The lane of a codec, if it may read the array or object that the parser has just opened. */
export function openLane(codec: Reader, p: SeekableParser, c: Reading): Lane<QuickReader> | undefined {
  // A lane sees only the bytes, and stops at the first fault.
  if ((p as Utf8Parser).isQuick !== true || p.added !== undefined || c.errors !== undefined) return undefined;
  const lane = codec.lane ?? c.engine.lanes.reader(codec);
  return lane.isOpen() ? lane : undefined;
}
