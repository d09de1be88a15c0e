import { t } from "@pollock/annotations";
import { type JsonError, JsonNode, ObjectNode } from "@pollock/core";
import { ObjectMapper, type ObjectReader, SimpleModule } from "@pollock/databind";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<T>(value: T): { is<Expected>(proof: Same<T, Expected>): void };

class User {
  name = "";
}
class Page<T> {
  items: T[] = [];
}
class Money {
  private constructor(readonly cents: bigint) {}
}
const mapper = new ObjectMapper();

// Reading
typeOf(mapper.readValue("")).is<unknown>(true);
typeOf(mapper.readValue("", User)).is<User>(true);
typeOf(mapper.readValue("", () => User)).is<User>(true);
typeOf(mapper.readValue("", Money)).is<Money>(true);
typeOf(mapper.readValue(new Uint8Array(), String)).is<string>(true);
typeOf(mapper.readValue(new ArrayBuffer(0), t.long)).is<bigint>(true);
typeOf(mapper.readValue("", t.map(t.int, t.array(User)))).is<Map<number, User[]>>(true);
typeOf(mapper.readValue("", t.enum(["a", "b"]))).is<"a" | "b">(true);
typeOf(mapper.readValue("", t.object({ id: t.long, at: t.optional(Date) }))).is<{ id: bigint; at?: Date }>(true);
typeOf(mapper.readValue("", t.literal("a", 1, true))).is<"a" | 1 | true>(true);
typeOf(
  mapper.readValue(
    "",
    t.union(String, () => User, t.array(t.float)),
  ),
).is<string | User | number[]>(true);
typeOf(mapper.readValue("", t.nonNull(t.nullable(t.uuid)))).is<string>(true);
typeOf(mapper.readValue("", t.object({ a: t.nonNull(t.optional(t.int)) }))).is<{ a?: number }>(true);
typeOf(mapper.readValue("", t.enum(["a", "b"], { aliases: { A: "a" }, unknown: "null" }))).is<"a" | "b">(true);
typeOf(mapper.readValue("", t.generic<Page<User>>(Page, User))).is<Page<User>>(true);
typeOf(mapper.readValue("", JsonNode)).is<JsonNode>(true);
// @ts-expect-error the check itself can fail
typeOf(mapper.readValue("", User)).is<any>(true);
// @ts-expect-error a parsed value is no input
mapper.readValue({}, User);
// @ts-expect-error a name is no type
mapper.readValue("", "User");

// Readers
const reader = mapper.readerFor(User);
typeOf(reader.withView(User).withMixIn(User, Page).at("/a")).is<ObjectReader<User>>(true);
typeOf(reader.forType(t.set(Date)).readValue("")).is<Set<Date>>(true);
typeOf(reader.readValues("")).is<AsyncIterableIterator<User>>(true);
typeOf(mapper.readerForUpdating(new User()).readValue("")).is<User>(true);
const result = reader.tryReadValue("");
if (result.ok) typeOf(result.value).is<User>(true);
else typeOf(result.errors).is<readonly JsonError[]>(true);
// @ts-expect-error there is a value only once `ok` is checked
reader.tryReadValue("").value;

// Converting
typeOf(mapper.convertValue({}, t.array(User))).is<User[]>(true);
typeOf(mapper.treeToValue(mapper.readTree(""), User)).is<User>(true);
typeOf(mapper.updateValue(new User(), {})).is<User>(true);
typeOf(mapper.valueToTree<ObjectNode>({})).is<ObjectNode>(true);
typeOf(mapper.toPlain(new User())).is<unknown>(true);

// Set-up
new SimpleModule().addSerializer(Money, { serialize: (money) => typeOf(money).is<Money>(true) });
// @ts-expect-error the deserializer gives another type
new SimpleModule().addDeserializer(Money, { deserialize: () => new User() });
// @ts-expect-error a feature is a constant
mapper.enable("INDENT_OUTPUT");
