// A minifier leaves template literals alone, so the layout of the `js` templates would be in every user's bundle.
import { edited, walk } from "./syntax-tree.mjs";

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
    const edits = pieces.map(({ start, end }) => ({ start, end, text: squeeze(code.slice(start, end)) }));
    return edited(code, edits);
  },
});
