import { JsonRootName } from "@pollock/annotations";
import type { Engine } from "./engine/engine.js";
import type { Feature } from "./features.js";
import type { Resolved } from "./model/types.js";

const JAVA_NAMES: Record<string, string | undefined> = { array: "List", set: "Set", map: "Map", record: "Map" };

/** The key that wraps a root value, if it is wrapped. A name that was given decides, and `""` means none. */
export function rootNameOf(
  engine: Engine,
  given: string | undefined,
  feature: Feature,
  type: () => Resolved,
): string | undefined {
  if (engine.config.format?.namesRoot) return undefined;
  if (given !== undefined || !engine.isEnabled(feature)) return given || undefined;
  const { class: named, kind } = type();
  return named
    ? engine.annotationsOf(named).getAnnotation(JsonRootName)?.value || named.name
    : (JAVA_NAMES[kind] ?? "Object");
}
