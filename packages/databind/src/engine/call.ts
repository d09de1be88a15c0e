import type { Class } from "@pollock/annotations";
import type { Feature } from "../features.js";
import type { Engine } from "./engine.js";

/** What reading and writing one root value have in common. Nothing here outlives the call. */
export abstract class Call {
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
}
