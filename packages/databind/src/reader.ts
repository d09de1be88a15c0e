import type { Class, ClassRef, Infer, TypeRef } from "@pollock/annotations";
import { JsonError, type JsonInput } from "@pollock/core";
import { segmentsOf } from "@pollock/core/internal";
import type { BeanDescription, WireForm } from "./api.js";
import type { Engine } from "./engine/engine.js";
import { InvalidDefinitionError, MismatchedInputError } from "./errors.js";
import type { Feature } from "./features.js";
import { wrappedForm } from "./model/forms.js";
import { classFrom, classOf, Resolved, resolveType } from "./model/types.js";
import { ENOUGH_ERRORS } from "./read/context.js";
import { Root, type RootOptions } from "./read/root.js";
import { readValues } from "./stream/read.js";

/** What `tryReadValue` returns. */
export type ReadResult<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly errors: readonly JsonError[] };

/** A whole input, or its chunks, which may be cut anywhere. */
export type JsonSource = JsonInput | ReadableStream<JsonInput> | AsyncIterable<JsonInput> | Iterable<JsonInput>;

export interface SequenceOptions {
  /** `"lines"` is any run of root values, and the default; `"array"` is the elements of one array. */
  readonly as?: "lines" | "array";
}

/** Reads one type with fixed settings. It never changes: each `with…` gives another, which is cheap to make. */
export interface ObjectReader<T = unknown> {
  with(...features: Feature[]): ObjectReader<T>;
  without(...features: Feature[]): ObjectReader<T>;
  isEnabled(feature: Feature): boolean;
  forType<R extends TypeRef>(type: R): ObjectReader<Infer<R>>;
  /** Sets only the properties that are in the view. */
  withView(view: ClassRef | undefined): ObjectReader<T>;
  withMixIn(target: Class, mixIn: Class): ObjectReader<T>;
  /** Expects the value inside an object with this one key; with `""`, bare. */
  withRootName(name: string): ObjectReader<T>;
  withAttribute(key: unknown, value: unknown): ObjectReader<T>;
  /** Adds values for `@JsonInject`. */
  withInjectables(values: Readonly<Record<string, unknown>>): ObjectReader<T>;
  /** Reads the value at an RFC 6901 pointer, and checks only the syntax of the rest. */
  at(pointer: string): ObjectReader<T>;
  /** Throws a `JsonError` for bad input. A JSON `null` gives `null`. */
  readValue(input: JsonInput): T;
  /** Returns every fault of the input, up to 100. A fault of the classes is still thrown. */
  tryReadValue(input: JsonInput): ReadResult<T>;
  /** Reads values as they arrive. Stopping early releases the source. */
  readValues(source: JsonSource, options?: SequenceOptions): AsyncIterableIterator<T>;
  /** The properties of a type, of an instance's class, or else of the reader's own type, as this reader sees them. */
  introspect(typeOrInstance?: TypeRef | object): BeanDescription;
  /** The JSON that it takes, for schemas. */
  wireForm(): WireForm;
}

export class ConfiguredReader<T> implements ObjectReader<T> {
  readonly #engine: Engine;
  readonly #options: RootOptions;
  #root: Root | undefined;

  constructor(engine: Engine, options: RootOptions) {
    this.#engine = engine;
    this.#options = options;
  }

  #derive<U = T>(changes: Partial<RootOptions>, engine = this.#engine): ObjectReader<U> {
    return new ConfiguredReader(engine, { ...this.#options, ...changes });
  }

  #prepared(): Root {
    return (this.#root ??= new Root(this.#engine, this.#options));
  }

  with(...features: Feature[]): ObjectReader<T> {
    return this.#derive({}, this.#engine.withFeatures(features, true));
  }

  without(...features: Feature[]): ObjectReader<T> {
    return this.#derive({}, this.#engine.withFeatures(features, false));
  }

  isEnabled(feature: Feature): boolean {
    return this.#engine.isEnabled(feature);
  }

  forType<R extends TypeRef>(type: R): ObjectReader<Infer<R>> {
    return this.#derive({ type: resolveType(type) });
  }

  withView(view: ClassRef | undefined): ObjectReader<T> {
    return this.#derive({}, this.#engine.withView(view && classFrom(view, "A view")));
  }

  withMixIn(target: Class, mixIn: Class): ObjectReader<T> {
    return this.#derive({}, this.#engine.withMixIn(target, mixIn));
  }

  withRootName(rootName: string): ObjectReader<T> {
    return this.#derive({ rootName });
  }

  withAttribute(key: unknown, value: unknown): ObjectReader<T> {
    return this.#derive({ attributes: new Map(this.#options.attributes).set(key, value) });
  }

  withInjectables(values: Readonly<Record<string, unknown>>): ObjectReader<T> {
    return this.#derive({ injectables: new Map([...(this.#options.injectables ?? []), ...Object.entries(values)]) });
  }

  at(pointer: string): ObjectReader<T> {
    return this.#derive({ pointer: segmentsOf(pointer) });
  }

  readValue(input: JsonInput): T {
    return this.#prepared().readInput(input) as T;
  }

  tryReadValue(input: JsonInput): ReadResult<T> {
    const root = this.#prepared();
    const errors: JsonError[] = [];
    const inputFault = (error: unknown): JsonError => {
      if (error instanceof JsonError && !(error instanceof InvalidDefinitionError)) return error;
      throw error;
    };
    let first: JsonError;
    try {
      return { ok: true, value: root.readInput(input) as T };
    } catch (error) {
      first = inputFault(error);
    }
    // Good input takes the fast path, and only bad input is read again to collect.
    try {
      if (first instanceof MismatchedInputError) root.readInput(input, errors);
    } catch (error) {
      if (error !== ENOUGH_ERRORS) errors.push(inputFault(error));
    }
    if (!errors.length) errors.push(first);
    // Until its stack is read, an error keeps the parser that raised it, and so the whole input.
    for (const error of errors) void error.stack;
    return { ok: false, errors };
  }

  readValues(source: JsonSource, options: SequenceOptions = {}): AsyncIterableIterator<T> {
    const asArray = isArray(options);
    const values =
      this.#engine.config.format?.readValues(this.#prepared(), source, asArray) ??
      readValues(this.#engine, this.#options, source, asArray);
    return values as AsyncIterableIterator<T>;
  }

  introspect(subject: TypeRef | object = this.#options.type): BeanDescription {
    const type = typeof subject === "function" || subject instanceof Resolved ? Object : classOf(subject);
    return this.#engine.introspect(type === Object ? (subject as TypeRef) : type);
  }

  wireForm(): WireForm {
    const { codec, wrapper } = this.#prepared();
    const names = [...(this.#options.pointer ?? []), ...(wrapper === undefined ? [] : [wrapper])];
    return names.reduceRight<WireForm>(wrappedForm, { allOf: [codec] });
  }
}

export function isArray({ as = "lines" }: SequenceOptions): boolean {
  if (as === "lines" || as === "array") return as === "array";
  throw new TypeError(`as must be "lines" or "array", and not ${as}.`);
}
