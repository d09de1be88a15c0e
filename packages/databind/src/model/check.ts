import {
  Access,
  FormatFeature,
  Include,
  JsonDeserialize,
  JsonFormat,
  JsonInclude,
  Mode,
  Nulls,
  Shape,
  Visibility,
} from "@pollock/annotations";
import { InvalidDefinitionError } from "../errors.js";
import { type Annotations, listOf, NO_ANNOTATIONS } from "./annotations.js";
import type { ModelSettings } from "./settings.js";

/** What an option takes. Apart from `value`, its name means the same in every annotation that has it. */
const CONSTANTS: Record<string, object | undefined> = {
  "JsonInclude.value": Include,
  content: Include,
  access: Access,
  shape: Shape,
  with: FormatFeature,
  without: FormatFeature,
  nulls: Nulls,
  contentNulls: Nulls,
  mode: Mode,
  fieldVisibility: Visibility,
  getterVisibility: Visibility,
  setterVisibility: Visibility,
};

const FUNCTIONS = /^JsonNaming\.value$|(Filter|[cC]onverter)$/;

const isMisplaced = (option: string, member: string | undefined): boolean =>
  member ? option === "builder" : /^(content(Using|As|Converter)|nullsUsing)$/.test(option);

export const needsModule = (name: string, from: string): string =>
  `install @pollock/${from} and call mapper.registerModule(new ${name}())`;

/** The faults of annotations that would otherwise do nothing where they stand. `member` is absent for a class's. */
export function annotationFaults(annotations: Annotations, settings: ModelSettings, member?: string): string[] {
  const faults: string[] = [];
  if (annotations === NO_ANNOTATIONS) return faults;
  const place = member ? ` on ${member}` : "";
  for (const { definition, options } of annotations.list()) {
    const { name, on, module, key } = definition;
    // A program's own annotations may stand anywhere and take anything.
    if (typeof key !== "string") continue;
    // Most members have this one alone, and its type is checked when it is resolved.
    if (key === "JsonType" && Object.keys(options).length === 1) continue;
    const fault = (text: string): number => faults.push(`@${name}${place} ${text}.`);
    if (on && on !== (member ? "member" : "class")) fault(`belongs on a ${on}: move it`);
    if (member && key === "JsonCreator") fault("belongs on the class or a static method: move it");
    if (key === "JsonView" && !(options as { value?: unknown }).value) {
      fault("names no view: give one, in an arrow function if modules import each other");
    }
    if (module && !settings.handled.has(key)) fault(`needs a module: ${needsModule(module.name, module.package)}`);
    for (const [option, value] of Object.entries(options)) {
      const allowed = CONSTANTS[`${name}.${option}`] ?? CONSTANTS[option];
      if (!definition.options!.includes(option)) {
        fault(`has no option ${option}: it takes ${definition.options!.join(", ")}`);
      } else if (FUNCTIONS.test(`${name}.${option}`) && value !== undefined && typeof value !== "function") {
        fault(`takes a function as ${option}: give one`);
      } else if (value && isMisplaced(option, member)) {
        fault(`cannot take ${option} here: move that option to ${member ? "the class" : "a member"}`);
      } else if (allowed && !listOf(value).every((each) => Object.hasOwn(allowed, each))) {
        fault(`cannot take ${value} as ${option}: use ${Object.keys(allowed).join(", ")}`);
      }
    }
  }
  const format = annotations.getAnnotation(JsonFormat);
  if ((format?.pattern ?? format?.timezone ?? format?.locale) && !settings.handled.has("JsonFormat")) {
    faults.push(`@JsonFormat${place} has a pattern, timezone or locale: ${needsModule("DatesModule", "dates")}.`);
  }
  const { from, converter, contentConverter } = annotations.getAnnotation(JsonDeserialize) ?? {};
  if (from && !converter && !contentConverter) {
    faults.push(`@JsonDeserialize${place} has from, which only a converter takes: add one, or use as.`);
  }
  const { value, content, valueFilter, contentFilter } = annotations.getAnnotation(JsonInclude) ?? {};
  if ((value === Include.CUSTOM) !== !!valueFilter || (content === Include.CUSTOM) !== !!contentFilter) {
    faults.push(`@JsonInclude${place} needs Include.CUSTOM and its filter together: give both or neither.`);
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
