import { JsonError, type JsonPath, segmentsOf } from "../errors.js";
import { decimalOf, isIntegerText, isNumberText, plainNumber, wholeLength, wholePart } from "../numbers.js";
import { DEFAULT_LIMITS, streamSettings } from "../settings.js";
import type { JsonGenerator } from "../write/generator.js";
import { JACKSON_LAYOUT, type Layout } from "../write/layout.js";
import { Utf8Generator } from "../write/utf8-generator.js";

export type JsonNodeType = "OBJECT" | "ARRAY" | "STRING" | "NUMBER" | "BOOLEAN" | "NULL" | "MISSING";

/** What can be put into a tree. */
export type NodeValue = JsonNode | string | number | bigint | boolean | null;

/** The array index that a pointer's segment spells, if any. */
export const indexIn = (segment: string): number | undefined =>
  /^(0|[1-9]\d*)$/.test(segment) ? Number(segment) : undefined;

const missingAt = (path: JsonPath): JsonError => new JsonError("MISSING_NODE", "The tree has no such value.", { path });

function textOf(node: JsonNode, layout?: Layout): string {
  if (node.isMissingNode()) return "";
  // The tree may have been read under raised limits, and none can be set here. That on depth stays, to end a cycle.
  const limits = { ...DEFAULT_LIMITS, maxNumberLength: Infinity, maxStringLength: Infinity, maxNameLength: Infinity };
  const gen = new Utf8Generator(streamSettings(limits, new Set()), layout);
  node.serialize(gen);
  return gen.toText();
}

/** A value in a tree. Numbers keep their digits, and keys their order. Iterating gives the children. */
export abstract class JsonNode implements Iterable<JsonNode> {
  abstract getNodeType(): JsonNodeType;
  abstract serialize(gen: JsonGenerator): void;
  abstract deepCopy(): this;
  /** Whether two trees hold the same. Keys may come in any order, and numbers are compared by value. */
  abstract equals(other: JsonNode): boolean;
  /** The tree as plain values, which `JSON.stringify` writes unless an integer is so large that it is a `bigint`. */
  abstract toJSON(): unknown;
  /** The child with that key or index, or `null` if there is none. */
  abstract get(key: string | number): JsonNode | null;
  abstract size(): number;
  abstract elements(): IterableIterator<JsonNode>;

  /** An object's keys with their values; nothing for any other node. */
  properties(): IterableIterator<[string, JsonNode]> {
    return [].values();
  }

  *fieldNames(): IterableIterator<string> {
    for (const [name] of this.properties()) yield name;
  }

  [Symbol.iterator](): IterableIterator<JsonNode> {
    return this.elements();
  }

  isObject(): boolean {
    return this.getNodeType() === "OBJECT";
  }

  isArray(): boolean {
    return this.getNodeType() === "ARRAY";
  }

  isContainerNode(): boolean {
    return this.isObject() || this.isArray();
  }

  isValueNode(): boolean {
    return !this.isContainerNode() && !this.isMissingNode();
  }

  isTextual(): boolean {
    return this.getNodeType() === "STRING";
  }

  isNumber(): boolean {
    return this.getNodeType() === "NUMBER";
  }

  isIntegralNumber(): boolean {
    return this.isNumber() && isIntegerText(this.asText());
  }

  isFloatingPointNumber(): boolean {
    return this.isNumber() && !this.isIntegralNumber();
  }

  isBoolean(): boolean {
    return this.getNodeType() === "BOOLEAN";
  }

  isNull(): boolean {
    return this.getNodeType() === "NULL";
  }

