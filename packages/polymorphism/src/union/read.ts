import { t } from "@pollock/annotations";
import type { JsonParser } from "@pollock/core";
import {
  type CodecRequest,
  type DeserializationContext,
  type JsonDeserializer,
  type PickedCodec,
  type ReadShortcut,
  type WireForm,
  withReadShortcut,
} from "@pollock/databind";
import { listed } from "../classes.js";
import { requiredKeys } from "../deduce.js";
import { keysOf, spelling, takesAnyCase } from "../keys.js";
import { holderOf } from "./held.js";
import { type Owners, ownersOf } from "./kinds.js";
import { formOfUnion, type Kind, type Member, membersOf, namesOf, spelled } from "./members.js";
import { Objects, outlineOf } from "./objects.js";

type Request = CodecRequest<JsonDeserializer>;
type Readable = Member<JsonDeserializer>;

/** The value of the token; null for all that is no string, number or boolean. */
function scalarAt(parser: JsonParser): string | number | boolean | null {
  const token = parser.currentToken();
  if (token === "VALUE_STRING") return parser.getText();
  if (token === "VALUE_NUMBER_INT" || token === "VALUE_NUMBER_FLOAT") return parser.getDoubleValue();
  return token === "VALUE_TRUE" || (token === "VALUE_FALSE" ? false : null);
}

/** Picks the member for a value, without reading any of it as that member. */
class Chooser {
  readonly members: readonly Readable[];
  readonly holder: (value: unknown) => Readable | undefined;
  private readonly owners: Owners<Readable>;
  private readonly objects: Objects<Readable>;
  private readonly anyCase: boolean;
  /** The one enum that has names, which has its own rules for a name that it does not know. */
  private readonly onlyEnum: Readable | undefined;

  constructor(private readonly request: Request) {
    const members = (this.members = membersOf(request));
    this.anyCase = takesAnyCase(request, "PROPERTIES");
    this.owners = ownersOf(request, members, true);
    const fold = (keys: Iterable<string>): string[] => Array.from(keys, (key) => this.fold(key));
    const outlines = this.owners.byKind.object.map((member) => {
      const { codec, keys = [] } = member;
      const properties = codec.getProperties?.() ?? [];
      return outlineOf(member, properties, (each) => fold(keysOf(each)), requiredKeys(codec).map(fold), fold(keys));
    });
    this.objects = new Objects(request, outlines);
    this.holder = holderOf(request, members);
    const enums = this.having("string").filter(({ type }) => type.kind === "enum");
    this.onlyEnum = enums.length === 1 ? enums[0] : undefined;
  }

  private fold(key: string): string {
    return this.anyCase ? key.toLowerCase() : key;
  }

  /** The members that have single values of a kind. */
  private having(kind: Kind): Readable[] {
    const entries = [...this.owners.byValue].filter(([value]) => typeof value === kind);
    return [...new Set(entries.map(([, member]) => member))];
  }

  pick(parser: JsonParser, context: DeserializationContext, current?: Readable): Readable {
    const token = parser.currentToken();
    const { byKind } = this.owners;
    if (token === "START_OBJECT" && byKind.object.length > 1) return this.ofObject(parser, context, current);
    const member =
      token === "START_OBJECT" ? byKind.object[0] : token === "START_ARRAY" ? byKind.array[0] : this.ofScalar(parser);
    if (member) return member;
    throw context.mismatch(parser, `one of ${namesOf(this.members)}`);
  }

  private ofScalar(parser: JsonParser): Readable | undefined {
    const { byKind, byValue } = this.owners;
    const value = scalarAt(parser);
    const exact = byValue.get(value);
    if (exact) return exact;
    // An enum would take digits for an index, which is a coercion.
    if (typeof value === "string") return byKind.string[0] ?? (/^\s*-?\d+\s*$/.test(value) ? undefined : this.onlyEnum);
    if (typeof value !== "number") return byKind.boolean[0];
    const whole = parser.hasToken("VALUE_NUMBER_INT") ? byKind.integer[0] : undefined;
    return whole?.type.kind === "int" && (value | 0) !== value
      ? (byKind.number[0] ?? whole)
      : (whole ?? byKind.number[0]);
  }

  private ofObject(parser: JsonParser, context: DeserializationContext, current?: Readable): Readable {
    const { objects } = this;
    const { tag } = objects;
    const tagged =
      tag &&
      parser.peekField(
        spelling(parser, tag.key, this.anyCase),
        (at) =>
          tag.owners.get(scalarAt(at)) ??
          context.mismatch(at, `one of ${listed([...tag.owners.keys()].map(spelled).sort())}`),
      );
    if (tagged instanceof Error) throw tagged;
    if (tagged) return tagged;
    const entries = new Map<string, unknown>();
    const start = parser.bookmark();
    for (let name; (name = parser.nextFieldName()) !== null; parser.skipChildren()) {
      const key = this.fold(name);
      parser.nextToken();
      if (objects.keys.has(key) && !entries.has(key)) entries.set(key, scalarAt(parser));
    }
    parser.rewind(start);
    const member = objects.pick(entries, current);
    if (member) return member;
    throw context.mismatch(parser, `an object whose keys fit exactly one of ${namesOf(this.owners.byKind.object)}`);
  }

  shortcut(): ReadShortcut {
    const { byKind } = this.owners;
    const only = (kind: Kind, general = byKind[kind]): JsonDeserializer | undefined => {
      const all = [...general, ...this.having(kind)];
      return all.length === 1 ? all[0].codec : undefined;
    };
    return {
      string: only("string"),
      number: only("number", byKind.integer),
      boolean: only("boolean"),
      array: only("array"),
      object: byKind.object.length > 1 ? this.dispatch() : only("object"),
    };
  }

  private dispatch(): ReadShortcut["object"] {
    const { tag } = this.objects;
    if (!tag || this.anyCase) return undefined;
    const picks = new Map<unknown, PickedCodec>();
    // A codec of the program's own may ask the parser for more than a shortcut gives it.
    for (const [value, { codec }] of tag.owners) if (codec.getProperties) picks.set(value, { codec, keepsKey: true });
    const values = [...tag.owners.keys()] as [string];
    const isText = values.every((value) => typeof value === "string");
    return {
      key: tag.key,
      codec: isText ? undefined : this.request.find(t.literal(...values)),
      pick: (value) => picks.get(value),
    };
  }
}

class UnionDeserializer implements JsonDeserializer {
  #chooser: Chooser | undefined;

  constructor(private readonly request: Request) {
    withReadShortcut(this, () => this.chooser.shortcut());
  }

  /** It is made at first use, since a member may hold the union itself. */
  private get chooser(): Chooser {
    return (this.#chooser ??= new Chooser(this.request));
  }

  deserialize(parser: JsonParser, context: DeserializationContext): unknown {
    return this.chooser.pick(parser, context).codec.deserialize(parser, context);
  }

  /** Input for the member that the target is gets merged; input for another replaces the target. */
  update(parser: JsonParser, context: DeserializationContext, target: unknown): unknown {
    const current = this.chooser.holder(target);
    const member = this.chooser.pick(parser, context, current);
    const { codec } = member;
    return member === current && codec.update
      ? codec.update(parser, context, target)
      : codec.deserialize(parser, context);
  }

  wireForm(): WireForm {
    return formOfUnion(this.request);
  }
}

export const unionDeserializer = (request: Request): JsonDeserializer | undefined =>
  request.type.kind === "union" ? new UnionDeserializer(request) : undefined;
