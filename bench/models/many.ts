import { annotate, type Class, JsonType, t } from "@pollock/annotations";

const FAN_OUT = 3;

/**
 * A model of `count` classes, the root first. Each has members of its own names and holds the next three in a tree,
 * alone or in a list.
 */
export function manyClasses(count: number): Class[] {
  const classes: Class[] = Array.from({ length: count }, (_, index) => {
    const held = Array.from({ length: FAN_OUT }, (_, at) => index * FAN_OUT + at + 1).filter((child) => child < count);
    const members = {
      [`id${index}`]: t.int,
      [`name${index}`]: String,
      [`price${index}`]: Number,
      [`tags${index}`]: t.array(String),
      ...Object.fromEntries(
        held.map((child, at) => [`part${child}`, () => (at ? classes[child] : t.array(classes[child]))]),
      ),
    };
    // Each needs a source of its own, or the engine would take them all for one class.
    const type: Class = new Function(`return class Model${index} { ${Object.keys(members).join("; ")} }`)();
    return annotate(type, {
      members: Object.fromEntries(Object.entries(members).map(([name, of]) => [name, [JsonType(of)]])),
    });
  });
  return classes;
}

/** An object of the class at `index`, with `more` keys. */
export const sampleAt = (index: number, more = {}): object => ({
  [`id${index}`]: index,
  [`name${index}`]: `name ${index}`,
  [`price${index}`]: index / 4,
  [`tags${index}`]: ["a", "b"],
  ...more,
});
