import { type CheckedGenerator, Utf8Generator } from "@pollock/core/internal";
import type { JsonSerializer } from "../api.js";
import type { Lane, QuickWriter } from "../engine/lane.js";
import { JsonMappingError } from "../errors.js";
import { isPlatform } from "../model/foreign.js";
import { classOf } from "../model/types.js";
import type { Writing } from "./context.js";

/** A serializer as databind sees it. */
export interface Writer extends JsonSerializer {
  /** It is built in, and so needs no watching. */
  readonly isOwn?: true;
  /** For a scalar, which needs no preparing. */
  quick?(): QuickWriter | undefined;
  /** Where the engine keeps the lane of a built-in one. */
  lane?: Lane<QuickWriter>;
  serialize(value: unknown, g: CheckedGenerator, c: Writing): void;
}

/** The base of built-in serializers. Its mark is on the prototype, so spreading one does not copy it. */
export abstract class OwnWriter implements Writer {
  lane: Lane<QuickWriter> | undefined = undefined;

  get isOwn(): true {
    return true;
  }

  abstract serialize(value: unknown, g: CheckedGenerator, c: Writing): void;
}

/** The lane of a codec, if it may write to this generator. */
export function openLane(codec: Writer, g: CheckedGenerator, c: Writing): Lane<QuickWriter> | undefined {
  if (!(g instanceof Utf8Generator) || g.depth >= g.quickDepth) return undefined;
  const lane = codec.lane ?? c.engine.lanes.writer(codec);
  return lane.isOpen() ? lane : undefined;
}

/** Writes a value through a codec's lane. Returns false, having done nothing, if that does not take it. */
export function enterLane(codec: Writer, value: unknown, gen: CheckedGenerator, c: Writing): boolean {
  const lane = openLane(codec, gen, c);
  if (!lane) return false;
  const g = gen as Utf8Generator;
  const { pos, state, depth } = g;
  const slot = g.openSlot();
  if (g.pos > g.roomEnd) g.grow(g.pos, 0);
  const end = lane.run(g, value, g.pos, depth, c);
  g.depth = depth;
  g.pos = end < 0 ? pos : end;
  g.state = end < 0 ? state : slot & 7;
  return end >= 0;
}

/** The error for a value that is not of its declared type. It does not show the value, which may be a secret. */
export function misfit(value: unknown, expected: string): JsonMappingError {
  const type = typeof value === "object" && value ? classOf(value) : undefined;
  const found =
    type === Object
      ? "a plain object"
      : !type
        ? `a ${typeof value} that is not`
        : expected.split("<")[0].endsWith(` ${type.name}`) && !isPlatform(type)
          ? "an instance of another class of that name. Its module was loaded twice, as by a hot reload: make the value again"
          : `an instance of ${type.name}`;
  return new JsonMappingError("WRONG_TYPE", `Expected ${expected} to write, but found ${found}.`);
}
