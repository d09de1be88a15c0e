import type { CheckedGenerator } from "@pollock/core/internal";
import type { WireForm } from "../api.js";
import type { Request } from "../engine/engine.js";
import { JsonMappingError } from "../errors.js";
import { SerializationFeature } from "../features.js";
import { isTypedArray } from "../model/built-ins.js";
import { tupleForm } from "../model/forms.js";
import { type Resolved, tagOf } from "../model/types.js";
import { enterLane, misfit, OwnWriter, type Writer } from "./codec.js";
import type { Writing } from "./context.js";

export const nullable = (codec: Writer, type?: Resolved): WireForm => ({
  allOf: [codec],
  $nullable: !type?.refusesNull,
});

/** Writes arrays, sets and tuples. */
export class ListWriter extends OwnWriter {
  readonly elements: Writer[];
  readonly kind: string;
  readonly unwrapsOne: boolean;
  private readonly isTyped: boolean;

  constructor(
    request: Request<"serializer">,
    readonly type: Resolved,
  ) {
    super();
    const { engine } = request;
    this.kind = type.kind;
    this.isTyped = isTypedArray(request.type.class);
    this.elements = type.args.map((element) => engine.find("serializer", element, request.inner));
    this.unwrapsOne =
      type.kind !== "tuple" &&
      request.isEnabledHere(
        "WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED",
        SerializationFeature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED,
      );
  }

  serialize(value: unknown, g: CheckedGenerator, c: Writing): void {
    if (enterLane(this, value, g, c)) return;
    const { elements, kind } = this;
    if (kind === "set" ? tagOf(value) !== "Set" : !(this.isTyped ? ArrayBuffer.isView : Array.isArray)(value))
      throw misfit(value, kind === "set" ? "a Set" : "an array");
    const items = kind === "set" ? [...(value as Set<unknown>)] : (value as unknown[]);
    if (kind === "tuple" && items.length !== elements.length) {
      throw new JsonMappingError(
        "WRONG_TYPE",
        `Expected an array of ${elements.length} to write, but found one of ${items.length}.`,
      );
    }
    const isBare = this.unwrapsOne && items.length === 1;
    const watched = c.watch(g, g.depth, value);
    g.describe?.(this.type);
    if (!isBare) g.writeStartArray();
    let index = 0;
    try {
      for (; index < items.length; index++) {
        const at = kind === "tuple" ? index : 0;
        c.write(elements[at], items[index], g, this.type.args[at]);
      }
    } catch (error) {
      throw c.under(error, value, index);
    }
    if (!isBare) g.writeEndArray();
    c.unwatch(watched);
  }

  isEmpty(value: unknown): boolean {
    return ((value as unknown[]).length ?? (value as Set<unknown>).size) === 0;
  }

  wireForm(): WireForm {
    const items = this.elements.map((codec, index) => nullable(codec, this.type.args[index]));
    if (this.kind === "tuple") return tupleForm(items);
    const form = { type: "array", items: items[0] };
    return this.unwrapsOne ? { anyOf: [form, items[0]] } : form;
  }
}
