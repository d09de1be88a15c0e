// JSON once more, through nodes, so that the recordings of Jackson can be held against the seam.
import {
  defineFormat,
  DeserializationFeature,
  type FormatContext,
  MismatchedInputError,
  type InputEntry,
  type InputNode,
  type OutputNode,
} from "@pollock/databind";

const TOKEN =
  /[ \t\r\n]*("(?:[^"\\]|\\.)*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.])|(?:true|false|null)\b|[^]|$)/y;

function parse(text: string, context: FormatContext): InputNode | undefined {
  let at = 0;
  let token = "";
  function next(): string {
    const last = token;
    TOKEN.lastIndex = at;
    token = TOKEN.exec(text)![1];
    at = TOKEN.lastIndex;
    return last;
  }
  function pass(wanted: string): void {
    if (next() !== wanted) throw new Error(`expected ${wanted}`);
  }
  function value(): InputNode {
    const first = next();
    if (first === "[" || first === "{") {
      const items: InputNode[] = [];
      const entries: InputEntry[] = [];
      while (token !== (first === "[" ? "]" : "}")) {
        if (items.length + entries.length) pass(",");
        if (first === "[") items.push(value());
        else if (token[0] !== '"') pass("a key");
        else entries.push({ key: JSON.parse(next()), value: (pass(":"), value()) });
      }
      next();
      return first === "[" ? { kind: "array", items } : { kind: "object", entries };
    }
    if (/^-?\d/.test(first)) return { kind: "number", text: first };
    const scalar = JSON.parse(first);
    if (typeof scalar === "string") return { kind: "string", text: scalar };
    return scalar === null ? { kind: "null" } : { kind: "boolean", value: scalar };
  }
  next();
  const root = token ? value() : undefined;
  if (!token || !context.isEnabled(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)) return root;
  value();
  throw new MismatchedInputError("TRAILING_TOKENS", "Expected the end of the input.");
}

function print(node: OutputNode): string {
  if (node.kind === "array") return `[${node.items.map(print)}]`;
  if (node.kind === "object")
    return `{${node.entries.map(({ key, value }) => `${JSON.stringify(key)}:${print(value)}`)}}`;
  if (node.kind === "string") return JSON.stringify(node.text);
  if (node.kind === "number") return node.text;
  if (node.kind === "bytes") return `"${Buffer.from(node.value).toString("base64")}"`;
  return node.kind === "boolean" ? String(node.value) : "null";
}

export const NODE_JSON = defineFormat({
  name: "JSON",
  read: (input, context) => ({
    root: parse(typeof input === "string" ? input : new TextDecoder().decode(input), context),
  }),
  write: print,
});
