// Collects what the codecs write as a format's nodes.
import { CheckedGenerator, type StreamSettings } from "@pollock/core/internal";
import type { BeanProperty, ResolvedType } from "../api.js";
import type { FormatSpec, OutputEntry, OutputNode } from "./api.js";

export class NodeGenerator extends CheckedGenerator {
  private readonly root: OutputNode[] = [];
  /** What each open container holds so far. */
  private readonly open: (OutputNode[] | OutputEntry[])[] = [this.root];
  /** The entry that waits for its value. */
  private entry: Omit<OutputEntry, "value"> | undefined;
  /** What has been said of the next key or value. */
  private type: ResolvedType | undefined;
  private property: BeanProperty | undefined;
  private typeId: string | undefined;
  private objectId: string | undefined;
  /** The key of a type id that was declined, until it is clear whether the next object starts with it. */
  private typeKey: string | undefined;
  private readonly objectIds = new Set<string>();
  /** The least that the value would take in any format, which bounds the memory of one that never ends. */
  private size = 0;

  constructor(
    settings: StreamSettings,
    private readonly spec: FormatSpec,
  ) {
    super(settings);
  }

  result(): OutputNode {
    this.checkComplete();
    return this.root[0];
  }

  override describe(type: object | undefined, property?: object): void {
    this.type = type as ResolvedType | undefined;
    this.property = property as BeanProperty | undefined;
  }

  override writeTypeId(id: string, key: string): boolean {
    // A value has one place for an id, so those of further levels are keys.
    const isNative = !!this.spec.hasTypeIds && this.typeId === undefined;
    if (isNative) this.typeId = id;
    else this.typeKey = key;
    return isNative;
  }

  override writeObjectId(id: string): boolean {
    if (this.spec.hasObjectIds) this.objectIds.add((this.objectId = id));
    return !!this.spec.hasObjectIds;
  }

  override writeObjectRef(id: string): boolean {
    // An id that went under a key, as that of an unwrapped value does, has no node to refer to.
    const isNative = this.objectIds.has(id);
    if (isNative) this.writeNode({ kind: "reference", id });
    return isNative;
  }

  override writeBinary(value: Uint8Array): void {
    if (value?.[Symbol.toStringTag] === "Uint8Array") this.writeNode({ kind: "bytes", value }, value.length);
    else super.writeBinary(value);
  }

  private writeNode(node: OutputNode, size?: number): void {
    this.state = this.openSlot() & 7;
    this.add(node, size);
  }

  private add(node: OutputNode, size = 1): void {
    const { type, typeId, objectId, entry } = this;
    if ((this.size += size) > this.limits.maxDocumentLength) throw this.pastLimit("maxDocumentLength");
    const value: OutputNode = Object.assign(
      node,
      type && { type },
      typeId !== undefined && { typeId },
      objectId !== undefined && { objectId },
    );
    if (node.kind !== "object") this.typeKey = undefined;
    (this.open.at(-1) as object[]).push(entry ? Object.assign(entry, { value }) : value);
    this.type = this.typeId = this.objectId = this.entry = undefined;
  }

  protected putSeparator(): void {}

  protected putStart(isObject: boolean): void {
    const held: never[] = [];
    this.add(isObject ? { kind: "object", entries: held } : { kind: "array", items: held });
    this.open.push(held);
  }

  protected putEnd(): void {
    this.open.pop();
  }

  protected putName(key: string): void {
    const { property, type: keyType } = this;
    this.entry = {
      key,
      ...(property && { property }),
      ...(keyType && { keyType }),
      ...(key === this.typeKey && { isTypeId: true }),
    };
    this.type = this.property = this.typeKey = undefined;
  }

  protected putString(text: string): void {
    this.add({ kind: "string", text }, text.length);
  }

  protected putNumber(value: number | string): void {
    this.add({ kind: this.settings.quotesNumbers ? "string" : "number", text: String(value) });
  }

  protected putLiteral(value: boolean | null): void {
    this.add(value === null ? { kind: "null" } : { kind: "boolean", value });
  }

  protected putRaw(json: string): void {
    this.copyRaw(json);
  }
}
