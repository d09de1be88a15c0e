import { JsonSetter, Nulls } from "@pollock/annotations";
import type { SeekableParser } from "@pollock/core/internal";
import type { WireForm } from "../api.js";
import type { Request } from "../engine/engine.js";
import { InvalidDefinitionError } from "../errors.js";
import type { Property } from "../model/property.js";
import type { Resolved } from "../model/types.js";
import type { Reader } from "./codec.js";
import type { Reading } from "./context.js";

/** A null that `Nulls.SKIP` leaves out. */
export const SKIPPED = /* @__PURE__ */ Symbol("skipped");

export const firstRule = (...rules: (Nulls | undefined)[]): Nulls =>
  rules.find((rule) => rule && rule !== Nulls.DEFAULT) ?? Nulls.SET;

/** A place for a value: its codec, and what becomes of a null there. */
export class Slot {
  private readonly nulls: Nulls;
  private readonly refusesNull: boolean;

  constructor(
    readonly codec: Reader,
    private readonly type: Resolved,
    nulls: Nulls,
    /** Absent inside a container. */
    private readonly property?: Property,
  ) {
    this.refusesNull = type.refusesNull || property?.nullable === false;
    this.nulls = this.refusesNull && nulls === Nulls.SET ? Nulls.FAIL : nulls;
  }

  /** Whether a JSON null is simply `null` here. */
  get keepsNull(): boolean {
    return this.nulls === Nulls.SET && !this.codec.getNullValue;
  }

  /** The value, a placeholder, or `SKIPPED`. With `target` it merges. */
  read(p: SeekableParser, c: Reading, target?: unknown, isHeld?: boolean): unknown {
    const { start } = p;
    p.expect?.(this.type, this.property);
    // The stack must hold the frames of `maxNestingDepth` levels, so the usual value takes the fewest and smallest.
    const value =
      p.token === "VALUE_NULL" && this.nulls !== Nulls.SET
        ? null
        : target !== undefined
          ? c.merge(this.codec, p, target, isHeld)
          : c.isUsual(p)
            ? c.call(this.codec, p)
            : c.read(this.codec, p);
    return value !== null || this.nulls === Nulls.SET ? value : this.forNull(p, c, start);
  }

  private forNull(p: SeekableParser, c: Reading, start: number): unknown {
    const { codec, nulls } = this;
    if (nulls === Nulls.SKIP) return SKIPPED;
    if (nulls !== Nulls.FAIL) {
      const empty = c.guard(p, start, `The empty ${this.type.name}`, () => {
        if (codec.getEmptyValue) return codec.getEmptyValue(c);
        throw new InvalidDefinitionError(`${this.type.name} has no empty value for Nulls.AS_EMPTY: use another rule.`);
      });
      if (empty !== null || !this.refusesNull) return empty;
    }
    c.report(c.fault(p, start, `Expected ${this.type.name}, but found null, which is not allowed here.`, "NULL_VALUE"));
    return c.defer();
  }

  get form(): WireForm {
    return { allOf: [this.codec], $nullable: this.nulls !== Nulls.FAIL };
  }
}

/** The slot for the elements or values of the container that is asked for. */
export function contentSlot(request: Request<"deserializer">, type: Resolved): Slot {
  const { engine } = request;
  const nulls = firstRule(request.getAnnotation(JsonSetter)?.contentNulls, engine.config.setterInfo.contentNulls);
  return new Slot(engine.find("deserializer", type, request.inner), type, nulls);
}
