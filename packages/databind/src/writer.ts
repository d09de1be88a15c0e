import type { Class, ClassRef, TypeRef } from "@pollock/annotations";
import { type Bytes, indentLayout, JACKSON_LAYOUT, type Layout, Utf8Generator } from "@pollock/core/internal";
import type { WireForm } from "./api.js";
import type { Engine } from "./engine/engine.js";
import { type Feature, SerializationFeature } from "./features.js";
import type { PropertyFilter } from "./filters.js";
import { wrappedForm } from "./model/forms.js";
import { classFrom, resolveType } from "./model/types.js";
import { isArray, type SequenceOptions } from "./reader.js";
import { writeValues } from "./stream/write.js";
import { Root, type RootOptions } from "./write/root.js";

/** Writes with fixed settings. It never changes: each `with…` gives another, which is cheap to make. */
export interface ObjectWriter {
  with(...features: Feature[]): ObjectWriter;
  without(...features: Feature[]): ObjectWriter;
  isEnabled(feature: Feature): boolean;
  /** Writes values by the rules of this type, and not of their own classes. */
  forType(type: TypeRef): ObjectWriter;
  /** Writes only the properties that are in the view. */
  withView(view: ClassRef | undefined): ObjectWriter;
  withMixIn(target: Class, mixIn: Class): ObjectWriter;
  /** Wraps the value in an object with this one key; with `""`, not at all. */
  withRootName(name: string): ObjectWriter;
  withAttribute(key: unknown, value: unknown): ObjectWriter;
  /** Adds filters, by the ids that `@JsonFilter` names. */
  withFilters(filters: Readonly<Record<string, PropertyFilter>>): ObjectWriter;
  /** Jackson's layout. */
  withDefaultPrettyPrinter(): ObjectWriter;
  /** The layout of `JSON.stringify`. */
  withIndent(indent: number | string): ObjectWriter;
  /** Throws a `JsonError` for a value that has no JSON. `undefined` is written as `null`. */
  writeValueAsString(value: unknown): string;
  writeValueAsBytes(value: unknown): Bytes;
  /** Writes values as the stream is read. Cancelling it releases `values`. Lines are never indented. */
  writeValues(values: Iterable<unknown> | AsyncIterable<unknown>, options?: SequenceOptions): ReadableStream<Bytes>;
  /** The JSON that it writes, for schemas. */
  wireForm(): WireForm;
}

interface Options extends RootOptions {
  /** `null` is compact, whatever `INDENT_OUTPUT` says. */
  readonly layout?: Layout | null;
}

export class ConfiguredWriter implements ObjectWriter {
  readonly #engine: Engine;
  readonly #options: Options;
  readonly #layout: Layout | undefined;
  #root: Root | undefined;

  constructor(engine: Engine, options: Options) {
    const { layout = engine.isEnabled(SerializationFeature.INDENT_OUTPUT) ? JACKSON_LAYOUT : null } = options;
    this.#engine = engine;
    this.#options = options;
    this.#layout = layout ?? undefined;
  }

  #derive(changes: Partial<Options>, engine = this.#engine): ObjectWriter {
    return new ConfiguredWriter(engine, { ...this.#options, ...changes });
  }

  #prepared(): Root {
    return (this.#root ??= new Root(this.#engine, this.#options));
  }

  #write(value: unknown): Utf8Generator {
    return this.#prepared().write(value, new Utf8Generator(this.#engine.stream, this.#layout));
  }

  with(...features: Feature[]): ObjectWriter {
    return this.#derive({}, this.#engine.withFeatures(features, true));
  }

  without(...features: Feature[]): ObjectWriter {
    return this.#derive({}, this.#engine.withFeatures(features, false));
  }

  isEnabled(feature: Feature): boolean {
    return this.#engine.isEnabled(feature);
  }

  forType(type: TypeRef): ObjectWriter {
    return this.#derive({ type: resolveType(type) });
  }

  withView(view: ClassRef | undefined): ObjectWriter {
    return this.#derive({}, this.#engine.withView(view && classFrom(view, "A view")));
  }

  withMixIn(target: Class, mixIn: Class): ObjectWriter {
    return this.#derive({}, this.#engine.withMixIn(target, mixIn));
  }

  withRootName(rootName: string): ObjectWriter {
    return this.#derive({ rootName });
  }

  withAttribute(key: unknown, value: unknown): ObjectWriter {
    return this.#derive({ attributes: new Map(this.#options.attributes).set(key, value) });
  }

  withFilters(filters: Readonly<Record<string, PropertyFilter>>): ObjectWriter {
    return this.#derive({ filters: new Map([...(this.#options.filters ?? []), ...Object.entries(filters)]) });
  }

  withDefaultPrettyPrinter(): ObjectWriter {
    return this.#derive({ layout: JACKSON_LAYOUT });
  }

  withIndent(indent: number | string): ObjectWriter {
    return this.#derive({ layout: indentLayout(indent) ?? null });
  }

  writeValueAsString(value: unknown): string {
    return this.#engine.config.format?.toText(this.#prepared(), value, this.#layout) ?? this.#write(value).toText();
  }

  writeValueAsBytes(value: unknown): Bytes {
    return this.#engine.config.format?.toBytes(this.#prepared(), value, this.#layout) ?? this.#write(value).toBytes();
  }

  writeValues(
    values: Iterable<unknown> | AsyncIterable<unknown>,
    options: SequenceOptions = {},
  ): ReadableStream<Bytes> {
    const { format = { writeValues } } = this.#engine.config;
    return format.writeValues(this.#prepared(), values, isArray(options), this.#layout);
  }

  wireForm(): WireForm {
    const root = this.#prepared();
    const wrapper = root.wrapperOf(undefined);
    return wrapper === undefined ? { allOf: [root.codec] } : wrappedForm({ allOf: [root.codec] }, wrapper);
  }
}
