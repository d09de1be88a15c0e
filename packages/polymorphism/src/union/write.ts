import { JsonIgnoreType } from "@pollock/annotations";
import { type CodecRequest, JsonMappingError, type JsonSerializer, withWriteShortcut } from "@pollock/databind";
import { classOf } from "../classes.js";
import { keysOf } from "../keys.js";
import { holderOf } from "./held.js";
import { ownersOf } from "./kinds.js";
import { formOfUnion, type Member, membersOf, namesOf } from "./members.js";
import { outlineOf, refuseTwins } from "./objects.js";

type Request = CodecRequest<JsonSerializer>;

/** The JSON value that a member writes for a primitive, as far as it could be taken for another member's. */
function writtenAs({ type }: Member, value: unknown): unknown {
  if (typeof value === "bigint" || type.kind === "decimal") return Number(value);
  return typeof value === "number" && !Number.isFinite(value) ? String(value) : value;
}

/** Gives the function that finds the codec for a value, or throws. */
function chooserOf(request: Request): (value: unknown) => JsonSerializer {
  const members = membersOf(request);
  const { byKind, byValue } = ownersOf(request, members, false);
  // Classes can be told apart here, but what is written must be readable too.
  if (byKind.object.length > 1) {
    const outlines = byKind.object.map((member) =>
      outlineOf(member, request.introspect(member.type).properties, keysOf, [], [...member.keys!]),
    );
    refuseTwins(request, outlines);
  }
  const holder = holderOf(request, members);
  const allowed = new WeakSet<object>();

  function checkClass(value: object): void {
    const type = classOf(value);
    if (allowed.has(type)) return;
    const ignoring = request.annotationsOf(type).getAnnotation(JsonIgnoreType);
    if (ignoring && ignoring.value !== false)
      throw new JsonMappingError("UNWRITABLE_VALUE", `${type.name} has @JsonIgnoreType, so a t.union cannot write it.`);
    allowed.add(type);
  }

  function checkPrimitive(member: Member, value: unknown): void {
    const written = writtenAs(member, value);
    const other =
      byValue.get(written) ?? (typeof written === "string" && written !== value ? byKind.string[0] : member);
    if (!other || other === member) return;
    throw new JsonMappingError("UNWRITABLE_VALUE", `This value of ${member.name} would be read back as ${other.name}.`);
  }

  return (value) => {
    const member = holder(value);
    if (!member) {
      const type = typeof value === "object" && classOf(value);
      const found = !type ? `a ${typeof value}` : type === Object ? "a plain object" : `an instance of ${type.name}`;
      throw new JsonMappingError(
        "WRONG_TYPE",
        `Expected one of ${namesOf(members)} to write, but found ${found} that fits no single one.`,
      );
    }
    const { kind, class: type } = member.type;
    if (typeof value === "object") {
      if (type) checkClass(value!);
    } else if (kind !== "enum" && kind !== "literal") checkPrimitive(member, value);
    return member.codec;
  };
}

export function unionSerializer(request: Request): JsonSerializer | undefined {
  if (request.type.kind !== "union") return undefined;
  // It is made at first use, since a member may hold the union itself.
  let choose: ReturnType<typeof chooserOf> | undefined;
  const codecOf = (value: unknown): JsonSerializer => (choose ??= chooserOf(request))(value);
  return withWriteShortcut(
    {
      serialize: (value, gen, context) => codecOf(value).serialize(value, gen, context),
      isEmpty: (value, context) => codecOf(value).isEmpty?.(value, context) ?? false,
      wireForm: () => formOfUnion(request),
    },
    (value) => ({ codec: codecOf(value), value }),
  );
}
