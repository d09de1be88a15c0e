// The values of `t.float` and `t.uuid`, which reading and writing both check.

/** The shortest decimal that gives the same float, of two digits at least as in Java; `undefined` past its range. */
export function toFloat(value: number): number | undefined {
  const float = Math.fround(value);
  if (!float || !Number.isFinite(value)) return float;
  for (let digits = 2; Number.isFinite(float); digits++) {
    const short = Number(float.toPrecision(digits));
    if (Math.fround(short) === float) return short;
  }
  return undefined;
}

export const toUuid = (text: unknown): string | undefined =>
  typeof text === "string" && /^[\da-f]{8}(-[\da-f]{4}){4}[\da-f]{8}$/i.test(text) ? text.toLowerCase() : undefined;
