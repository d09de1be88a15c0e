/** Sets a key that came from input as plain data. Assigning `__proto__` would change the prototype instead. */
export function setKey(target: object, key: string, value: unknown): void {
  if (key in Object.prototype) {
    Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
  } else (target as Record<string, unknown>)[key] = value;
}