  isMissingNode(): boolean {
    return this.getNodeType() === "MISSING";
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  has(key: string | number): boolean {
    return this.get(key) !== null;
  }

  hasNonNull(key: string | number): boolean {
    return this.get(key)?.isNull() === false;
  }

  /** As `get`, but gives a missing node in place of `null`, so that calls chain. */
  path(key: string | number): JsonNode {
    return this.get(key) ?? MISSING;
  }

  /** The node at an RFC 6901 pointer, or a missing node. */
  at(pointer: string): JsonNode {
    const step = (node: JsonNode, key: string): JsonNode => node.path(node.isArray() ? (indexIn(key) ?? key) : key);
    return segmentsOf(pointer).reduce(step, this);
  }

  /** As `get`, but throws a `JsonError` in place of returning `null`. */
  required(key: string | number): JsonNode {
    const node = this.get(key);
    if (node) return node;
    throw missingAt([key]);
  }

  requiredAt(pointer: string): JsonNode {
    const node = this.at(pointer);
    if (!node.isMissingNode()) return node;
    throw missingAt(segmentsOf(pointer));
  }

  /** The objects in this tree that have the key, in document order. Values of that key are not searched. */
  findParents(name: string): JsonNode[] {
    if (!this.isObject()) return [...this].flatMap((child) => child.findParents(name));
    return [...this.properties()].flatMap(([key, child]) => (key === name ? [this] : child.findParents(name)));
  }

  findValues(name: string): JsonNode[] {
    return this.findParents(name).map((parent) => parent.path(name));
  }

  findValuesAsText(name: string): string[] {
    return this.findValues(name).map((node) => node.asText());
  }

  /** The nearest object that has the key: this one, else the first that a child finds. */
  findParent(name: string): JsonNode | null {
    if (this.has(name)) return this;
    for (const child of this) {
      const parent = child.findParent(name);
      if (parent) return parent;
    }
    return null;
  }

  findValue(name: string): JsonNode | null {
    return this.findParent(name)?.get(name) ?? null;
  }

  findPath(name: string): JsonNode {
    return this.findValue(name) ?? MISSING;
  }

  /** The text of a scalar; `fallback`, if given, for a null or missing node; `""` for a container. */
  asText(fallback?: string): string {
    return this.isNull() ? (fallback ?? "null") : this.isMissingNode() ? (fallback ?? "") : "";
  }

  /** A number, a boolean or numeric text as a double, else `fallback`. */
  asDouble(fallback = 0): number {
    return Number(this.numericText() ?? fallback);
  }

  /** The whole part of what `asDouble` takes, else `fallback`. Throws a `JsonError` if it does not fit 32 bits. */
  asInt(fallback = 0): number {
    return Number(this.whole(32) ?? fallback);
  }

  /** As `asInt`, for 64 bits. */
  asLong(fallback = 0n): bigint {
    return this.whole(64) ?? fallback;
  }

  /** A boolean, the text `true` or `false`, or whether an integer is not 0; else `fallback`. */
  asBoolean(fallback = false): boolean {
    if (this.isIntegralNumber()) return this.asDouble() !== 0;
    const text = this.asText().trim();
    return text === "true" || (text !== "false" && fallback);
  }

  /** The content of a string, or `null` for any other node. */
  textValue(): string | null {
    return this.isTextual() ? this.asText() : null;
  }

  booleanValue(): boolean {
    return this.isBoolean() && this.asBoolean();
  }

  /** A `number`, or a `bigint` for an integer outside the safe range; `null` for any other node. */
  numberValue(): number | bigint | null {
    return this.isNumber() ? plainNumber(this.asText()) : null;
  }

  /** Whether this is a number within the range of 32 bits. It may have a fraction. */
  canConvertToInt(): boolean {
    return this.fits(31n);
  }

  /** As `canConvertToInt`, for 64 bits. */
  canConvertToLong(): boolean {
    return this.fits(63n);
  }

  /** These five give 0 for a node that is no number. */
  intValue(): number {
    return this.isNumber() ? this.asInt() : 0;
  }

  longValue(): bigint {
    return this.isNumber() ? this.asLong() : 0n;
  }

  bigIntegerValue(): bigint {
    return (this.isNumber() && this.whole()) || 0n;
  }

  doubleValue(): number {
    return this.isNumber() ? this.asDouble() : 0;
  }

  /** The exact digits. */
  decimalValue(): string {
    return this.isNumber() ? this.asText() : "0";
  }

  toString(): string {
    return textOf(this);
  }

  /** The JSON in Jackson's layout. */
  toPrettyString(): string {
    return textOf(this, JACKSON_LAYOUT);
  }

  private fits(power: bigint): boolean {
    const value = this.numberValue() ?? NaN;
    return value >= -(1n << power) && value <= (1n << power) - 1n;
  }

  private numericText(): string | undefined {
    if (this.isBoolean()) return this.asBoolean() ? "1" : "0";
    const text = this.asText().trim();
    return /^(NaN|[+-]?(Infinity|(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?))$/.test(text) ? text : undefined;
  }

  private whole(bits?: number): bigint | undefined {
    const text = this.numericText();
    if (text === undefined) return undefined;
    const decimal = decimalOf(text);
    if (!decimal && this.isTextual()) return undefined;
    if (decimal && wholeLength(decimal) <= (bits ?? Math.max(text.length, DEFAULT_LIMITS.maxNumberLength))) {
      const value = wholePart(decimal);
      if (!bits || BigInt.asIntN(bits, value) === value) return value;
    }
    throw new JsonError("OUT_OF_RANGE", `The number does not fit ${bits ? `${bits} bits` : "an integer"}.`);
  }
}

/** A scalar, or the missing node. */
export class ValueNode extends JsonNode {
  constructor(
    private readonly type: JsonNodeType,
    private readonly text: string,
  ) {
    super();
  }

  getNodeType(): JsonNodeType {
    return this.type;
  }

  override asText(fallback?: string): string {
    return this.isNull() || this.isMissingNode() ? super.asText(fallback) : this.text;
  }

  get(): null {
    return null;
  }

  size(): number {
    return 0;
  }

  elements(): IterableIterator<JsonNode> {
    return [].values();
  }

  serialize(gen: JsonGenerator): void {
    const { type, text } = this;
    if (type === "STRING") gen.writeString(text);
    else if (type === "NUMBER") gen.writeNumber(isNumberText(text) ? text : Number(text));
    else if (type === "BOOLEAN") gen.writeBoolean(text === "true");
    else gen.writeNull();
  }

  deepCopy(): this {
    return this;
  }

  equals(other: JsonNode): boolean {
    const canonical = (node: JsonNode): string =>
      node.isNumber() ? JSON.stringify(decimalOf(node.asText()) ?? node.asText()) : node.asText();
    return other?.getNodeType() === this.type && canonical(other) === canonical(this);
  }

  toJSON(): unknown {
    return this.isBoolean() ? this.booleanValue() : (this.numberValue() ?? this.textValue());
  }
}

const MISSING: JsonNode = /* @__PURE__ */ new ValueNode("MISSING", "");
export const missingNode = (): JsonNode => MISSING;

export function nodeOf(value: NodeValue): JsonNode {
  if (value instanceof JsonNode) return value;
  if (value === null) return new ValueNode("NULL", "null");
  if (typeof value === "string") return new ValueNode("STRING", value);
  if (typeof value === "boolean") return new ValueNode("BOOLEAN", String(value));
  if (typeof value === "number" || typeof value === "bigint") return new ValueNode("NUMBER", String(value));
  throw new TypeError(`A tree takes nodes and scalars, not ${typeof value}. Use the mapper's valueToTree.`);
}
