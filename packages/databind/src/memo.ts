/** A cache keyed by a list of anything. It holds objects weakly, so a key made for one call costs no memory after. */
export class Memo<T> {
  private objects: WeakMap<object, Memo<T>> | undefined;
  private others: Map<unknown, Memo<T>> | undefined;
  private value: T | undefined;

  private child(key: unknown): Memo<T> {
    const isObject = typeof key === "function" || (typeof key === "object" && key !== null);
    const children = isObject ? (this.objects ??= new WeakMap()) : (this.others ??= new Map());
    let child: Memo<T> | undefined = children.get(key as object);
    if (!child) children.set(key as object, (child = new Memo()));
    return child;
  }

  /** The value for `keys`. Nothing is kept if `make` throws. */
  get(keys: readonly unknown[], make: () => T): T {
    let node = this.child(keys[0]);
    for (let i = 1; i < keys.length; i++) node = node.child(keys[i]);
    return (node.value ??= make());
  }
}

/** Calls `make` on first use, and again only if it threw. */
export function lazy<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}
