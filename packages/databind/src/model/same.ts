import { classOf, isMap, isSet, tagOf } from "./types.js";

const DEEPEST = 16;

/** Whether two values hold the same, as far as the program can see. An object that hides its state equals only itself. */
export function sameValue(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b || depth > DEEPEST) return false;
  const type = classOf(a);
  if (type !== classOf(b)) return false;
  if (a instanceof Date) return Object.is(+a, +b);
  if (a instanceof URL || tagOf(a).startsWith("Temporal.")) return String(a) === String(b);
  const isListed = Array.isArray(a) || isSet(a) || isMap(a) || a instanceof Uint8Array;
  const [left, right] = [a, b].map((each) => (isListed ? [...(each as unknown[])] : Object.entries(each)));
  if (!isListed && type !== Object && !left.length) return false;
  return left.length === right.length && left.every((item, index) => sameValue(item, right[index], depth + 1));
}
