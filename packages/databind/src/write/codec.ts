import { type CheckedGenerator, SLOT, Utf8Generator } from "@pollock/core/internal";
import type { JsonSerializer } from "../api.js";
import { JsonMappingError } from "../errors.js";
import { isPlatform } from "../model/foreign.js";
import { classOf } from "../model/types.js";
import type { Writing } from "./context.js";

/**
 * Writes a value at offset `pos`, inside `depth` containers, and returns the offset after it. There is room for
 * any number. For a value that it does not expect, null included, it returns -1, having done nothing.
 */
export type QuickWriter = (
  g: Utf8Generator,
  value: unknown,
  pos: number,
  depth: number,
  c: Writing,
  fieldsOnly?: boolean,
) => number;

/** A serializer as databind sees it. */
export interface Writer extends JsonSerializer {
  /** It is built in, and so needs no watching. */
  readonly isOwn?: true;
  quick?(): QuickWriter | undefined;
  serialize(value: unknown, g: CheckedGenerator, c: Writing): void;
}

export const quickOf = (codec: Writer): QuickWriter | undefined => (codec.isOwn ? codec.quick?.() : undefined);

/** The base of built-in serializers. Its mark is on the prototype, so spreading one does not copy it. */
export abstract class OwnWriter implements Writer {
  get isOwn(): true {
    return true;
  }

  abstract serialize(value: unknown, g: CheckedGenerator, c: Writing): void;
}

export const mayHurry = (g: CheckedGenerator, isLeaf = false): g is Utf8Generator =>
  g instanceof Utf8Generator && g.depth < (isLeaf ? g.leafDepth : g.quickDepth);

/** Writes a value through a quick writer, or else through `slowly`. */
export function enterQuick(
  quick: QuickWriter,
  value: unknown,
  g: Utf8Generator,
  c: Writing,
  slowly: { writeSlowly(value: never, g: CheckedGenerator, c: Writing): void },
): void {
  const slot = g.openSlot();
  if (g.pos > g.roomEnd) g.grow(g.pos, 0);
  const end = quick(g, value, g.pos, g.depth, c);
  if (end < 0) slowly.writeSlowly(value as never, g, c);
  else g.pos = end;
  g.depth = slot >> 3;
  g.state = slot & 7;
}

/** From generated code, writes one value through its ordinary codec. */
export function writeSlowly(
  codec: Writer,
  g: Utf8Generator,
  value: unknown,
  pos: number,
  depth: number,
  c: Writing,
): number {
  g.pos = pos;
  g.depth = depth;
  g.state = SLOT;
  c.write(codec, value, g);
  return g.pos;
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
