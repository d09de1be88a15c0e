import { annotate, JsonType, t, type TypeRef } from "@pollock/annotations";
import { group } from "../../harness/case.js";

const { cases, reads } = group();
export { cases };

class Bean {
  @JsonType(t.int) a = 0;
}

function row(name: string, type: TypeRef, instead?: Record<string, string>): void {
  class Box {
    v: unknown = null;
  }
  reads(name, annotate(Box, { members: { v: [JsonType(type)] } }), { instead });
}

row("String", String);
row("Boolean", Boolean);
row("Integer", t.int);
row("Long", t.long);
row("Double", t.double);
row("BigInteger", BigInt);
row("BigDecimal", t.decimal);
row("Date", Date);
row("URL", URL);
// Jackson calls some bad Base64 malformed JSON, which has no path; and it reads a null byte as 0.
row("byte[]", Uint8Array, {
  ...Object.fromEntries(["x", "0", "1", "false"].map((text) => [`{"v":"${text}"}`, "!MismatchedInputError at /v"])),
  '{"v":[null]}': "!MismatchedInputError at /v/0",
});
row("enum", t.enum(["RED", "GREEN"]));
row("list of Integer", t.array(t.int));
row("list of String", t.array(String));
row("map", t.map(String, t.int));
row("bean", Bean);
