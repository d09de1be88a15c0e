import { annotate, JsonType, t, type TypeRef } from "@pollock/annotations";
import { group } from "../../harness/case.js";

const { cases, reads } = group();
export { cases };

class Bean {
  @JsonType(t.int) a = 0;
}

function row(name: string, type: TypeRef): void {
  class Box {
    v: unknown = null;
  }
  reads(name, annotate(Box, { members: { v: [JsonType(type)] } }));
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
row("byte[]", Uint8Array);
row("enum", t.enum(["RED", "GREEN"]));
row("list of Integer", t.array(t.int));
row("list of String", t.array(String));
row("map", t.map(String, t.int));
row("bean", Bean);
