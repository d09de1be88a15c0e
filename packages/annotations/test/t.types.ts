import { annotate, bundle, defineAnnotation, type Infer, JsonType, t, type TypeRef } from "@pollock/annotations";
import { JsonNode } from "@pollock/core";
import { same } from "./expect.js";

declare function read<R extends TypeRef>(type: R): Infer<R>;
declare function typeOf<T>(value: T): { is<Expected>(proof: Parameters<typeof same<T, Expected>>[0]): void };

class User {
  name = "";
}
class Page<T> {
  items: T[] = [];
}
abstract class Shape {
  abstract area(): number;
}
class Money {
  private constructor(readonly cents: bigint) {}
}
enum Size {
  S,
  M,
}
enum Colour {
  Red = "red",
  Blue = "blue",
}
const State = { Open: "open", Shut: "shut" } as const;

// Scalars
typeOf(read(String)).is<string>(true);
typeOf(read(Number)).is<number>(true);
typeOf(read(Boolean)).is<boolean>(true);
typeOf(read(t.int)).is<number>(true);
typeOf(read(t.double)).is<number>(true);
typeOf(read(t.long)).is<bigint>(true);
typeOf(read(BigInt)).is<bigint>(true);
typeOf(read(t.decimal)).is<string>(true);
typeOf(read(Date)).is<Date>(true);
typeOf(read(URL)).is<URL>(true);
typeOf(read(Uint8Array)).is<Uint8Array>(true);
typeOf(read(t.unknown)).is<unknown>(true);
typeOf(read(JsonNode)).is<JsonNode>(true);
// @ts-expect-error the check itself can fail
typeOf(read(t.long)).is<number>(true);

// Enums
typeOf(read(t.enum(Size))).is<Size>(true);
typeOf(read(t.enum(Size, { by: "value", default: Size.S }))).is<Size>(true);
typeOf(read(t.enum(Colour))).is<Colour>(true);
typeOf(read(t.enum(State, { default: "open" }))).is<"open" | "shut">(true);
typeOf(read(t.enum(["a", "b"]))).is<"a" | "b">(true);
// @ts-expect-error the default is no member
t.enum(["a", "b"], { default: "c" });
// @ts-expect-error the default is of another enum
t.enum(Colour, { default: Size.S });
// @ts-expect-error there is no such way to write a member
t.enum(Size, { by: "index" });

// Containers
typeOf(read(t.array(User))).is<User[]>(true);
typeOf(read(t.set(t.long))).is<Set<bigint>>(true);
typeOf(read(t.tuple(String, t.int, () => User))).is<[string, number, User]>(true);
typeOf(read(t.map(t.int, t.array(Date)))).is<Map<number, Date[]>>(true);
typeOf(read(t.record(Boolean))).is<Record<string, boolean>>(true);
typeOf(read(t.array(t.nullable(String)))).is<(string | null)[]>(true);
// @ts-expect-error a name is no type
t.array("string");
// @ts-expect-error an instance is no type
t.array(new User());

// Plain objects
typeOf(read(t.object({ id: t.long, user: () => User }))).is<{ id: bigint; user: User }>(true);
typeOf(read(t.object({ a: t.optional(String), b: t.nullable(t.int) }))).is<{ a?: string; b: number | null }>(true);
typeOf(read(t.object({ a: t.nullable(t.optional(String)) }))).is<{ a?: string | null }>(true);
typeOf(read(t.object({ a: t.optional(t.nullable(String)) }))).is<{ a?: string | null }>(true);
typeOf(read(t.object({ a: () => t.optional(User) }))).is<{ a?: User }>(true);
typeOf(read(t.object({ a: t.object({ b: t.unknown }) }))).is<{ a: { b: unknown } }>(true);

// Classes
typeOf(read(User)).is<User>(true);
typeOf(read(Shape)).is<Shape>(true);
typeOf(read(Money)).is<Money>(true);
typeOf(read(() => User)).is<User>(true);
typeOf(read(() => t.array(User))).is<User[]>(true);
typeOf(read(t.generic(Page, User))).is<Page<any>>(true);
typeOf(read(t.generic(() => Page, User))).is<Page<any>>(true);
typeOf(read(t.generic<Page<User>>(Page, User))).is<Page<User>>(true);
typeOf(read(t.variable(0))).is<unknown>(true);

// Annotations of one's own
const Redacted = defineAnnotation<{ mask?: string }>("Redacted");
const Column = defineAnnotation<{ name: string }>("Column");
const Compact = bundle(Redacted(), Column({ name: "a" }), JsonType(t.int));
const Annotated = annotate(User, {
  class: [Compact()],
  members: { name: [JsonType(String), Redacted({ mask: "*" })] },
});
same<typeof Annotated, typeof User>(true);
// @ts-expect-error the option has another type
Redacted({ mask: 1 });
// @ts-expect-error a required option is missing
Column();
// @ts-expect-error there is no such section
annotate(User, { fields: {} });
