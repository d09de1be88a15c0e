// Angular's and Preact's signals and Vue's refs: holders that stand for their value.

interface ForeignHolder {
  value?: unknown;
  set?(value: unknown): void;
  readonly brand?: unknown;
  readonly __v_isRef?: boolean;
  readonly __v_isReadonly?: boolean;
}

export function isSignal(value: unknown): value is ForeignHolder {
  if (typeof value === "function") {
    return Object.getOwnPropertySymbols(value).some(({ description }) => description === "SIGNAL");
  }
  // Asking for a key that is absent would make a reactive object track it, or a strict one throw.
  if (typeof value !== "object" || value === null || !("value" in value)) return false;
  return (value as ForeignHolder).__v_isRef === true || (value as ForeignHolder).brand === Symbol.for("preact-signals");
}

/** What a signal holds. Any other value is itself. */
export const heldIn = (value: unknown): unknown =>
  !isSignal(value) ? value : typeof value === "function" ? (value as () => unknown)() : value.value;

/** Vue only warns of a change to what is read-only, and drops it. */
export const dropsChanges = (value: object): boolean => (value as ForeignHolder).__v_isReadonly === true;

export const isSettable = (signal: ForeignHolder): boolean =>
  typeof signal === "function"
    ? "set" in signal
    : !dropsChanges(signal) && !!Object.getOwnPropertyDescriptor(Object.getPrototypeOf(signal), "value")?.set;

export function setSignal(signal: ForeignHolder, value: unknown): void {
  if (!isSettable(signal)) throw new TypeError("It is a signal that cannot be set.");
  if (typeof signal === "function") (signal as ForeignHolder).set!(value);
  else signal.value = value;
}
