import { type Class, JsonInject } from "@pollock/annotations";
import type { JsonParser } from "@pollock/core";
import { InvalidDefinitionError, type JsonDeserializer } from "@pollock/databind";
import { findKey, keysOf } from "./keys.js";
import { setsKey } from "./member-id.js";
import { unwrapping } from "./unwrapped.js";

/** The spellings of each key that a codec fails without. */
export const requiredKeys = (codec: JsonDeserializer): string[][] =>
  (codec.getProperties?.() ?? [])
    .filter(
      (each) => each.required && !unwrapping(each) && !each.getAnnotation(JsonInject) && setsKey(codec, each.name),
    )
    .map(keysOf);

/**
 * Gives, for the object that a parser has opened, the one class that its keys leave; or `undefined`. Absent keys only
 * break a tie, and a tie goes to `fallback` if the object has the keys that it requires.
 */
export function deduction(
  candidates: ReadonlyMap<Class, JsonDeserializer>,
  anyCase: boolean,
  fallback: (() => JsonDeserializer) | undefined,
): (parser: JsonParser) => Class | undefined {
  const fold = (key: string): string => (anyCase ? key.toLowerCase() : key);
  const all = [...candidates].map(([type, codec]) => ({
    type,
    codec,
    keys: new Set((codec.getProperties?.() ?? []).flatMap(keysOf).map(fold)),
  }));
  for (const [index, { type, keys }] of all.entries()) {
    const twin = all
      .slice(0, index)
      .find((other) => other.keys.size === keys.size && [...keys].every((key) => other.keys.has(key)));
    if (twin) {
      throw new InvalidDefinitionError(
        `${twin.type.name} and ${type.name} have the same keys, so Id.DEDUCTION cannot tell them apart: use Id.NAME.`,
      );
    }
  }
  const known = new Set(all.flatMap(({ keys }) => [...keys]));
  const required = new Map<JsonDeserializer, string[][]>();
  let spare: JsonDeserializer | undefined;

  function isSatisfied(codec: JsonDeserializer, present: ReadonlySet<string>): boolean {
    if (!required.has(codec)) required.set(codec, requiredKeys(codec));
    return required.get(codec)!.every((names) => names.some((name) => present.has(fold(name))));
  }

  return (parser) => {
    let left = all;
    const present = new Set<string>();
    findKey(parser, (given) => {
      const key = fold(given);
      present.add(key);
      if (known.has(key)) left = left.filter(({ keys }) => keys.has(key));
      return left.length <= 1;
    });
    const keyless = present.size ? undefined : all.find(({ keys }) => !keys.size);
    if (keyless) return keyless.type;
    if (left.length > 1 || !present.size) {
      if (fallback && isSatisfied((spare ??= fallback()), present)) return undefined;
      left = left.filter(({ codec }) => isSatisfied(codec, present));
    }
    return left.length === 1 ? left[0].type : undefined;
  };
}
