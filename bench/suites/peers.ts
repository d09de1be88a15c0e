import { isDeepStrictEqual } from "node:util";
import { MapperFeature, ObjectMapper } from "@pollock/databind";
import type { Peer, PeerFactory } from "../peers/peer.js";
import type { Contest, Suite } from "../suite.js";
import { workloads } from "../workloads.js";

const BOTH_WAYS = ["class-transformer", "typedjson", "jackson-js"];
const READERS = ["zod", "sury", "arktype", "typebox"];
const OURS = ["pollock", "pollock-no-codegen"];

const pollock =
  (generated: boolean): PeerFactory =>
  (type) => {
    const mapper = new ObjectMapper().configure(MapperFeature.USE_CODE_GENERATION, generated);
    return { read: (text) => mapper.readValue(text, type), write: (value) => mapper.writeValueAsString(value) };
  };

const factoryOf = async (name: string): Promise<PeerFactory> =>
  OURS.includes(name) ? pollock(name === "pollock") : (await import(`../peers/${name}.js`)).peer;

// jackson-js writes an absent property as null.
const lessNulls = (text: string): unknown => JSON.parse(text, (_, value) => value ?? undefined);

export const suite: Suite = {
  title: "Peers on strings: time ÷ native",
  onRequest: true,
  rows: Object.keys(workloads),
  columns: [
    ...[...OURS, ...READERS, ...BOTH_WAYS].map((name) => `read ${name}`),
    ...[...OURS, "fast-json-stringify", ...BOTH_WAYS].map((name) => `write ${name}`),
  ],

  async prepare(row) {
    const { type, load } = workloads[row];
    const source = load();
    if (source === undefined) return undefined;
    const text = Buffer.from(source).toString();
    const plain: unknown = JSON.parse(text);

    const contests: Record<string, Contest> = {};
    for (const name of [...OURS, ...READERS, "fast-json-stringify", ...BOTH_WAYS]) {
      const { read, write }: Peer = (await factoryOf(name))(type);
      const value = read ? read(text) : plain;
      if (!isDeepStrictEqual(lessNulls((write ?? JSON.stringify)(value)), lessNulls(text))) {
        throw new Error(`${row}: ${name} does not give the input back.`);
      }
      if (read) contests[`read ${name}`] = { subject: () => read(text), baseline: () => JSON.parse(text) };
      if (write) contests[`write ${name}`] = { subject: () => write(value), baseline: () => JSON.stringify(plain) };
    }
    return contests;
  },
};
