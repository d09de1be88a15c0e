// A hot reload runs a module's `annotate` calls again, on classes that were not reloaded and are already in use.
import { isPlain } from "./decorator.js";
import type { ClassRecord, Placed } from "./store.js";

/** Options nest a few levels at most; this ends the comparison of two that hold themselves. */
const MAX_DEPTH = 32;

/** Arrays and literals are compared by content. A function is equal only to itself: its text says nothing of its scope. */
function isEqual(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  const areData = (Array.isArray(a) && Array.isArray(b)) || (isPlain(a) && isPlain(b));
  if (!areData || depth > MAX_DEPTH) return false;
  const [keys, others] = [Reflect.ownKeys(a), Reflect.ownKeys(b)];
  return (
    keys.length === others.length &&
    keys.every((key, index) => key === others[index] && isEqual(Reflect.get(a, key), Reflect.get(b, key), depth + 1))
  );
}

const compete = (a: Placed, b: Placed): boolean =>
  a.part === b.part && a.name === b.name && a.annotation.definition.key === b.annotation.definition.key;

const isSame = (a: Placed, b: Placed): boolean =>
  compete(a, b) && a.annotation.bundled === b.annotation.bundled && isEqual(a.annotation.options, b.annotation.options);

/** Whether the class is in use, an earlier call gave just these annotations, and no later one overrode any of them. */
export function isRepeat(call: readonly Placed[], { used, calls = [] }: ClassRecord): boolean {
  if (!used) return false;
  for (const earlier of [...calls].reverse()) {
    if (earlier.length === call.length && earlier.every((each, index) => isSame(each, call[index]))) return true;
    if (earlier.some((each) => call.some((given) => compete(each, given) && !isSame(each, given)))) return false;
  }
  return false;
}
