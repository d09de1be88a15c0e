import build from "fast-json-stringify";
import { translate } from "../translate.js";
import { drain, jsonTypeOf, type PeerFactory } from "./peer.js";

export const peer: PeerFactory = (type) => {
  const definitions: Record<string, object> = {};
  const jobs: (() => void)[] = [];
  const root = translate<object>(type, {
    scalar: (kind) => (kind === "unknown" ? {} : { type: jsonTypeOf(kind), nullable: true }),
    list: (items) => ({ type: "array", items }),
    dictionary: (additionalProperties) => ({ type: "object", additionalProperties }),
    object(name, fields) {
      jobs.push(() => (definitions[name] = { type: "object", properties: Object.fromEntries(fields()) }));
      return { $ref: `#/definitions/${name}` };
    },
  });
  drain(jobs);
  return { write: build({ ...root, definitions } as never) };
};
