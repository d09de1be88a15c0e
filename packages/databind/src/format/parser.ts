// Gives a format's nodes to the codecs as tokens.
import {
  type JsonLocation,
  JsonNode,
  JsonParseError,
  type JsonPath,
  type JsonToken,
  StreamConstraintsError,
  type Limits,
} from "@pollock/core";
import {
  asJson,
  isIntegerText,
  isStart,
  pastLimit,
  quote,
  SeekableParser,
  type StreamSettings,
  type Taken,
  toBase64,
} from "@pollock/core/internal";
import { extendsClass } from "../model/types.js";
import type { Expected, FormatDocument, InputNode } from "./api.js";
import { readFault } from "./faults.js";

type Settled = Exclude<InputNode, { kind: "open" | "text" }>;

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?$/;

function fromText({ text, plain }: Extract<InputNode, { kind: "text" }>, expected: Expected | undefined): InputNode {
  const { kind = "unknown", class: type } = expected?.type ?? {};
  if (plain && (/^(unknown|untyped|union)$/.test(kind) || (type && extendsClass(type, JsonNode)))) return plain;
  const bare = text.trim();
  const isNumeric =
    /^(int|long|double|float|decimal)$/.test(kind) || type === Number || type === BigInt || type === Date;
  const literal = kind === "literal" ? expected!.type!.values!.find((each) => String(each) === text) : undefined;
  if ((isNumeric || typeof literal === "number") && NUMBER.test(bare)) return { kind: "number", text: asJson(bare) };
  if ((type === Boolean || typeof literal === "boolean") && /^(true|false)$/.test(bare))
    return { kind: "boolean", value: bare === "true" };
  return { kind: "string", text };
}

/** One token. Those inside a container stand in a row, and are made when the parser first goes into it. */
class Cell {
  token: JsonToken | null = null;
  text: string | undefined = undefined;
  expected: Expected | undefined = undefined;
  node: Settled | undefined = undefined;
  typeId: string | undefined = undefined;
  objectId: string | undefined = undefined;
  /** The index of the first token inside it. */
  first = -1;

  constructor(
    /** The index of the container that it is in; -1 at the root. */
    readonly parent: number,
    readonly segment: string | number | undefined,
    readonly offset: number | undefined,
    /** Absent for a key and for an end. */
    readonly source?: InputNode,
  ) {}

  /** Works out the token of a value from what is expected of it. */
  settle(): void {
    let node = this.source!;
    for (this.typeId = this.objectId = undefined; ;) {
      this.typeId ??= node.typeId;
      this.objectId ??= node.objectId;
      if (node.kind === "open") node = node.resolve(this.expected);
      else if (node.kind === "text") node = fromText(node, this.expected);
      else break;
    }
    if (node !== this.node) this.first = -1;
    this.node = node;
    this.text = node.kind === "bytes" ? toBase64(node.value) : "text" in node ? node.text : undefined;
    this.token = tokenOf(node);
  }
}

function tokenOf(node: Settled): JsonToken {
  switch (node.kind) {
    case "null":
      return "VALUE_NULL";
    case "boolean":
      return node.value ? "VALUE_TRUE" : "VALUE_FALSE";
    case "number":
      return isIntegerText(node.text) ? "VALUE_NUMBER_INT" : "VALUE_NUMBER_FLOAT";
    case "array":
      return "START_ARRAY";
    case "object":
      return "START_OBJECT";
    case "string":
    case "bytes":
      return "VALUE_STRING";
  }
}

/** Its offsets are indexes of cells. Just inside the container at `index`, `pos` is `-1 - index`. */
export class NodeParser extends SeekableParser {
  private readonly cells: Cell[];

  constructor(
    private readonly format: string,
    private readonly document: FormatDocument,
    settings: StreamSettings,
    /** The value's place in a stream, for the path of an error. */
    place?: number,
  ) {
    super(settings);
    const { root } = document;
    const end = new Cell(-1, undefined, undefined);
    this.cells = root ? [new Cell(-1, place, root.offset, root), end] : [end];
  }

  protected advance(): JsonToken | null {
    return this.closed ? null : this.enter(this.pos < 0 ? this.inside(-1 - this.pos) : this.pos);
  }

