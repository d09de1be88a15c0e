import { type Annotation, useRecords } from "@pollock/annotations/internal";

/** Each annotation as `Name`, or `Name(value)` if it has one that prints. They are sorted, as compilers differ. */
export const labels = (annotations: readonly Annotation[] = []): string[] =>
  annotations
    .map(({ definition: { name }, options }) => {
      const { value } = options as { value?: unknown };
      return typeof value === "string" ? `${name}(${value})` : name;
    })
    .sort();

/** What one class's own records hold, keyed by `class`, a member's name, or `static` and a name. */
export function summary(target: object): Record<string, string[]> {
  const found: Record<string, string[]> = {};
  const add = (site: string, annotations: Annotation[]): void => {
    if (annotations.length > 0) (found[site] ??= []).push(...labels(annotations));
  };
  for (const record of useRecords(target)) {
    add("class", record.annotations);
    for (const [name, member] of record.members) add(name, member.annotations);
    for (const [name, member] of record.statics) add(`static ${name}`, member.annotations);
  }
  return found;
}
