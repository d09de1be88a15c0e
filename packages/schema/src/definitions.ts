import { mapInner, type Schema } from "./keywords.js";

/** A schema that is written once. Until `assemble` names it, it is referred to by its index. */
export interface Definition {
  readonly title: string;
  schema: Schema;
}

const withRefs = (schema: Schema, refOf: (index: number) => unknown): Schema => {
  const result = mapInner(schema, (inner) => withRefs(inner as Schema, refOf));
  return typeof schema.$ref === "number" ? { ...result, $ref: refOf(schema.$ref) } : result;
};

/** For each definition, the first that says the same. One class has a codec for each place, and most agree. */
function representatives(definitions: readonly Definition[]): number[] {
  let groups = definitions.map(() => 0);
  for (;;) {
    const texts = definitions.map(({ title, schema }) =>
      JSON.stringify([title, withRefs(schema, (index) => groups[index])]),
    );
    const finer = texts.map((text) => texts.indexOf(text));
    if (finer.join() === groups.join()) return groups;
    groups = finer;
  }
}

/** The whole document. If the root is a definition, it stands at the top and is referred to as `#`. */
export function assemble(root: Schema, definitions: readonly Definition[]): Schema {
  const same = representatives(definitions);
  const top = typeof root.$ref === "number" && Object.keys(root).length === 1 ? same[root.$ref] : undefined;
  const names = new Map<number, string>();
  const refOf = (index: number): string => {
    const first = same[index];
    if (first === top) return "#";
    if (!names.has(first)) {
      // OpenAPI allows no other characters in the name of a component.
      const base = definitions[first].title.replace(/[^\w.-]+/g, "_").replace(/_+$/, "") || "Value";
      let name = base;
      for (let count = 2; [...names.values()].includes(name); count++) name = `${base}${count}`;
      names.set(first, name);
    }
    return `#/$defs/${names.get(first)}`;
  };
  const body = withRefs(top === undefined ? root : definitions[top].schema, refOf);
  const $defs: [string, Schema][] = [];
  // Naming one definition may name more, which this loop then reaches.
  for (const [index, name] of names) $defs.push([name, withRefs(definitions[index].schema, refOf)]);
  return $defs.length ? { ...body, $defs: Object.fromEntries($defs) } : body;
}
