import type { Class } from "@pollock/annotations";
import type { JsonParser } from "@pollock/core";
import { InvalidDefinitionError, type JsonDeserializer } from "@pollock/databind";
import { findKey, keysOf } from "./keys.js";

/** Gives, for the object that a parser has opened, the one class that its keys leave; or `undefined`. */
export function deduction(
  candidates: ReadonlyMap<Class, JsonDeserializer>,
  anyCase: boolean,
): (parser: JsonParser) => Class | undefined {
  const fold = (key: string): string => (anyCase ? key.toLowerCase() : key);
  const all = [...candidates].map(([type, codec]) => ({
    type,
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
  return (parser) => {
    let left = all;
    let isEmpty = true;
    findKey(parser, (given) => {
      const key = fold(given);
      isEmpty = false;
      if (known.has(key)) left = left.filter(({ keys }) => keys.has(key));
      return left.length <= 1;
    });
    if (isEmpty) left = all.filter(({ keys }) => !keys.size);
    return left.length === 1 ? left[0].type : undefined;
  };
}
