/** Input that is no value of its type. Temporal and `Intl` throw a `RangeError` for that too, but with no hint. */
export class Refusal extends RangeError {}

export function refuse(hint?: string): never {
  throw new Refusal(hint);
}
