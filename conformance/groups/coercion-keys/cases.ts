import { t, type TypeRef } from "@pollock/annotations";
import { group } from "../../harness/case.js";

const { cases, reads } = group();
export { cases };

const row = (name: string, key: TypeRef): void => reads(name, t.map(key, t.int));

row("String", String);
row("Boolean", Boolean);
row("Integer", t.int);
row("Long", t.long);
// A Map has no negative zero among its keys.
reads("Double", t.map(t.double, t.int), { instead: { '{"-0":1}': "{0: 1}" } });
row("BigInteger", BigInt);
row("BigDecimal", t.decimal);
row("Date", Date);
row("URL", URL);
row("byte[]", Uint8Array);
row("enum", t.enum(["RED", "GREEN"]));
