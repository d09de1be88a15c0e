import { type JsonInput, load } from "./read/input.js";
import type { JsonParser } from "./read/parser.js";
import { Utf8Parser } from "./read/utf8-parser.js";
import {
  DEFAULT_SETTINGS,
  JsonReadFeature,
  JsonWriteFeature,
  type Limits,
  type StreamFeature,
  StreamReadFeature,
  streamSettings,
  withLimits,
} from "./settings.js";
import { indentLayout, JACKSON_LAYOUT } from "./write/layout.js";
import { type TextGenerator, Utf8Generator } from "./write/utf8-generator.js";

/** Makes parsers and generators. Its setters chain, and apply to those made afterwards. */
export class JsonFactory {
  #settings = DEFAULT_SETTINGS;

  configure(feature: StreamFeature, on: boolean): this {
    if (!Object.values({ ...JsonReadFeature, ...StreamReadFeature, ...JsonWriteFeature }).includes(feature)) {
      throw new TypeError(`${feature} is not a feature of parsers or generators.`);
    }
    const features = new Set(this.#settings.features);
    if (on) features.add(feature);
    else features.delete(feature);
    this.#settings = streamSettings(this.#settings.limits, features);
    return this;
  }

  enable(...features: StreamFeature[]): this {
    for (const feature of features) this.configure(feature, true);
    return this;
  }

  disable(...features: StreamFeature[]): this {
    for (const feature of features) this.configure(feature, false);
    return this;
  }

  isEnabled(feature: StreamFeature): boolean {
    return this.#settings.features.has(feature);
  }

  /** Changes the limits that are given, and keeps the others. */
  setLimits(limits: Partial<Limits>): this {
    this.#settings = streamSettings(withLimits(this.#settings.limits, limits), this.#settings.features);
    return this;
  }

  /** A parser before the first token. It reads one root value after another. */
  createParser(input: JsonInput): JsonParser {
    return new Utf8Parser(load(input, this.#settings.limits), this.#settings);
  }

  /** A compact generator; or, with `indent`, one in Jackson's layout (`"default"`) or that of `JSON.stringify`. */
  createGenerator({ indent = 0 }: { readonly indent?: number | string } = {}): TextGenerator {
    return new Utf8Generator(this.#settings, indent === "default" ? JACKSON_LAYOUT : indentLayout(indent));
  }
}
