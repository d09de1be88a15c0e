import type { Placeholder } from "../api.js";

type Action = (value: unknown) => void;

/** The placeholders of one call. */
export class Waiting {
  /** How many are not resolved. */
  open = 0;
  private readonly due: (() => void)[] = [];

  /** Runs actions from a queue, since one placeholder may complete a chain of any length. */
  run(actions: readonly Action[], value: unknown): void {
    const { due } = this;
    const isRunning = due.length > 0;
    for (const action of actions) due.push(() => action(value));
    if (isRunning) return;
    try {
      for (const next of due) next();
    } finally {
      due.length = 0;
    }
  }
}

export class Deferred implements Placeholder<unknown> {
  private actions: Action[] | undefined = [];
  private value: unknown;

  constructor(private readonly waiting: Waiting) {
    waiting.open++;
  }

  resolve(value: unknown): void {
    const { actions } = this;
    if (!actions) return;
    if (value instanceof Deferred) return value.onValue((inner) => this.resolve(inner));
    this.actions = undefined;
    this.value = value;
    this.waiting.open--;
    this.waiting.run(actions, value);
  }

  onValue(action: Action): void {
    if (this.actions) this.actions.push(action);
    else action(this.value);
  }
}

/** `build(items)`: at once if none of them is waiting, else as a placeholder. It fills `items` in place. */
export function gather(waiting: Waiting, items: unknown[], build: (items: unknown[]) => unknown): unknown {
  let left = 1;
  let result: Deferred | undefined = undefined;
  items.forEach((item, index) => {
    if (!(item instanceof Deferred)) return;
    left++;
    item.onValue((value) => {
      items[index] = value;
      if (--left === 0) result!.resolve(build(items));
    });
  });
  return --left === 0 ? build(items) : (result = new Deferred(waiting));
}
