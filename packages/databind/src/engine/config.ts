import type { Limits } from "@pollock/core";
import type { CodecFactory, JsonDeserializer, JsonSerializer, KeyDeserializer, Module } from "../api.js";
import type { ModelSettings } from "../model/settings.js";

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

/** Everything that codecs depend on. It never changes: a setter makes a new one. */
export interface Config extends ModelSettings {
  readonly limits: Limits;
  readonly modules: readonly Module[];
  /** In the order in which they are asked. */
  readonly factories: { readonly [R in Role]: readonly Entry<R>[] };
}
