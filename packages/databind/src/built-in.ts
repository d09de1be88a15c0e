// The built-in types, as factories like any module's.
import { DEFAULT_LIMITS } from "@pollock/core/internal";
import {
  ANNOTATION_PRIORITY,
  BUILT_IN_PRIORITY,
  type Codecs,
  type Config,
  type Entry,
  type Role,
} from "./engine/config.js";
import type { Parts, Request } from "./engine/engine.js";
import { DEFAULT_FEATURES } from "./features.js";
import { annotatedKeyReader, builtInKeyReader, findKeyReader } from "./read/containers/keys.js";
import { annotatedReader, classReader, containerReader, findReader, scalarReader } from "./read/factories.js";
import { Tiers } from "./tiers.js";
import { annotatedWriter, classWriter, containerWriter, findWriter, scalarWriter } from "./write/factories.js";
import { annotatedKeyWriter, builtInKeyWriter, findKeyWriter } from "./write/keys.js";

export const PARTS: Parts = {
  lanesOf: (engine) => new Tiers(engine),
  serializer: findWriter,
  deserializer: findReader,
  keySerializer: findKeyWriter,
  keyDeserializer: findKeyReader,
};

/** The first is for a class's own annotations. All are given a `Request` like any factory, but know its class. */
const entries = <R extends Role>(...factories: ((request: Request<R>) => Codecs[R] | undefined)[]): Entry<R>[] =>
  factories.map((factory, index) => ({
    factory: factory as Entry<R>["factory"],
    priority: index ? BUILT_IN_PRIORITY : ANNOTATION_PRIORITY,
  }));

export const defaultConfig = (): Config => ({
  features: new Set(DEFAULT_FEATURES),
  limits: DEFAULT_LIMITS,
  mixIns: new Map(),
  overlays: new Map(),
  visibility: {},
  setterInfo: {},
  modifiers: [],
  handled: new Set(),
  modules: [],
  factories: {
    serializer: entries<"serializer">(annotatedWriter, scalarWriter, containerWriter, classWriter),
    deserializer: entries<"deserializer">(annotatedReader, scalarReader, containerReader, classReader),
    keySerializer: entries<"keySerializer">(annotatedKeyWriter, builtInKeyWriter),
    keyDeserializer: entries<"keyDeserializer">(annotatedKeyReader, builtInKeyReader),
  },
});
