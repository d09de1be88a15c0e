import { InvalidDefinitionError } from "../errors.js";
import { type Annotations, listOf } from "./annotations.js";
import type { ModelSettings } from "./settings.js";

export const needsModule = (name: string, from: string): string =>
  `install @pollock/${from} and call mapper.registerModule(new ${name}())`;

/** The faults of annotations that would otherwise do nothing where they stand. `member` is absent for a class's. */
export function annotationFaults(annotations: Annotations, settings: ModelSettings, member?: string): string[] {
  const faults: string[] = [];
  const place = member ? ` on ${member}` : "";
  for (const { definition, options } of annotations.list()) {
    const { name, on, key } = definition;
    // A program's own annotations may stand anywhere and take anything.
    if (!definition.options) continue;
    // Most members have this one alone, and its type is checked when it is resolved.
    if (key === "JsonType" && Object.keys(options).length === 1) continue;
    const fault = (text: string): number => faults.push(`@${name}${place} ${text}.`);
    if (on && on !== (member ? "member" : "class")) fault(`belongs on a ${on}: move it`);
    const isHandled = settings.handled.has(key);
    for (const [option, value] of Object.entries(options)) {
      const allowed = definition.constants?.[option];
      if (!definition.options.includes(option)) {
        fault(`has no option ${option}: it takes ${definition.options.join(", ")}`);
      } else if (allowed && !listOf(value).every((each) => Object.hasOwn(allowed, each))) {
        fault(`cannot take ${value} as ${option}: use ${Object.keys(allowed).join(", ")}`);
      }
    }
    for (const text of definition.faults?.(options as Record<string, unknown>, !!member, isHandled) ?? [])
      if (text) fault(text);
  }
  return faults;
}

/** Maps every item before it throws, so that the faults of a type's properties come together. */
export function mapChecked<T, R>(name: string, items: readonly T[], map: (item: T) => R): R[] {
  const errors = new Map<string, InvalidDefinitionError>();
  const results: R[] = [];
  for (const item of items) {
    try {
      results.push(map(item));
    } catch (error) {
      if (!(error instanceof InvalidDefinitionError)) throw error;
      errors.set(error.originalMessage, error);
    }
  }
  if (errors.size === 1) throw [...errors.values()][0];
  refuse(
    name,
    [...errors.keys()].map((fault) => fault.replaceAll("\n", "\n  ")),
  );
  return results;
}

/** Throws one error with all the faults of a type, if it has any. */
export function refuse(name: string, faults: readonly string[]): void {
  const distinct = [...new Set(faults)];
  if (distinct.length === 1) throw new InvalidDefinitionError(`${name} cannot be mapped. ${distinct[0]}`);
  if (distinct.length) throw new InvalidDefinitionError([`${name} cannot be mapped.`, ...distinct].join("\n- "));
}
