// A minifier cannot tell which members are internal, so their full names would be in every user's bundle.
import { internalNames } from "./internal-names.mjs";
import { edited, walk } from "./syntax-tree.mjs";

const LETTERS = "etnrsioaluchdpfmgbvywkxjqzETNRSIOALUCHDPFMGBVYWKXJQZ";

const lettersFor = (index) =>
  (index < LETTERS.length ? "" : lettersFor(Math.floor(index / LETTERS.length) - 1)) + LETTERS[index % LETTERS.length];

/** The `$` keeps them apart from the members of a user's codec, and its side the two packages from each other. */
const SPELLINGS = { core: (letters) => `${letters}$`, databind: (letters) => `$${letters}` };

const KEYED = new Set(["Property", "PropertyDefinition", "MethodDefinition"]);

/** A Rollup plugin that shortens the internal members of core and databind. A comment keeps each full name. */
export function shortenNames() {
  const byFolder = {};
  const shortNames = (folder) =>
    (byFolder[folder] ??= new Map(
      internalNames(folder).map((name, index) => [name, SPELLINGS[folder](lettersFor(index))]),
    ));
  return {
    name: "shorten-names",
    transform(code, id) {
      const [, folder] = /packages[\\/](core|databind)[\\/]src[\\/]/.exec(id) ?? [];
      if (!folder) return null;
      const edits = [];
      walk(this.parse(code), (node) => {
        const key = node.type === "MemberExpression" ? node.property : KEYED.has(node.type) && node.key;
        const short = key?.type === "Identifier" && !node.computed && shortNames(folder).get(key.name);
        if (!short) return;
        const text = node.shorthand ? `${short}: ${key.name}` : `${short}/*${key.name}*/`;
        edits.push({ start: key.start, end: key.end, text });
      });
      return edited(code, edits);
    },
  };
}
