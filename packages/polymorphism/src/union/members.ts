// The members of a union, and the JSON that each stands for.
import { Id, JsonTypeInfo } from "@pollock/annotations";
import { type CodecRequest, InvalidDefinitionError, type ResolvedType, type WireForm } from "@pollock/databind";
import { listed, listOf, quote } from "../classes.js";

export type Kind = "string" | "integer" | "number" | "boolean" | "array" | "object";

interface Described {
  wireForm?(): WireForm;
}

export interface Member<Codec = unknown> {
  readonly type: ResolvedType;
  readonly codec: Codec;
  /** For messages. */
  readonly name: string;
  /** The kinds of which any value may be its own, and the single values that are. */
  readonly kinds: Set<Kind>;
  readonly values: Set<unknown>;
  /** The keys that it knows; absent for a map, which knows all. */
  keys: Set<string> | undefined;
}

export const spelled = (value: unknown): string => (typeof value === "string" ? quote(value) : String(value));

/** In alphabetical order, since the order of the members has no meaning. */
export const namesOf = (members: readonly Member[]): string => listed(members.map(({ name }) => name).sort());

function unionFault({ property }: CodecRequest<unknown>, fault: string): InvalidDefinitionError {
  const place = property ? ` of ${property.owner.name}.${property.member}` : "";
  return new InvalidDefinitionError(`The t.union${place} ${fault}.`);
}

export const twinFault = (request: CodecRequest<unknown>, a: Member, b: Member, why: string): Error =>
  unionFault(request, `cannot tell ${[a.name, b.name].sort().join(" from ")}: ${why}`);

function nameOf(request: CodecRequest<unknown>, type: ResolvedType): string {
  if (type.values) return `${type.name}(${listed(type.values.map(spelled))})`;
  if (type.kind !== "object") return type.name;
  const keys = request
    .introspect(type)
    .properties.map(({ member, type: { kind, values } }) =>
      kind === "literal" ? `${member}: ${values!.map(spelled).join(" | ")}` : member,
    );
  return `{ ${listed(keys)} }`;
}

/** Notes what a codec's form admits. Returns false if that is anything at all. */
function claim(member: Member, node: object, seen: Set<object>): boolean {
  if (seen.has(node)) return true;
  seen.add(node);
  const form = (node as Described).wireForm?.() ?? (node as WireForm);
  const { type, properties, propertyNames, $include, anyOf, oneOf, allOf } = form as {
    [keyword in "$include" | "anyOf" | "oneOf" | "allOf"]?: WireForm[];
  } & { type?: Kind | Kind[]; properties?: object; propertyNames?: { const?: string; enum?: string[] } };
  if ("const" in form || form.enum) {
    for (const value of (form.enum as unknown[] | undefined) ?? [form.const]) member.values.add(value);
    return true;
  }
  if (!type && !$include) {
    const parts = anyOf ?? oneOf ?? allOf;
    return !!form.not || !!parts?.every((part) => claim(member, part, seen));
  }
  const kinds = listOf<Kind>(type ?? "object");
  for (const kind of kinds) if ((kind as string) !== "null") member.kinds.add(kind);
  if (!kinds.includes("object")) return true;
  const names = properties ? Object.keys(properties) : listOf(propertyNames?.enum ?? propertyNames?.const);
  if (!names.length && !$include?.length && typeof form.additionalProperties === "object") member.keys = undefined;
  for (const name of names) member.keys?.add(name);
  // What is included gives keys alone. An any-getter's map gives none.
  for (const part of $include ?? []) {
    const inner: Member = { ...member, kinds: new Set(), values: new Set() };
    claim(inner, part, new Set(seen));
  }
  return true;
}

export const formOfUnion = (request: CodecRequest<unknown>): WireForm => ({
  anyOf: [...new Set(request.type.members)].map((type) => request.findHere(type)),
});

function flatten(type: ResolvedType): ResolvedType[] {
  return type.members?.flatMap(flatten) ?? [type];
}

/** The members of the union that is asked for, with those of unions inside it in their place. */
export function membersOf<Codec extends Described>(request: CodecRequest<Codec>): Member<Codec>[] {
  const typeInfo = request.property?.getAnnotation(JsonTypeInfo);
  if (typeInfo && typeInfo.use !== Id.NONE)
    throw unionFault(request, "takes no type id: move @JsonTypeInfo to a class, or give each member a t.literal key");
  const types = new Set(flatten(request.type));
  if (!types.size) throw unionFault(request, "has no members");
  return [...types].map((type) => {
    const codec = request.findHere(type);
    const name = nameOf(request, type);
    const member: Member<Codec> = { type, codec, name, kinds: new Set(), values: new Set(), keys: new Set() };
    if (!codec.wireForm || !claim(member, codec, new Set())) {
      throw unionFault(
        request,
        `cannot tell ${name} from the rest, since it may be any JSON: give its codec a wireForm`,
      );
    }
    if (member.kinds.size || member.values.size) return member;
    throw unionFault(request, `has the member ${name}, which cannot be mapped by itself`);
  });
}
