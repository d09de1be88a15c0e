import type { Utf8Generator, Utf8Parser } from "@pollock/core/internal";
import type { JsonDeserializer, JsonSerializer } from "../api.js";
import type { Reading } from "../read/context.js";
import type { Writing } from "../write/context.js";

/**
 * Reads the value at offset `i`, inside `depth` containers, and leaves `pos` after it. If the value does not start as
 * expected it returns `undefined`, having done nothing. With `at`, an object that starts there is open up to `i`.
 */
export type QuickReader = (
  parser: Utf8Parser,
  i: number,
  depth: number,
  context: Reading,
  at?: number,
  created?: (instance: object) => void,
) => unknown;

/**
 * Writes a value at offset `pos`, inside `depth` containers, and returns the offset after it. There is room for
 * any number. For a value that it does not expect, null included, it returns -1, having done nothing.
 */
export type QuickWriter = (
  gen: Utf8Generator,
  value: unknown,
  pos: number,
  depth: number,
  context: Writing,
  fieldsOnly?: boolean,
) => number;

/** A codec's way past the tokens, straight to the bytes. Its function is replaced as it moves up the tiers. */
export interface Lane<Quick> {
  run: Quick;
  /** Prepares it if need be, and tells whether it takes any value at all. */
  isOpen(): boolean;
}

/** The lanes of one engine. The codecs know only this much of the tiers above them. */
export interface Lanes {
  reader(codec: JsonDeserializer): Lane<QuickReader>;
  writer(codec: JsonSerializer): Lane<QuickWriter>;
}
