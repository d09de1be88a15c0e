import Type, { type TSchema } from "typebox";
import { Compile } from "typebox/compile";
import { translate } from "../translate.js";
import { drain, jsonTypeOf, type PeerFactory } from "./peer.js";

const SCALARS = { string: Type.String(), boolean: Type.Boolean(), number: Type.Number(), unknown: Type.Unknown() };

export const peer: PeerFactory = (type) => {
  const definitions: Record<string, TSchema> = {};
  const jobs: (() => void)[] = [];
  const nullish = (of: TSchema): TSchema => Type.Optional(Type.Union([of, Type.Null()]));
  const root = translate<TSchema>(type, {
    scalar: (kind) => SCALARS[jsonTypeOf(kind)],
    list: (element) => Type.Array(element),
    dictionary: (value) => Type.Record(Type.String(), value),
    object(name, fields) {
      jobs.push(() => {
        definitions[name] = Type.Object(Object.fromEntries(fields().map(([key, of]) => [key, nullish(of)])));
      });
      return Type.Ref(name);
    },
  });
  drain(jobs);
  const checker = Compile(definitions, root);
  return {
    read(text) {
      const value: unknown = JSON.parse(text);
      if (!checker.Check(value)) throw new TypeError("TypeBox refuses the value.");
      return value;
    },
  };
};
