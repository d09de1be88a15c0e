import { AnyT, ArrayT, jsonMember, jsonObject, MapT, TypedJSON } from "typedjson";
import { translate } from "../translate.js";
import { type Constructor, CONSTRUCTORS, drain, jsonTypeOf, namedClass, type PeerFactory } from "./peer.js";

type Described = Parameters<typeof ArrayT>[0];

/** `MapShape.OBJECT`, a constant enum that is not there at run time. */
const AS_OBJECT = 1;

export const peer: PeerFactory = (type) => {
  const jobs: (() => void)[] = [];
  const classes: Constructor[] = [];
  const root = translate<Described>(type, {
    scalar: (kind) => (kind === "unknown" ? AnyT : CONSTRUCTORS[jsonTypeOf(kind)]),
    list: (element) => ArrayT(element),
    dictionary: (value) => MapT(String, value, { shape: AS_OBJECT }),
    object(name, fields) {
      const made = namedClass(name);
      classes.push(made);
      jobs.push(() => {
        for (const [member, of] of fields()) jsonMember(() => of)(made.prototype, member);
        jsonObject(made);
      });
      return made;
    },
  });
  drain(jobs);
  const errorHandler = (error: Error): never => {
    throw error;
  };
  const typed = new TypedJSON(classes[0], { preserveNull: true, errorHandler });
  return root === classes[0]
    ? { read: (text) => typed.parse(text), write: (value) => typed.stringify(value as object) }
    : { read: (text) => typed.parseAsArray(text), write: (value) => typed.stringifyAsArray(value as object[]) };
};
