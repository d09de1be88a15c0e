import type { SeekableParser } from "@pollock/core/internal";
import type { WireForm } from "../../api.js";
import type { QuickReader } from "../../engine/lane.js";
import { OwnReader } from "../codec.js";
import type { Reading } from "../context.js";
import { fromArray } from "../other-shape.js";

/** How one scalar type is read, as a value and as a map's key. */
export interface Scalar {
  /** Words to follow "Expected". */
  readonly expected: string;
  readonly form: WireForm;
  /** The value of the token, or `undefined` if it is none. */
  read(p: SeekableParser, c: Reading): unknown;
  /** The value of a key, or `undefined`. */
  key(text: string): unknown;
  readonly quick?: QuickReader;
  empty?(): unknown;
}

export class ScalarReader extends OwnReader {
  /** Features may take an array for the scalar. */
  takesArrays = true;

  constructor(private readonly scalar: Scalar) {
    super();
  }

  deserialize(p: SeekableParser, c: Reading): unknown {
    const { scalar } = this;
    const value = scalar.read(p, c);
    if (value !== undefined) return value;
    if (p.token === "START_ARRAY" && this.takesArrays) return fromArray(this, p, c, scalar.expected);
    throw c.mismatch(p, scalar.expected);
  }

  getEmptyValue(): unknown {
    return this.scalar.empty?.() ?? null;
  }

  quick(): QuickReader | undefined {
    return this.scalar.quick;
  }

  wireForm(): WireForm {
    return this.scalar.form;
  }
}
