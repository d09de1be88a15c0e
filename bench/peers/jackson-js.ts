import jackson from "jackson-js";
import { translate } from "../translate.js";
import { CONSTRUCTORS, drain, jsonTypeOf, namedClass, type PeerFactory } from "./peer.js";

export const peer: PeerFactory = (type) => {
  const jobs: (() => void)[] = [];
  const root = translate<unknown[]>(type, {
    scalar: (kind) => [CONSTRUCTORS[jsonTypeOf(kind)]],
    list: (element) => [Array, element],
    // It fails on a typed map inside a list, so the values of maps stay plain.
    dictionary: () => [Object],
    object(name, fields) {
      const made = namedClass(name);
      jobs.push(() => {
        for (const [member, of] of fields()) {
          jackson.JsonClassType({ type: () => of as never })(made.prototype, member);
          jackson.JsonProperty()(made.prototype, member);
        }
      });
      return [made];
    },
  });
  drain(jobs);
  const mapper = new jackson.ObjectMapper();
  const context = { mainCreator: () => root as never };
  return { read: (text) => mapper.parse(text, context), write: (value) => mapper.stringify(value, context) };
};
