import { FormatFeature } from "@pollock/annotations";
import type { CheckedGenerator } from "@pollock/core/internal";
import type { WireForm } from "../api.js";
import type { Request } from "../engine/engine.js";
import { JsonMappingError } from "../errors.js";
import { SerializationFeature } from "../features.js";
import { generated } from "../generate/code.js";
import { listWriterCode } from "../generate/write-list.js";
import { isPrimitive } from "../model/built-ins.js";
import { tupleForm } from "../model/forms.js";
import { type Resolved, tagOf } from "../model/types.js";
import { enterQuick, mayHurry, misfit, OwnWriter, type QuickWriter, type Writer } from "./codec.js";
import type { Writing } from "./context.js";

export const nullable = (codec: Writer): WireForm => ({ allOf: [codec], $nullable: true });

/** Writes arrays, sets and tuples. */
export class ListWriter extends OwnWriter {
  private readonly elements: Writer[];
  private readonly kind: string;
  private readonly isLeaf: boolean;
  private readonly unwrapsOne: boolean;
  readonly quick: () => QuickWriter | undefined;

  constructor(request: Request<"serializer">, type: Resolved) {
    super();
    const { engine } = request;
    const { WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED: UNWRAPPED } = FormatFeature;
    this.kind = type.kind;
    this.elements = type.args.map((element) => engine.find("serializer", element, request.inner));
    this.unwrapsOne = type.kind !== "tuple" && request.isEnabledHere(UNWRAPPED, SerializationFeature[UNWRAPPED]);
    this.isLeaf = type.args.every(
      (each) => /^(int|long|double|decimal|enum)$/.test(each.kind) || isPrimitive(each.class!),
    );
    const generates = engine.generates && !this.unwrapsOne;
    this.quick = generated(() => (generates ? listWriterCode(this.elements, type.kind, this.isLeaf) : undefined), -1);
  }

  serialize(value: unknown, g: CheckedGenerator, c: Writing): void {
    const quick = mayHurry(g, this.isLeaf) && this.quick();
    if (quick) enterQuick(quick, value, g, c, this);
    else this.writeSlowly(value, g, c);
  }

  writeSlowly(value: unknown, g: CheckedGenerator, c: Writing): void {
    const { elements, kind } = this;
    if (kind === "set" ? tagOf(value) !== "Set" : !Array.isArray(value))
      throw misfit(value, kind === "set" ? "a Set" : "an array");
    const items = kind === "set" ? [...(value as Set<unknown>)] : (value as unknown[]);
    if (kind === "tuple" && items.length !== elements.length) {
      throw new JsonMappingError(
        "WRONG_TYPE",
        `Expected an array of ${elements.length} to write, but found one of ${items.length}.`,
      );
    }
    const isBare = this.unwrapsOne && items.length === 1;
    const watched = c.watch(g, value);
    if (!isBare) g.writeStartArray();
    let index = 0;
    try {
      for (; index < items.length; index++) c.write(elements[kind === "tuple" ? index : 0], items[index], g);
    } catch (error) {
      throw c.under(error, value, index);
    }
    if (!isBare) g.writeEndArray();
    c.unwatch(watched);
  }

  isEmpty(value: unknown): boolean {
    return (Array.isArray(value) ? value.length : (value as Set<unknown>).size) === 0;
  }

  wireForm(): WireForm {
    const items = this.elements.map(nullable);
    if (this.kind === "tuple") return tupleForm(items);
    const form = { type: "array", items: items[0] };
    return this.unwrapsOne ? { anyOf: [form, items[0]] } : form;
  }
}
