// Values with no class: plain data, trees and tokens.
import { ArrayNode, JsonNode, ObjectNode } from "@pollock/core";
import {
  nodeOf,
  quickBoolean,
  quickDouble,
  quickString,
  quote,
  readNode,
  type SeekableParser,
  setKey,
  TokenRecorder,
} from "@pollock/core/internal";
import type { WireForm } from "../../api.js";
import type { Request } from "../../engine/engine.js";
import type { QuickReader } from "../../engine/lane.js";
import { InvalidDefinitionError } from "../../errors.js";
import { DeserializationFeature } from "../../features.js";
import { classOf, isMap, PLAIN_OBJECT, resolveType } from "../../model/types.js";
import { OwnReader, type Reader } from "../codec.js";
import type { Reading } from "../context.js";
import { LONG } from "../scalars/numbers.js";
import { ScalarReader } from "../scalars/reader.js";

export const needsType = (subject: string): string =>
  `${subject} holds an object, and its type is not known: state it with @JsonType (t.unknown for plain data).`;

export class PlainReader extends OwnReader {
  private readonly bigInts: boolean;
  private readonly longs: boolean;
  /** The member that has no type, and so takes no object. */
  private readonly untyped: string | undefined;

  constructor(request: Request<"deserializer">) {
    super();
    this.bigInts = request.isEnabled(DeserializationFeature.USE_BIG_INTEGER_FOR_INTS);
    this.longs = !this.bigInts && request.isEnabled(DeserializationFeature.USE_LONG_FOR_INTS);
    this.untyped = request.type.kind === "untyped" ? (request.property?.label ?? "A member") : undefined;
  }

  deserialize(p: SeekableParser, c: Reading): unknown {
    switch (p.token) {
      case "VALUE_STRING":
        return p.text;
      case "VALUE_NUMBER_INT":
        if (this.bigInts) return BigInt(p.getText());
        if (!this.longs) return p.getNumberValue();
        return new ScalarReader(LONG).deserialize(p, c);
      case "VALUE_NUMBER_FLOAT":
        return p.getDoubleValue();
      case "START_OBJECT": {
        if (this.untyped) throw new InvalidDefinitionError(needsType(this.untyped));
        const object = {};
        while (p.nextToken() === "FIELD_NAME") {
          const key = p.text!;
          p.nextToken();
          setKey(object, key, this.deserialize(p, c));
        }
        return object;
      }
      case "START_ARRAY": {
        const items: unknown[] = [];
        while (p.nextToken() !== "END_ARRAY") items.push(this.deserialize(p, c));
        return items;
      }
      default:
        return p.token === "VALUE_NULL" ? null : p.token === "VALUE_TRUE";
    }
  }

  /** An object merges into an object and an array into an array, each by its run-time type. */
  update(p: SeekableParser, c: Reading, target: unknown): unknown {
    const isArray = Array.isArray(target);
    if (this.untyped || p.token !== (isArray ? "START_ARRAY" : "START_OBJECT")) return this.deserialize(p, c);
    const type = isMap(target) ? Map : classOf(target as object);
    if (!isArray && type !== Object && type !== Map) return this.deserialize(p, c);
    return c.merge(c.engine.findRoot("deserializer", type === Object ? PLAIN_OBJECT : resolveType(type)), p, target);
  }

  getEmptyValue(): null {
    return null;
  }

  quick(): QuickReader | undefined {
    if (this.bigInts || this.longs) return undefined;
    return (p, i) => quickString(p, i) ?? quickDouble(p, i) ?? quickBoolean(p, i);
  }

  wireForm(): WireForm {
    return this.untyped ? { not: { type: "object" } } : {};
  }
}

class TreeReader extends OwnReader {
  constructor(private readonly type: "object" | "array" | undefined) {
    super();
  }

  deserialize(p: SeekableParser, c: Reading): JsonNode {
    const { type } = this;
    if (type && p.token !== `START_${type.toUpperCase()}`) throw c.mismatch(p, `an ${type}`);
    const refuse = (name: string): never => {
      throw c.fault(p, p.start, `The key ${quote(name)} comes twice.`, "DUPLICATE_KEY", -1);
    };
    return readNode(p, c.isEnabled(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY) ? refuse : undefined);
  }

  update(p: SeekableParser, c: Reading, target: unknown): JsonNode {
    const node = this.deserialize(p, c);
    if (!merges(target, node)) return node;
    c.change(c.isHolding, () => {
      const undos: (() => unknown)[] = [];
      mergeNodes(target as JsonNode, node, undos);
      return () => undos.reverse().forEach((undo) => undo());
    });
    return target as JsonNode;
  }

  getNullValue(): JsonNode | null {
    return this.type ? null : nodeOf(null);
  }

  wireForm(): WireForm {
    return this.type ? { type: this.type } : {};
  }
}

const merges = (old: unknown, node: JsonNode): boolean =>
  node instanceof ObjectNode ? old instanceof ObjectNode : node instanceof ArrayNode && old instanceof ArrayNode;

/** Adds what takes each change back to `undos`. */
function mergeNodes(old: JsonNode | null, node: JsonNode, undos: (() => unknown)[]): JsonNode {
  if (!merges(old, node)) return node;
  if (old instanceof ArrayNode) {
    const items = [...old];
    undos.push(() => old.removeAll().addAll(items));
    return old.addAll(node);
  }
  const object = old as ObjectNode;
  for (const [name, child] of node.properties()) {
    const before = object.get(name);
    object.set(name, mergeNodes(before, child, undos));
    undos.push(() => (before ? object.set(name, before) : object.remove(name)));
  }
  return object;
}

class TokenReader extends OwnReader {
  deserialize(p: SeekableParser): TokenRecorder {
    const buffer = new TokenRecorder(p.settings);
    buffer.copyCurrentStructure(p);
    return buffer;
  }
}

export function plainReaderFor(request: Request<"deserializer">): Reader | undefined {
  const { kind, class: type } = request.type;
  if (type === TokenRecorder) return new TokenReader();
  if (kind === "unknown" || kind === "untyped") return new PlainReader(request);
  const shape = type === ObjectNode ? "object" : type === ArrayNode ? "array" : undefined;
  return shape || type === JsonNode ? new TreeReader(shape) : undefined;
}
