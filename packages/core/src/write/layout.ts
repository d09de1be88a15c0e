/** Where a generator puts white space. */
export interface Layout {
  readonly colon: string;
  /** What comes before an entry, or before the closing bracket, at `level` steps of indentation. */
  gap(inObject: boolean, level: number): string;
  /** What an empty array or object holds. */
  readonly empty: string;
  /** Whether an array indents what it holds. */
  readonly arraysIndent: boolean;
}

/** Jackson's `DefaultPrettyPrinter`: an object has a line for each key, and an array stays on its line. */
export const JACKSON_LAYOUT: Layout = {
  colon: " : ",
  gap: (inObject, level) => (inObject ? `\n${"  ".repeat(level)}` : " "),
  empty: " ",
  arraysIndent: false,
};

/** The layout of `JSON.stringify` with that many spaces or that white space. Like it, 0 gives none. */
export function indentLayout(indent: number | string): Layout | undefined {
  const isValid = typeof indent === "string" ? /^[ \t]*$/.test(indent) : Number.isInteger(indent) && indent >= 0;
  if (!isValid) throw new TypeError("An indent is a number of spaces, or a string of spaces or tabs.");
  const step = typeof indent === "string" ? indent.slice(0, 10) : " ".repeat(Math.min(indent, 10));
  if (!step) return undefined;
  return { colon: ": ", gap: (_, level) => `\n${step.repeat(level)}`, empty: "", arraysIndent: true };
}
