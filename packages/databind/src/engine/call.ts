import type { Class } from "@pollock/annotations";
import type { Feature } from "../features.js";
import type { Engine } from "./engine.js";

/** Arguments that fill 32 KB of the stack, which is room for eight more levels. */
let padding: unknown[] | undefined;

/** What reading and writing one root value have in common. Nothing here outlives the call. */
export abstract class Call {
  declare private checkedDepth: number | undefined;
  declare readonly engine: Engine;
  declare private readonly given: ReadonlyMap<unknown, unknown> | undefined;
  declare private own: Map<unknown, unknown> | undefined;

  constructor(engine: Engine, attributes: ReadonlyMap<unknown, unknown> | undefined) {
    this.engine = engine;
    this.given = attributes;
    this.own = undefined;
  }

  isEnabled(feature: Feature): boolean {
    return this.engine.isEnabled(feature);
  }

  getActiveView(): Class | undefined {
    return this.engine.getActiveView();
  }

  getAttribute(key: unknown): unknown {
    return this.own?.get(key) ?? this.given?.get(key);
  }

  setAttribute(key: unknown, value: unknown): void {
    (this.own ??= new Map()).set(key, value);
  }

  /**
   * Overflows the stack now if little of it is left. V8 ends the whole process when the stack runs out while it compiles
   * a regular expression, so deep input must meet the end here, and never in a codec.
   */
  checkStack(depth: number): void {
    if (Math.abs(depth - (this.checkedDepth ?? 0)) < 8) return;
    this.checkedDepth = depth;
    Reflect.apply(Boolean, undefined, (padding ??= Array.from({ length: 4096 })));
  }
}
