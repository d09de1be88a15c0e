import * as S from "sury";
import { translate } from "../translate.js";
import { jsonTypeOf, type PeerFactory } from "./peer.js";

type Schema = S.Schema<unknown, unknown>;

export const peer: PeerFactory = (type) => {
  const build = translate<() => Schema>(type, {
    scalar: (kind) => () => S[jsonTypeOf(kind)],
    list: (element) => () => S.array(element()),
    dictionary: (value) => () => S.record(value()),
    object(name, fields) {
      const shape = (): Schema => S.schema(Object.fromEntries(fields().map(([key, of]) => [key, S.nullish(of())])));
      // Only a class that holds itself is declared recursive, so that sury can inline the others.
      let inner: (() => Schema) | undefined;
      return () => {
        if (inner) return inner();
        let recurs = false;
        inner = () => ((recurs = true), S.unknown);
        let schema = shape();
        if (recurs) schema = S.recursive(name, (self) => ((inner = () => self), shape()));
        inner = undefined;
        return schema;
      };
    },
  });
  // Asserting builds no output, which makes it faster than parsing.
  const assert = S.assertInputOrThrow(build());
  return {
    read(text) {
      const value: unknown = JSON.parse(text);
      assert(value);
      return value;
    },
  };
};
