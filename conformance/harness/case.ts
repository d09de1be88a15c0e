import type { Class, TypeRef } from "@pollock/annotations";
import type { ObjectMapper, ObjectReader, ObjectWriter } from "@pollock/databind";

export type Feature = Parameters<ObjectMapper["enable"]>[number];

/** How a case sets up and uses its mapper. Each option mirrors the method of that name in Case.java. */
export interface Options {
  readonly preset?: ConstructorParameters<typeof ObjectMapper>[0];
  readonly enable?: readonly Feature[];
  readonly disable?: readonly Feature[];
  readonly mixIns?: readonly (readonly [target: Class, mixIn: Class])[];
  readonly mapper?: (mapper: ObjectMapper) => unknown;
  readonly view?: Class;
  readonly writer?: (writer: ObjectWriter) => ObjectWriter;
  readonly reader?: (reader: ObjectReader<any>) => ObjectReader<any>;
  /** Makes the target that each input is read into. */
  readonly updating?: () => object;
  /** Stands in for the plain write. */
  readonly writing?: (mapper: ObjectMapper, value: any) => string;
  /** Stands in for the plain read. */
  readonly reading?: (mapper: ObjectMapper, input: string | Uint8Array) => unknown;
  /** Pollock's outcome where it differs on purpose, keyed by the input, or by "write". Such a case is no twin. */
  readonly instead?: Readonly<Record<string, string>>;
}

/** The TypeScript half of a case. Its inputs and outcomes are in the recording, under the same name. */
export interface Case extends Options {
  readonly name: string;
  readonly type: TypeRef;
  /** Whether values are written as `type`, and not by their run-time type. */
  readonly declared: boolean;
  readonly values: readonly unknown[];
}

interface TwinOptions extends Options {
  /** The declared type. If absent, the value is written by its run-time type, and its class is read. */
  readonly type?: TypeRef;
  /** Further values to write. */
  readonly also?: readonly unknown[];
}

interface Declarations {
  readonly cases: Case[];
  twin(name: string, value: NonNullable<unknown>, options?: TwinOptions): void;
  /** Declares a case with nothing to write. */
  reads(name: string, type: TypeRef, options?: Options): void;
}

/** Starts a group. Its file exports `cases`. */
export function group(): Declarations {
  const cases: Case[] = [];
  return {
    cases,
    twin(name, value, { type, also = [], ...options } = {}) {
      cases.push({ ...options, name, type: type ?? value.constructor, declared: !!type, values: [value, ...also] });
    },
    reads(name, type, options) {
      cases.push({ ...options, name, type, declared: true, values: [] });
    },
  };
}

/** Sets members of `target`, and returns it. */
export const set = <T extends object>(target: T, members: Partial<T>): T => Object.assign(target, members);

/** A `Map` with the entries of an object. */
export const map = <V>(entries: Record<string, V>): Map<string, V> => new Map(Object.entries(entries));
