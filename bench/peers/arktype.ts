import { scope, type Type } from "arktype";
import { translate } from "../translate.js";
import { drain, jsonTypeOf, type PeerFactory } from "./peer.js";

export const peer: PeerFactory = (type) => {
  const definitions: Record<string, unknown> = {};
  const jobs: (() => void)[] = [];
  const root = translate<unknown>(type, {
    scalar: jsonTypeOf,
    list: (element) => [element, "[]"],
    dictionary: (value) => ({ "[string]": value }),
    object(name, fields) {
      // A class may have the name of a keyword.
      const alias = `_${name}`;
      jobs.push(() => {
        definitions[alias] = Object.fromEntries(fields().map(([key, of]) => [`${key}?`, [of, "|", "null"]]));
      });
      return alias;
    },
  });
  drain(jobs);
  const schema = (scope({ ...definitions, root } as never).export() as unknown as { root: Type }).root;
  return {
    read(text) {
      const value: unknown = JSON.parse(text);
      // `allows` gathers no errors, so they are asked for only where there are some.
      return schema.allows(value) ? value : schema.assert(value);
    },
  };
};
