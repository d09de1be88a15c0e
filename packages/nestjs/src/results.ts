// Telling data from the other things that a handler may return.
import { StreamableFile } from "@nestjs/common";

export const isBytes = (value: unknown): boolean => ArrayBuffer.isView(value) || value instanceof ArrayBuffer;

export const has = (value: object, method: PropertyKey): boolean => typeof Reflect.get(value, method) === "function";

/** Whether a value is for the mapper. Nest sends text, numbers, bytes, files and responses as they are. */
export function isData(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return typeof value === "bigint";
  if (isBytes(value) || value instanceof StreamableFile || has(value, "pipe")) return false;
  return Object.prototype.toString.call(value) !== "[object Response]";
}
