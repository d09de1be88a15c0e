import type { ClassRef, TypeRef } from "@pollock/annotations";
import { JsonWriteFeature } from "@pollock/core";
import type { ObjectMapper, ObjectReader, ObjectWriter, WireForm } from "@pollock/databind";
import { assemble, type Definition } from "./definitions.js";
import { flattened } from "./include.js";
import { mapInner, orNull, type Schema, simplified, withQuotedNumbers } from "./keywords.js";

/** A JSON Schema 2020-12 document, as plain data. */
export type JsonSchema = { [keyword: string]: unknown };

export interface SchemaOptions {
  /** Whether it describes what is read or what is written. */
  readonly io: "input" | "output";
  readonly view?: ClassRef;
}

/** Turns the forms of codecs, which refer to each other, into one schema and its definitions. */
class Expansion {
  readonly definitions: Definition[] = [];
  private readonly forms = new Map<object, WireForm>();
  private readonly references = new Map<WireForm, Schema>();
  private readonly inlined = new Map<WireForm, Schema>();
  /** The forms that are being expanded, from the nearest one with a title on. */
  private open = new Set<WireForm>();

  constructor(private readonly quotesNumbers: boolean) {}

  private readonly formOf = (node: object): WireForm => {
    const codec = node as { serialize?: unknown; deserialize?: unknown; wireForm?(): WireForm };
    if (typeof (codec.serialize ?? codec.deserialize) !== "function") return node as WireForm;
    if (!this.forms.has(node)) this.forms.set(node, codec.wireForm?.() ?? {});
    return this.forms.get(node)!;
  };

  private define(form: WireForm): Schema {
    const reference = { $ref: this.definitions.push({ title: String(form.title ?? ""), schema: {} }) - 1 };
    this.references.set(form, reference);
    return reference;
  }

  expand(node: object): Schema {
    const form = this.formOf(node);
    const known = this.references.get(form) ?? this.inlined.get(form);
    if (known) return known;
    const { open } = this;
    // A loop with no title in it needs a definition all the same.
    if (open.has(form)) return this.define(form);
    if (form.title) {
      this.define(form);
      this.open = new Set();
    }
    this.open.add(form);
    const { $nullable, ...rest } = flattened(form, this.formOf);
    const plain = simplified(
      mapInner(this.quotesNumbers ? withQuotedNumbers(rest) : rest, (inner) => this.expand(inner)),
    );
    const schema = $nullable ? orNull(plain) : plain;
    (this.open = open).delete(form);
    const reference = this.references.get(form);
    if (reference) this.definitions[reference.$ref as number].schema = schema;
    else this.inlined.set(form, schema);
    return reference ?? schema;
  }
}

function describe(source: ObjectReader | ObjectWriter): JsonSchema {
  const expansion = new Expansion(
    "writeValues" in source && source.isEnabled(JsonWriteFeature.WRITE_NUMBERS_AS_STRINGS),
  );
  const root = expansion.expand(source.wireForm());
  return { $schema: "https://json-schema.org/draft/2020-12/schema", ...assemble(root, expansion.definitions) };
}

/** The schema of what a mapper reads or writes as `type`. Throws an `InvalidDefinitionError` if it cannot map it. */
export function toJsonSchema(mapper: ObjectMapper, type: TypeRef, options: SchemaOptions): JsonSchema;
/** The schema of what one reader takes or one writer gives, with its own view, mix-ins and root name. */
export function toJsonSchema(readerOrWriter: ObjectReader | ObjectWriter): JsonSchema;
export function toJsonSchema(
  source: ObjectMapper | ObjectReader | ObjectWriter,
  type?: TypeRef,
  options?: SchemaOptions,
): JsonSchema {
  if (source && "wireForm" in source && !type && !options) return describe(source);
  if (!source || !("readerFor" in source) || !type || (options?.io !== "input" && options?.io !== "output")) {
    throw new TypeError(
      'toJsonSchema takes a mapper, a type, and { io: "input" } or { io: "output" }; or one reader or writer.',
    );
  }
  return describe((options.io === "input" ? source.readerFor(type) : source.writerFor(type)).withView(options.view));
}
