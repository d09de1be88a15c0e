import type { JsonInput, Limits } from "@pollock/core";
import type { Bytes, Layout, SeekableParser } from "@pollock/core/internal";
import type { CodecFactory, JsonDeserializer, JsonSerializer, KeyDeserializer, Module } from "../api.js";
import type { ModelSettings } from "../model/settings.js";
import type { Root as ReadRoot } from "../read/root.js";
import type { Root as WriteRoot } from "../write/root.js";

export interface Codecs {
  readonly serializer: JsonSerializer;
  readonly deserializer: JsonDeserializer;
  readonly keySerializer: JsonSerializer;
  readonly keyDeserializer: KeyDeserializer;
}

export type Role = keyof Codecs;

export interface Entry<R extends Role> {
  readonly factory: CodecFactory<Codecs[R]>;
  readonly priority: number;
}

/** A class's own `@JsonSerialize` and `@JsonDeserialize` answer here. Above it, factories wrap; below, they choose. */
export const ANNOTATION_PRIORITY = 50;
export const BUILT_IN_PRIORITY = -100;

/** What readers and writers do through a format other than JSON. Only `defineFormat` brings its code along. */
export interface Wire {
  readonly namesRoot: boolean;
  parser(root: ReadRoot, input: JsonInput): SeekableParser;
  readValues(root: ReadRoot, input: unknown, asArray: boolean): AsyncIterableIterator<unknown>;
  toText(root: WriteRoot, value: unknown, layout: Layout | undefined): string;
  toBytes(root: WriteRoot, value: unknown, layout: Layout | undefined): Bytes;
  writeValues(root: WriteRoot, values: unknown, asArray: boolean, layout: Layout | undefined): ReadableStream<Bytes>;
}

/** Everything that codecs depend on. It never changes: a setter makes a new one. */
export interface Config extends ModelSettings {
  readonly limits: Limits;
  /** Absent for JSON. */
  readonly format?: Wire;
  readonly modules: readonly Module[];
  /** In the order in which they are asked. */
  readonly factories: { readonly [R in Role]: readonly Entry<R>[] };
}
