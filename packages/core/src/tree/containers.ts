import { JsonError, segmentsOf } from "../errors.js";
import { describeToken, type JsonParser, placeOf } from "../read/parser.js";
import { setKey } from "../set-key.js";
import { isNumeric } from "../token.js";
import type { JsonGenerator } from "../write/generator.js";
import { indexIn, JsonNode, type JsonNodeType, nodeOf, type NodeValue, ValueNode } from "./node.js";

/** An object in a tree. Its keys keep the order in which they were first put. */
export class ObjectNode extends JsonNode {
  private readonly children = new Map<string, JsonNode>();

  getNodeType(): JsonNodeType {
    return "OBJECT";
  }

  get(key: string | number): JsonNode | null {
    return this.children.get(key as string) ?? null;
  }

  size(): number {
    return this.children.size;
  }

  elements(): IterableIterator<JsonNode> {
    return this.children.values();
  }

  override properties(): IterableIterator<[string, JsonNode]> {
    return this.children.entries();
  }

  put(name: string, value: NodeValue): this {
    this.children.set(name, nodeOf(value));
    return this;
  }

  /** The same as `put`. */
  set(name: string, value: NodeValue): this {
    return this.put(name, value);
  }

  putNull(name: string): this {
    return this.put(name, null);
  }

  /** Puts a new object, and returns it. */
  putObject(name: string): ObjectNode {
    return this.put(name, new ObjectNode()).get(name) as ObjectNode;
  }

  /** Puts a new array, and returns it. */
  putArray(name: string): ArrayNode {
    return this.put(name, new ArrayNode()).get(name) as ArrayNode;
  }

  setAll(other: ObjectNode): this {
    for (const [name, child] of other.properties()) this.put(name, child);
    return this;
  }

  /** As `put`, but returns the node that was there. */
  replace(name: string, value: NodeValue): JsonNode | null {
    const old = this.get(name);
    this.put(name, value);
    return old;
  }

  /** Returns the node that was there. */
  remove(name: string): JsonNode | null {
    const old = this.get(name);
    this.children.delete(name);
    return old;
  }

  without(...names: string[]): this {
    for (const name of names) this.children.delete(name);
    return this;
  }

  /** Removes every key but these. */
  retain(...names: string[]): this {
    for (const name of this.children.keys()) if (!names.includes(name)) this.children.delete(name);
    return this;
  }

  removeAll(): this {
    return this.retain();
  }

  /** Removes its own nulls, and none further down. */
  removeNulls(): this {
    for (const [name, child] of this.children) if (child.isNull()) this.children.delete(name);
    return this;
  }

  /** The object at a key or pointer, made if it is absent or null. On the way, an index makes an array, padded with nulls. */
  withObject(keyOrPointer: string): ObjectNode {
    return reach(this, keyOrPointer, ObjectNode);
  }

  /** As `withObject`, for an array. */
  withArray(keyOrPointer: string): ArrayNode {
    return reach(this, keyOrPointer, ArrayNode);
  }

  serialize(gen: JsonGenerator): void {
    gen.writeStartObject();
    for (const [name, child] of this.children) {
      gen.writeFieldName(name);
      child.serialize(gen);
    }
    gen.writeEndObject();
  }

  deepCopy(): this {
    const copy = new ObjectNode();
    for (const [name, child] of this.children) copy.put(name, child.deepCopy());
    return copy as this;
  }

  equals(other: JsonNode): boolean {
    if (!other?.isObject() || other.size() !== this.size()) return false;
    return [...this.children].every(([name, child]) => other.has(name) && child.equals(other.path(name)));
  }

  toJSON(): unknown {
    const plain = {};
    for (const [name, child] of this.children) setKey(plain, name, child.toJSON());
    return plain;
  }
}

/** An array in a tree. */
export class ArrayNode extends JsonNode {
  private readonly children: JsonNode[] = [];

  getNodeType(): JsonNodeType {
    return "ARRAY";
  }

  get(index: string | number): JsonNode | null {
    return (typeof index === "number" && this.children[index]) || null;
  }

  size(): number {
    return this.children.length;
  }

  elements(): IterableIterator<JsonNode> {
    return this.children.values();
  }

  add(value: NodeValue): this {
    this.children.push(nodeOf(value));
    return this;
  }

  addNull(): this {
    return this.add(null);
  }

  addAll(values: Iterable<NodeValue>): this {
    for (const value of [...values]) this.add(value);
    return this;
  }

  /** Adds a new object, and returns it. */
  addObject(): ObjectNode {
    return this.add(new ObjectNode()).children.at(-1) as ObjectNode;
  }

  /** Adds a new array, and returns it. */
  addArray(): ArrayNode {
    return this.add(new ArrayNode()).children.at(-1) as ArrayNode;
  }

