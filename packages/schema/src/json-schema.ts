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
  /** What stands for each form; `undefined` while it is being expanded. */
  private readonly schemas = new Map<WireForm, Schema | undefined>();

  constructor(private readonly quotesNumbers: boolean) {}

  private readonly formOf = (node: object): WireForm => {
    const codec = node as { serialize?: unknown; deserialize?: unknown; wireForm?(): WireForm };
    if (typeof (codec.serialize ?? codec.deserialize) !== "function") return node as WireForm;
    if (!this.forms.has(node)) this.forms.set(node, codec.wireForm?.() ?? {});
    return this.forms.get(node)!;
  };

  private define(form: WireForm): Schema {
    const reference = { $ref: this.definitions.push({ title: String(form.title ?? ""), schema: {} }) - 1 };
    this.schemas.set(form, reference);
    return reference;
  }

  expand(node: object): Schema {
    const form = this.formOf(node);
    // A form that holds itself needs a definition even without a title.
    if (this.schemas.has(form)) return this.schemas.get(form) ?? this.define(form);
    if (form.title) this.define(form);
    else this.schemas.set(form, undefined);
    const { $nullable, ...rest } = flattened(form, this.formOf);
    const plain = simplified(
      mapInner(this.quotesNumbers ? withQuotedNumbers(rest) : rest, (inner) => this.expand(inner)),
    );
    const schema = $nullable ? orNull(plain) : plain;
    const reference = this.schemas.get(form);
    if (reference) this.definitions[reference.$ref as number].schema = schema;
    else this.schemas.set(form, schema);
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
  if ("wireForm" in source && !type) return describe(source);
  if (!("readerFor" in source) || (options?.io !== "input" && options?.io !== "output")) {
    throw new TypeError('toJsonSchema takes a mapper, a type, and { io: "input" } or { io: "output" }.');
  }
  return describe((options.io === "input" ? source.readerFor(type!) : source.writerFor(type!)).withView(options.view));
}
