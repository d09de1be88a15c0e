import { JsonNode } from "@pollock/core";

/** Spells values that `dump` does not know. Undefined leaves a value to it. */
export type Describe = (value: unknown) => string | undefined;

const hex = (byte: number): string => byte.toString(16).padStart(2, "0");

function quote(text: string): string {
  const escape = (unit: string): string =>
    unit < " " ? `\\x${hex(unit.charCodeAt(0))}` : unit === '"' || unit === "\\" ? `\\${unit}` : unit;
  return `"${[...text].map(escape).join("")}"`;
}

/** Spells a value with no help from a mapper, exactly as Dump.java spells its Java counterpart. */
export function dump(root: unknown, describe?: Describe): string {
  const seen = new Map<object, number>();

  function any(value: unknown): string {
    // Java has no undefined.
    if (value === null || value === undefined) return "null";
    const described = describe?.(value);
    if (described !== undefined) return described;
    if (typeof value === "string") return quote(value);
    if (typeof value === "bigint") return `${value}n`;
    if (typeof value !== "object") return Object.is(value, -0) ? "-0" : String(value);
    if (value instanceof Date) return `Date(${value.getTime()})`;
    if (value instanceof URL) return `URL(${value.href})`;
    if (value instanceof Uint8Array) return `Bytes(${Array.from(value, hex).join("")})`;
    if (value instanceof JsonNode) return `Tree(${value.toString()})`;
    if (value instanceof Set) return `Set[${Array.from(value, any).sort().join(", ")}]`;
    if (Array.isArray(value)) return `[${Array.from(value, any).join(", ")}]`;
    if (value instanceof Map) return entries([...value]);
    const prototype = Object.getPrototypeOf(value);
    return prototype === null || prototype === Object.prototype ? entries(Object.entries(value)) : instance(value);
  }

  function entries(pairs: [unknown, unknown][]): string {
    return `{${pairs.map(([key, value]) => `${any(key)}: ${any(value)}`).join(", ")}}`;
  }

  function instance(value: object): string {
    const { name } = Object.getPrototypeOf(value).constructor;
    if (seen.has(value)) return `${name}#${seen.get(value)}`;
    seen.set(value, seen.size + 1);
    const fields = Object.keys(value).sort();
    return `${name}{${fields.map((field) => `${field}: ${any(Reflect.get(value, field))}`).join(", ")}}`;
  }

  return any(root);
}
