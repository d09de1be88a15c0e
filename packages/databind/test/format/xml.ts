// XML on public API alone: the format whose shape depends most on the classes.
import { defineAnnotation } from "@pollock/annotations";
import {
  type BeanProperty,
  defineFormat,
  type Expected,
  type InputEntry,
  type InputNode,
  ObjectMapper,
  type OutputEntry,
  type OutputNode,
  type Preset,
} from "@pollock/databind";
import { type Element, escape, locate, parseElement } from "./xml-syntax.js";

export const Attribute = defineAnnotation<{ name?: string }>("Attribute");
export const Wrapper = defineAnnotation<{ name?: string; useWrapping?: boolean }>("Wrapper");
export const Text = defineAnnotation("Text");

const isList = (expected?: Expected): boolean => /^(array|set|tuple)$/.test(expected?.type.kind ?? "");
const isBare = (property?: BeanProperty): boolean => property?.getAnnotation(Wrapper)?.useWrapping === false;
const elementName = (property: BeanProperty): string => property.getAnnotation(Wrapper)?.name ?? property.name;

function attributeName(property?: BeanProperty): string | undefined {
  const attribute = property?.getAnnotation(Attribute);
  return attribute && (attribute.name ?? property!.name);
}

function entriesOf(element: Element, properties: readonly BeanProperty[] = []): InputEntry[] {
  const entries: InputEntry[] = element.attributes.map(({ name, text, offset }) => ({
    key: properties.find((property) => attributeName(property) === name)?.name ?? name,
    value: { kind: "text", text, offset },
  }));
  for (const name of new Set(element.children.map((child) => child.name))) {
    const key = properties.find((each) => !attributeName(each) && elementName(each) === name)?.name ?? name;
    entries.push({ key, value: repeated(element.children.filter((child) => child.name === name)) });
  }
  const key = properties.find((property) => property.getAnnotation(Text))?.name ?? "";
  if (element.text.trim()) entries.push({ key, value: { kind: "text", text: element.text } });
  return entries;
}

/** All the children of one name, wherever they stand. */
const repeated = (elements: Element[]): InputNode => ({
  kind: "open",
  offset: elements[0].offset,
  resolve: (expected) =>
    elements.length > 1 || (isList(expected) && isBare(expected?.property))
      ? { kind: "array", items: elements.map(nodeOf) }
      : nodeOf(elements[0]),
});

const nodeOf = (element: Element): InputNode => ({
  kind: "open",
  offset: element.offset,
  resolve(expected) {
    const { attributes, children, text } = element;
    if (isList(expected)) return { kind: "array", items: children.map(nodeOf) };
    const isMap = /^(map|record)$/.test(expected?.type.kind ?? "");
    if (isMap || expected?.properties || attributes.length || children.length)
      return { kind: "object", entries: entriesOf(element, expected?.properties) };
    const type = expected?.type;
    const isScalar = /^(int|long|double|decimal|enum)$/.test(type?.kind ?? "") || type?.class === Boolean;
    return isScalar && !text ? { kind: "null" } : { kind: "text", text };
  },
});

function textOf(node: OutputNode): string {
  if (node.kind === "null") return "";
  if (node.kind === "boolean") return String(node.value);
  if ("text" in node) return escape(node.text);
  throw new Error(`text cannot be of the kind ${node.kind}.`);
}

function memberOf({ key, value, property }: OutputEntry): string {
  if (property?.getAnnotation(Text)) return textOf(value);
  if (value.kind === "array" && isBare(property)) return value.items.map((item) => elementOf(key, item)).join("");
  return elementOf(property ? elementName(property) : key, value, key);
}

function elementOf(name: string, node: OutputNode, itemName = name): string {
  let head = name;
  let body = "";
  if (node.kind === "array") body = node.items.map((item) => elementOf(itemName, item)).join("");
  else if (node.kind !== "object") body = textOf(node);
  else {
    for (const entry of node.entries) {
      const attribute = entry.isTypeId ? entry.key : attributeName(entry.property);
      if (attribute === undefined) body += memberOf(entry);
      else if (entry.value.kind !== "null") head += ` ${attribute}="${textOf(entry.value)}"`;
    }
  }
  return body ? `<${head}>${body}</${name}>` : `<${head}/>`;
}

export const XML = defineFormat({
  name: "XML",
  namesRoot: true,
  read(input) {
    const text = typeof input === "string" ? input : new TextDecoder().decode(input);
    const element = parseElement(text)?.element;
    if (!element && text.trim()) throw new Error("it ends inside an element.");
    return { root: element && nodeOf(element), locate: (offset) => locate(text, offset) };
  },
  write: (root, { rootName }) => elementOf(rootName ?? root.type?.class?.name ?? "root", root, "item"),
  async *readValues(chunks) {
    const decoder = new TextDecoder();
    let text = "";
    let at = 0;
    for await (const chunk of chunks) {
      text += typeof chunk === "string" ? chunk : decoder.decode(chunk, { stream: true });
      at ||= text.indexOf(">") + 1;
      for (let found; at && !/^\s*<\//.test(text.slice(at)) && (found = parseElement(text, at)); at = found.end)
        yield { root: nodeOf(found.element), locate: (offset: number) => locate(text, offset) };
    }
    if (!/^\s*<\/\w+>\s*$/.test(text.slice(at))) throw new Error("it ends inside an element.");
  },
  async *writeValues(values, { rootName = "root" }) {
    yield `<${rootName}>`;
    for await (const value of values) yield elementOf("item", value);
    yield `</${rootName}>`;
  },
});

export class XmlMapper extends ObjectMapper {
  constructor(base?: Preset | ObjectMapper) {
    super(base, XML);
  }

  override copy(): XmlMapper {
    return new XmlMapper(this);
  }
}