  /** An index past either end inserts at that end. */
  insert(index: number, value: NodeValue): this {
    this.children.splice(Math.max(index, 0), 0, nodeOf(value));
    return this;
  }

  /** Returns the node that was there. Throws a `JsonError` if there was none. */
  set(index: number, value: NodeValue): JsonNode {
    const old = this.required(index);
    this.children[index] = nodeOf(value);
    return old;
  }

  /** Returns the node that was there. */
  remove(index: number): JsonNode | null {
    return this.has(index) ? this.children.splice(index, 1)[0] : null;
  }

  removeAll(): this {
    this.children.length = 0;
    return this;
  }

  /** Removes its own nulls, and none further down. */
  removeNulls(): this {
    return this.addAll(this.children.splice(0).filter((child) => !child.isNull()));
  }

  /** As `ObjectNode.withObject`, for a pointer such as `/0/address`. */
  withObject(pointer: string): ObjectNode {
    return reach(this, pointer, ObjectNode);
  }

  /** As `withObject`, for an array. */
  withArray(pointer: string): ArrayNode {
    return reach(this, pointer, ArrayNode);
  }

  serialize(gen: JsonGenerator): void {
    gen.writeStartArray();
    for (const child of this.children) child.serialize(gen);
    gen.writeEndArray();
  }

  deepCopy(): this {
    return new ArrayNode().addAll(this.children.map((child) => child.deepCopy())) as this;
  }

  equals(other: JsonNode): boolean {
    if (!other?.isArray() || other.size() !== this.size()) return false;
    return this.children.every((child, index) => child.equals(other.path(index)));
  }

  toJSON(): unknown {
    return this.children.map((child) => child.toJSON());
  }
}

// As in Jackson: a short pointer must not be able to ask for a huge array.
const LAST_MADE_INDEX = 9999;

function reach<Node extends JsonNode>(root: JsonNode, keyOrPointer: string, Last: new () => Node): Node {
  const path = root.isArray() || /^(\/|$)/.test(keyOrPointer) ? segmentsOf(keyOrPointer) : [keyOrPointer];
  const wrongKind = (): JsonError =>
    new JsonError("MISSING_NODE", "The tree has another kind of value there.", { path });
  const attach = (parent: JsonNode, key: string, child: JsonNode): JsonNode => {
    if (parent instanceof ObjectNode) return parent.put(key, child);
    const index = indexIn(key);
    if (!(parent instanceof ArrayNode) || index === undefined) throw wrongKind();
    if (index > Math.max(LAST_MADE_INDEX, parent.size())) {
      throw new JsonError("OUT_OF_RANGE", `An array is not padded past index ${LAST_MADE_INDEX}.`, { path });
    }
    while (parent.size() <= index) parent.addNull();
    parent.set(index, child);
    return parent;
  };
  let node: JsonNode = root;
  for (const [depth, key] of path.entries()) {
    const child: JsonNode | null = node.get(node.isArray() ? (indexIn(key) ?? key) : key);
    if (!child || child.isNull()) {
      // The branch is built from its tip, so that a failure leaves the tree as it was.
      const last = new Last();
      const wrap = (inner: JsonNode, name: string): JsonNode =>
        attach(indexIn(name) === undefined ? new ObjectNode() : new ArrayNode(), name, inner);
      attach(node, key, path.slice(depth + 1).reduceRight<JsonNode>(wrap, last));
      return last;
    }
    node = child;
  }
  if (node instanceof Last) return node;
  throw wrongKind();
}

/** Reads the value that a parser stands on. With `onDuplicate`, a repeated key calls it; else the last one wins. */
export function readNode(parser: JsonParser, onDuplicate?: (name: string) => void): JsonNode {
  const token = parser.currentToken();
  if (token === "START_OBJECT") {
    const node = new ObjectNode();
    for (let name; (name = parser.nextFieldName()) !== null;) {
      if (onDuplicate && node.has(name)) onDuplicate(name);
      parser.nextToken();
      node.put(name, readNode(parser, onDuplicate));
    }
    return node;
  }
  if (token === "START_ARRAY") {
    const node = new ArrayNode();
    while (parser.nextToken() !== "END_ARRAY") node.add(readNode(parser, onDuplicate));
    return node;
  }
  if (isNumeric(token)) return new ValueNode("NUMBER", parser.getText());
  if (token === "VALUE_STRING") return nodeOf(parser.getText());
  if (token?.startsWith("VALUE")) return nodeOf(token === "VALUE_NULL" ? null : token === "VALUE_TRUE");
  throw new JsonError("WRONG_TOKEN", `Expected a value, but found ${describeToken(parser)}.`, placeOf(parser));
}
