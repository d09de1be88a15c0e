import type { TypeRef } from "@pollock/annotations";
import { JsonError, JsonGenerationError, type JsonGenerator, StreamConstraintsError } from "@pollock/core";
import { type CheckedGenerator, place } from "@pollock/core/internal";
import type { SerializationContext } from "../api.js";
import { Call } from "../engine/call.js";
import { type Engine, STATIC_ROOT } from "../engine/engine.js";
import { elsewhere, InvalidDefinitionError, isStackOverflow, JsonMappingError, reasonOf } from "../errors.js";
import type { PropertyFilter } from "../filters.js";
import { type Resolved, resolveType, UNKNOWN } from "../model/types.js";
import type { Writer } from "./codec.js";
import { cycleIn, pathOf, type Step } from "./cycle.js";

/** From this depth on, values are watched for cycles. */
export const WATCH_DEPTH = 32;

export interface WriteOptions {
  readonly attributes?: ReadonlyMap<unknown, unknown>;
  readonly filters?: ReadonlyMap<string, PropertyFilter>;
}

/** The codec for a value that no property holds: as `type` if given, else by its run-time class. */
export const rootWriter = (engine: Engine, type?: Resolved): Writer =>
  type ? engine.findRoot("serializer", type, STATIC_ROOT) : engine.findRoot("serializer", UNKNOWN);

export const noValue = (type: Resolved, value: unknown): JsonMappingError =>
  new JsonMappingError("WRONG_TYPE", `Expected ${type.name} to write, but found ${value}.`);

/** The state of writing one root value. */
export class Writing extends Call implements SerializationContext {
  declare readonly filters: ReadonlyMap<string, PropertyFilter> | undefined;
  /** The error on its way out, and the steps that it has passed, the innermost first. */
  declare private failure: { readonly error: unknown; readonly steps: Step[] } | undefined;
  /** The objects being written, each after a mark: first those with properties, then containers. */
  declare private watched: [unknown[], unknown[]] | undefined;

  constructor(engine: Engine, options: WriteOptions) {
    super(engine, options.attributes);
    this.filters = options.filters;
    this.failure = this.watched = undefined;
  }

  /** `type` is the declared one, which may refuse null. */
  write(codec: Writer, value: unknown, g: CheckedGenerator, type?: Resolved): void {
    if (value !== null && value !== undefined) this.call(codec, value, g);
    else if (type?.refusesNull) throw noValue(type, value);
    else g.writeNull();
  }

  call(codec: Writer, value: unknown, g: CheckedGenerator): void {
    if (codec.isOwn) return codec.serialize(value, g, this);
    const slot = g.openSlot();
    codec.serialize(value, g, this);
    g.closeSlot(slot);
  }

  /**
   * Deep in a document, notes that an object is being written, and returns the list to `unwatch`. Each is compared with
   * one earlier object only, as in Brent's algorithm. A container that comes again with an object between is no proof,
   * since that object may be written as an id the next time.
   */
  watch(g: CheckedGenerator, depth: number, value: unknown, byProperties?: Writer): unknown[] | undefined {
    if (depth < WATCH_DEPTH) return undefined;
    this.checkStack(depth);
    const [objects, containers] = (this.watched ??= [[], []]);
    const list = byProperties ? objects : containers;
    const mark = byProperties ?? objects.length;
    const earlier = (1 << (31 - Math.clz32(list.length))) - 2;
    if (list[earlier] === mark && list[earlier + 1] === value) throw g.pastLimit("maxNestingDepth");
    list.push(mark, value);
    return list;
  }

  unwatch(list: unknown[] | undefined): void {
    if (list) list.length -= 2;
  }

  /** Notes that an error has come out of `owner`, by its key or index, and returns the error. */
  under(error: unknown, owner: unknown, segment?: string | number): unknown {
    if (!this.failure || this.failure.error !== error) this.failure = { error, steps: [] };
    this.failure.steps.push({ owner, segment });
    return error;
  }

  /** What the call throws for an error that has come out of the root. */
  explain(error: unknown): unknown {
    const steps = this.failure && this.failure.error === error ? this.failure.steps.reverse() : [];
    const path = pathOf(steps);
    const overflowed = isStackOverflow(error);
    const isOurs = error instanceof JsonError && !elsewhere.has(error);
    if (overflowed || (isOurs && error.code === "MAX_NESTING_DEPTH")) {
      const cycle = cycleIn(steps);
      if (cycle) return cycle;
      if (overflowed)
        return new StreamConstraintsError("MAX_NESTING_DEPTH", "Values are nested deeper than the call stack allows.", {
          path,
        });
    }
    if (isOurs && error instanceof JsonGenerationError) {
      return new JsonMappingError(error.code, error.originalMessage, { path, cause: error });
    }
    // Where the output outgrows its limit depends on how its buffer grows.
    if (isOurs && error.code === "MAX_DOCUMENT_LENGTH") return error;
    if (isOurs || error instanceof InvalidDefinitionError) return place(error, { path });
    return new JsonMappingError("WRITE_FAILED", `A getter or serializer threw: ${reasonOf(error)}`, {
      path,
      cause: error,
    });
  }

  defaultSerializeValue(value: unknown, gen: JsonGenerator, type?: TypeRef): void {
    const resolved = type && resolveType(type);
    this.write(rootWriter(this.engine, resolved), value, gen as CheckedGenerator, resolved);
  }

  defaultSerializeField(name: string, value: unknown, gen: JsonGenerator): void {
    try {
      gen.writeFieldName(name);
      this.defaultSerializeValue(value, gen);
    } catch (error) {
      throw this.under(error, undefined, name);
    }
  }
}
