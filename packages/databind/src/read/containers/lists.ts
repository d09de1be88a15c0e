import { place, type SeekableParser } from "@pollock/core/internal";
import type { WireForm } from "../../api.js";
import type { Request } from "../../engine/engine.js";
import { MismatchedInputError } from "../../errors.js";
import { DeserializationFeature } from "../../features.js";
import { tupleForm } from "../../model/forms.js";
import { isSet } from "../../model/types.js";
import { enterLane, openLane, OwnReader } from "../codec.js";
import type { Reading } from "../context.js";
import { isBlank, toAccept } from "../other-shape.js";
import { ScalarReader } from "../scalars/reader.js";
import { contentSlot, SKIPPED, type Slot } from "../slot.js";
import { isLocked } from "./maps.js";

const SINGLE = DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY;

/** Adds to an array or a set, and returns what takes that back. */
export function addItems(target: unknown[] | Set<unknown>, items: readonly unknown[]): () => void {
  if (Array.isArray(target)) {
    const { length } = target;
    for (const item of items) target.push(item);
    return () => void (target.length = length);
  }
  const fresh = items.filter((item) => !target.has(item) && target.add(item));
  return () => fresh.forEach((item) => target.delete(item));
}

/** Reads arrays and sets. */
export class ListReader extends OwnReader {
  readonly element: Slot;
  private readonly takesOne: boolean;
  readonly isSet: boolean;
  readonly build: (items: unknown[]) => unknown;

  constructor(request: Request<"deserializer">) {
    super();
    this.element = contentSlot(request, request.type.args[0]);
    const { codec } = this.element;
    // As in Jackson, a string in a list is never unwrapped from a further one.
    if (codec instanceof ScalarReader && request.type.args[0].class === String) codec.takesArrays = false;
    this.takesOne = request.isEnabledHere("ACCEPT_SINGLE_VALUE_AS_ARRAY", SINGLE);
    this.isSet = request.type.kind === "set";
    this.build = this.isSet ? (items) => new Set(items) : (items) => items;
  }

  deserialize(p: SeekableParser, c: Reading): unknown {
    if (p.token !== "START_ARRAY") return this.fromOther(p, c);
    const lane = openLane(this, p, c);
    if (lane) return enterLane(lane, p, c);
    const items: unknown[] = [];
    while (p.nextToken() !== "END_ARRAY") {
      const item = this.element.read(p, c);
      if (item !== SKIPPED) items.push(item);
    }
    return c.gather(items, this.build);
  }

  private fromOther(p: SeekableParser, c: Reading): unknown {
    if (isBlank(p) && c.isEnabled(DeserializationFeature.ACCEPT_EMPTY_STRING_AS_NULL_OBJECT)) return null;
    if (!this.takesOne) throw c.mismatch(p, "an array", toAccept(SINGLE));
    const { start } = p;
    try {
      const item = this.element.read(p, c);
      return c.gather(item === SKIPPED ? [] : [item], this.build);
    } catch (error) {
      if (!(error instanceof MismatchedInputError)) throw error;
      // As in Jackson, the path leads through the array that the value stands for.
      const { path } = p.placeAt(start);
      throw place(error, { location: error.location, path: [...path, 0, ...(error.path ?? []).slice(path.length)] });
    }
  }

  /** Adds to the target. One that is locked is copied. */
  update(p: SeekableParser, c: Reading, target: unknown): unknown {
    const { isHolding } = c;
    const read = this.deserialize(p, c);
    if (read === null || !(this.isSet ? isSet(target) : Array.isArray(target))) return read;
    return c.gather([read], ([added]) => {
      const items = [...(added as Iterable<unknown>)];
      if (isLocked(target as object)) return this.build([...(target as Iterable<unknown>), ...items]);
      c.change(isHolding, () => addItems(target as unknown[] | Set<unknown>, items));
      return target;
    });
  }

  getEmptyValue(): unknown {
    return this.build([]);
  }

  wireForm(): WireForm {
    const form = { type: "array", items: this.element.form };
    return this.takesOne ? { anyOf: [form, this.element.codec] } : form;
  }
}

export class TupleReader extends OwnReader {
  private readonly elements: Slot[];

  constructor(request: Request<"deserializer">) {
    super();
    this.elements = request.type.args.map((type) => contentSlot(request, type));
  }

  deserialize(p: SeekableParser, c: Reading): unknown {
    const { elements } = this;
    const { start } = p;
    if (p.token !== "START_ARRAY") throw c.mismatch(p, `an array of ${elements.length}`);
    const items: unknown[] = [];
    while (p.nextToken() !== "END_ARRAY") {
      const item = items.length < elements.length ? elements[items.length].read(p, c) : void p.skipChildren();
      items.push(item === SKIPPED ? undefined : item);
    }
    if (items.length === elements.length) return c.gather(items, (all) => all);
    throw c.fault(p, start, `Expected an array of ${elements.length}, but found one of ${items.length}.`);
  }

  wireForm(): WireForm {
    return tupleForm(this.elements.map(({ form }) => form));
  }
}
