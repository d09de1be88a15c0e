import "reflect-metadata";
import { instanceToPlain, plainToInstance, Transform, Type } from "class-transformer";
import { translate } from "../translate.js";
import { type Constructor, drain, namedClass, type PeerFactory } from "./peer.js";

/** The class inside a member, if it has one. Scalars are copied as they are. */
interface Held {
  readonly class?: Constructor;
  readonly byKey?: boolean;
}

export const peer: PeerFactory = (type) => {
  const jobs: (() => void)[] = [];
  const root = translate<Held>(type, {
    scalar: () => ({}),
    list: (element) => element,
    dictionary: (value) => ({ ...value, byKey: true }),
    object(name, fields) {
      const made = namedClass(name);
      jobs.push(() => {
        for (const [member, { class: inner, byKey }] of fields()) {
          if (!inner) continue;
          const convert = ({ value }: { value: object }): object =>
            Object.fromEntries(Object.entries(value).map(([key, each]) => [key, plainToInstance(inner, each)]));
          (byKey ? Transform(convert, { toClassOnly: true }) : Type(() => inner))(made.prototype, member);
        }
      });
      return { class: made };
    },
  });
  drain(jobs);
  return {
    read: (text) => plainToInstance(root.class!, JSON.parse(text)),
    write: (value) => JSON.stringify(instanceToPlain(value)),
  };
};