  private enter(index: number): JsonToken | null {
    const cell = this.cells[(this.start = index)];
    if (cell.source && !cell.node) this.settle(index);
    const { token } = cell;
    const length = (this.text = cell.text)?.length ?? 0;
    this.pos = token === null ? index : index + 1;
    if (isStart(token)) {
      this.check("maxNestingDepth", this.depth + 1);
      this.open(token === "START_OBJECT");
      this.pos = -1 - index;
    } else if (token === "END_OBJECT" || token === "END_ARRAY") {
      this.depth--;
      this.pos = cell.parent + 1;
    } else if (token === "FIELD_NAME") {
      this.check("maxNameLength", length);
      this.levels[this.depth].name = cell.text!;
    } else this.check(token === "VALUE_STRING" ? "maxStringLength" : "maxNumberLength", length);
    return token;
  }

  private settle(index: number): void {
    try {
      this.cells[index].settle();
    } catch (cause) {
      throw readFault(this.format, cause, this.placeAt(index));
    }
  }

  private check(limit: keyof Limits, size: number): void {
    if (size > this.limits[limit])
      throw new StreamConstraintsError(...pastLimit(this.limits, limit), this.placeAt(this.start));
  }

  /** The index of the first token inside the container at `index`. */
  private inside(index: number): number {
    const { cells } = this;
    const holder = cells[index];
    const node = holder.node!;
    if (holder.first >= 0) return holder.first;
    const first = cells.length;
    const addMark = (token: JsonToken, key?: string, offset = holder.offset): void => {
      cells.push(Object.assign(new Cell(index, key, offset), { token, text: key }));
    };
    const seen = this.settings.refusesRepeats ? new Set<string>() : undefined;
    if (node.kind === "array")
      node.items.forEach((item, at) => cells.push(new Cell(index, at, item.offset ?? holder.offset, item)));
    for (const { key, value, offset = value.offset ?? holder.offset } of node.kind === "object" ? node.entries : []) {
      addMark("FIELD_NAME", key, offset);
      if (seen?.has(key))
        throw new JsonParseError("DUPLICATE_KEY", `The key ${quote(key)} comes twice.`, this.placeAt(cells.length - 1));
      seen?.add(key);
      cells.push(new Cell(index, key, value.offset ?? offset, value));
    }
    addMark(node.kind === "array" ? "END_ARRAY" : "END_OBJECT");
    return (holder.first = first);
  }

  override expect(type: object, property?: object, properties?: readonly object[]): void {
    const { start, token } = this;
    const cell = this.current();
    if (!cell || cell.source === cell.node) return;
    if (cell.expected?.type === type && !properties) return;
    cell.expected = { type, property: property ?? cell.expected?.property, properties } as Expected;
    const taken = isStart(token) ? this.levels[this.depth--].taken : undefined;
    this.settle(start);
    this.token = this.enter(start);
    if (this.token === "START_OBJECT") this.levels[this.depth].taken = this.takeAgain(taken);
  }

  /** The keys that were taken from the object that the parser stands on, among the tokens that it has now. */
  private takeAgain(taken: Taken | undefined): Taken | undefined {
    if (!taken) return undefined;
    const { cells } = this;
    let start = this.inside(this.start);
    while (cells[start].token === "FIELD_NAME" && cells[start].text !== taken.name) start += 2;
    return { ...taken, start, next: this.takeAgain(taken.next) };
  }

  override skipChildren(): this {
    if (!isStart(this.token)) return this;
    this.token = this.token === "START_OBJECT" ? "END_OBJECT" : "END_ARRAY";
    this.added = undefined;
    this.pos = this.start + 1;
    this.depth--;
    return this;
  }

  override getTypeId(): string | undefined {
    return this.current()?.typeId;
  }

  override getObjectId(): string | undefined {
    return this.current()?.objectId;
  }

  /** The cell of the token, unless `addField` put that in. */
  private current(): Cell | undefined {
    const cell = this.cells[this.start];
    return cell.token === this.token ? cell : undefined;
  }

  protected override pathAt(index: number): JsonPath {
    const path: (string | number)[] = [];
    for (let cell = this.cells[index]; cell; cell = this.cells[cell.parent]) {
      if (cell.segment !== undefined) path.push(cell.segment);
    }
    return path.reverse();
  }

  protected locationAt(index: number): JsonLocation | undefined {
    const { offset } = this.cells[index];
    return offset === undefined ? undefined : this.document.locate?.(offset);
  }

  protected passSeparator(): boolean {
    return false;
  }

  protected twin(): NodeParser {
    return new NodeParser(this.format, this.document, this.settings);
  }
}
