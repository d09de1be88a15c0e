/** Calls `visit` on each node of a syntax tree from Rollup. */
export function walk(node, visit) {
  if (typeof node !== "object" || node === null) return;
  visit(node);
  for (const child of Object.values(node)) walk(child, visit);
}

/** `code` with the range of each edit replaced by its text. The ranges must not overlap. */
export const edited = (code, edits) =>
  edits
    .sort((a, b) => b.start - a.start)
    .reduce((result, { start, end, text }) => result.slice(0, start) + text + result.slice(end), code);
