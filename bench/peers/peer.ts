import type { TypeRef } from "@pollock/annotations";
import type { Scalar } from "../translate.js";

/**
 * Another library, set up for one workload. It is given the easiest task that it can do: members have their JSON names,
 * and 64-bit ids, decimals and dates stay the numbers that `JSON.parse` makes of them.
 */
export interface Peer {
  read?(text: string): unknown;
  /** Takes what `read` gave, or else plain data. */
  write?(value: unknown): string;
}

export type PeerFactory = (type: TypeRef) => Peer;

export const jsonTypeOf = (kind: Scalar): "string" | "boolean" | "number" | "unknown" =>
  kind === "string" || kind === "boolean" || kind === "unknown" ? kind : "number";

export const CONSTRUCTORS = { string: String, boolean: Boolean, number: Number, unknown: Object };

export type Constructor = new () => object;

// jackson-js parses the source of a class, and wants a name in it.
export const namedClass = (name: string): Constructor => new Function(`return class ${name} {}`)();

/** Runs each job, and those that it adds. */
export function drain(jobs: (() => void)[]): void {
  for (const job of jobs) job();
}
