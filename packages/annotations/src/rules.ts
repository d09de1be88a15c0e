// What annotations ask of their options. A mapper reports the faults, together with all others of a class.
import { Include } from "./enums.js";
import type { Definition } from "./store.js";

export type Rules = Pick<Definition, "constants" | "faults">;

type Options = Readonly<Record<string, unknown>>;
type Faults = (string | false)[];

const notFunctions = (options: Options, ...names: string[]): Faults =>
  names.map(
    (name) =>
      options[name] !== undefined && typeof options[name] !== "function" && `takes a function as ${name}: give one`,
  );

const misplaced = (options: Options, home: string, ...names: string[]): Faults =>
  names.map((name) => !!options[name] && `cannot take ${name} here: move that option to ${home}`);

const install = (module: string, from: string): string =>
  `install @pollock/${from} and call mapper.registerModule(new ${module}())`;

/** For an annotation that does nothing without the module that serves it. */
export const moduleFaults =
  (module: string, from: string): Rules["faults"] =>
  (_options, _onMember, isHandled) => [!isHandled && `needs a module: ${install(module, from)}`];

export const creatorFaults = (_options: Options, onMember: boolean): Faults => [
  onMember && "belongs on the class or a static method: move it",
];

export const formatFaults = (
  { pattern, timezone, locale }: Options,
  _onMember: boolean,
  isHandled: boolean,
): Faults => [
  !!(pattern ?? timezone ?? locale) &&
    !isHandled &&
    `has a pattern, timezone or locale: ${install("DatesModule", "dates")}`,
];

export const namingFaults = (options: Options): Faults => notFunctions(options, "value");

export const viewFaults = ({ value }: Options): Faults => [
  !value && "names no view: give one, in an arrow function if modules import each other",
];

export function inclusionFaults(options: Options): Faults {
  const { value, content, valueFilter, contentFilter } = options;
  const isUnpaired = (value === Include.CUSTOM) !== !!valueFilter || (content === Include.CUSTOM) !== !!contentFilter;
  return [
    ...notFunctions(options, "valueFilter", "contentFilter"),
    isUnpaired && "needs Include.CUSTOM and its filter together: give both or neither",
  ];
}

const codecFaults = (options: Options, onMember: boolean): Faults => [
  ...notFunctions(options, "converter", "contentConverter"),
  ...(onMember ? [] : misplaced(options, "a member", "contentUsing", "contentAs", "contentConverter")),
];

export const serializeFaults = (options: Options, onMember: boolean): Faults => [
  ...codecFaults(options, onMember),
  ...(onMember ? [] : misplaced(options, "a member", "nullsUsing")),
];

export function deserializeFaults(options: Options, onMember: boolean): Faults {
  const { from, converter, contentConverter } = options;
  return [
    ...codecFaults(options, onMember),
    ...(onMember ? misplaced(options, "the class", "builder") : []),
    !!from && !converter && !contentConverter && "has from, which only a converter takes: add one, or use as",
  ];
}
