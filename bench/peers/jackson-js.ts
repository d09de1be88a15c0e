import jackson from "jackson-js";
import { translate } from "../translate.js";
import { CONSTRUCTORS, drain, jsonTypeOf, namedClass, type PeerFactory } from "./peer.js";

// It changes the lists that it is given.
const fresh = (type: unknown): never => (Array.isArray(type) ? type.map(fresh) : type) as never;

export const peer: PeerFactory = (type) => {
  const jobs: (() => void)[] = [];
  const root = translate<unknown[]>(type, {
    scalar: (kind) => [CONSTRUCTORS[jsonTypeOf(kind)]],
    list: (element) => [Array, element],
    dictionary: (value) => [Map, [String, value]],
    object(name, fields) {
      const made = namedClass(name);
      jobs.push(() => {
        for (const [member, of] of fields()) {
          jackson.JsonClassType({ type: () => fresh(of) })(made.prototype, member);
          jackson.JsonProperty()(made.prototype, member);
        }
      });
      return [made];
    },
  });
  drain(jobs);
  const mapper = new jackson.ObjectMapper();
  const context = { mainCreator: () => fresh(root) };
  return { read: (text) => mapper.parse(text, context), write: (value) => mapper.stringify(value, context) };
};
