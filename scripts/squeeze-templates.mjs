// A minifier leaves template literals alone, so the layout of the `js` templates would be in every user's bundle.

/** Calls `visit` on each node of a syntax tree. */
function walk(node, visit) {
  if (typeof node !== "object" || node === null) return;
  visit(node);
  for (const child of Object.values(node)) walk(child, visit);
}

/** The templates hold no comment, and no string with a space in it. Each statement ends in a semicolon or a brace. */
const squeeze = (source) => source.replace(/\s+/g, " ").replace(/ ?([=(){};,?:|&<>!]) ?/g, "$1");

/** A Rollup plugin that drops the white space which the code in `js` templates does not need. */
export const squeezeTemplates = () => ({
  name: "squeeze-templates",
  transform(code, id) {
    if (!/[\\/]generate[\\/]/.test(id)) return null;
    const pieces = [];
    walk(this.parse(code), (node) => {
      if (node.type === "TaggedTemplateExpression" && node.tag.name === "js") pieces.push(...node.quasi.quasis);
    });
    return pieces
      .sort((a, b) => b.start - a.start)
      .reduce((text, { start, end }) => text.slice(0, start) + squeeze(text.slice(start, end)) + text.slice(end), code);
  },
});
