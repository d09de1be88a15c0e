// Node's requests, by their shape, so that the package needs neither Node's modules nor its types.
import { InvalidDefinitionError } from "@pollock/databind";
import type { Message } from "./bytes.js";
import { incomplete } from "./error.js";

export type NodeHeaders = Readonly<Record<string, string | string[] | undefined>>;

export interface NodeEmitter {
  on(event: string, listener: (...values: unknown[]) => void): unknown;
  off(event: string, listener: (...values: unknown[]) => void): unknown;
}

export interface NodeReadable extends NodeEmitter {
  readonly destroyed?: boolean;
  readonly readableDidRead?: boolean;
  readonly readableEnded?: boolean;
  resume(): unknown;
}

export const headerIn =
  (headers: NodeHeaders): Message["header"] =>
  (name) =>
    headers[name]?.toString();

/** `remedy` says how to keep the framework from reading the stream first. */
export function pumpOf(stream: NodeReadable, remedy: string): Message["pump"] {
  return (sink) =>
    new Promise((resolve, reject) => {
      if (stream.readableDidRead || stream.readableEnded) {
        throw new InvalidDefinitionError(`The body has been read already. ${remedy}`);
      }
      if (stream.destroyed) throw incomplete();
      const onData = (chunk: unknown): void => {
        try {
          sink(typeof chunk === "string" ? new TextEncoder().encode(chunk) : (chunk as Uint8Array));
        } catch (error) {
          // The rest flows on unkept. Destroying the stream would close the connection before the answer.
          stream.off("data", onData);
          reject(error);
        }
      };
      const onFailure = (cause: unknown): void => (stream.readableEnded ? undefined : reject(incomplete(cause)));
      stream.on("data", onData);
      stream.on("end", () => resolve());
      stream.on("error", onFailure);
      stream.on("close", onFailure);
      stream.resume();
    });
}
