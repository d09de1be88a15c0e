import { z } from "zod";
import { translate } from "../translate.js";
import { jsonTypeOf, type PeerFactory } from "./peer.js";

export const peer: PeerFactory = (type) => {
  const schema = translate<z.ZodType>(type, {
    scalar: (kind) => z[jsonTypeOf(kind)](),
    list: (element) => z.array(element),
    dictionary: (value) => z.record(z.string(), value),
    object: (_, fields) =>
      z.lazy(() => z.object(Object.fromEntries(fields().map(([name, of]) => [name, of.nullish()])))),
  });
  return { read: (text) => schema.parse(JSON.parse(text)) };
};
