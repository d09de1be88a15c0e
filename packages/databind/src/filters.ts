/** Decides, for one call, whether a property of a class with `@JsonFilter` is written. `name` is its JSON name. */
export type PropertyFilter = (name: string, value: unknown, owner: object) => boolean;

/** Filters that look at the name alone, which can be asked before a getter runs. */
export const byName = /* @__PURE__ */ new WeakSet<PropertyFilter>();

function nameFilter(names: readonly (string | Iterable<string>)[], keep: boolean): PropertyFilter {
  const listed = new Set(names.flatMap((name) => (typeof name === "string" ? name : [...name])));
  const filter = (name: string): boolean => listed.has(name) === keep;
  byName.add(filter);
  return filter;
}

/** Writes these properties and no others. */
export const filterOutAllExcept = (...names: (string | Iterable<string>)[]): PropertyFilter => nameFilter(names, true);

/** Writes every property but these. */
export const serializeAllExcept = (...names: (string | Iterable<string>)[]): PropertyFilter => nameFilter(names, false);
