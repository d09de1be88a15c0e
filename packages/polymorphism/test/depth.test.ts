import { Id, JsonType, JsonTypeInfo, JsonTypeName } from "@pollock/annotations";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { fails, withTypes } from "./support.js";

@JsonTypeInfo({ use: Id.NAME, property: "t" })
@JsonTypeName("n")
class Nest {
  @JsonType(() => Nest) n?: Nest;
  @JsonType(Boolean) on?: boolean;
}

const ID_FIRST = ['{"t":"n","n":', "}"];
const ID_LAST = ['{"n":', ',"t":"n"}'];
const nested = ([open, close]: string[], depth: number) => `${open.repeat(depth)}null${close.repeat(depth)}`;

function attempt(action: () => unknown): unknown {
  try {
    return action();
  } catch (error: any) {
    assert.is(error.code, "MAX_NESTING_DEPTH");
    return undefined;
  }
}

// V8 ends the process if the stack runs out while it compiles a regular expression, which it does on first use.
// So this test comes first; and the bad id has the code that handles errors compiled, or it would not run that deep.
withTypes(test, "running out of stack after an ordinary error does not end the process", (mapper) => {
  fails(() => mapper.readValue('{"t":"x"}', Nest), "InvalidTypeIdError", /"x"/);
  fails(() => mapper.readValue(nested(ID_FIRST, 10_000), Nest), "StreamConstraintsError", /maxNestingDepth/);
});

withTypes(test, "pitfall: 10,000 levels give a StreamConstraintsError, with the id first or last", (mapper) => {
  for (const spelling of [ID_FIRST, ID_LAST]) {
    fails(() => mapper.readValue(nested(spelling, 10_000), Nest), "StreamConstraintsError", /maxNestingDepth/);
    assert.is(mapper.writeValueAsString(mapper.readValue(nested(spelling, 500), Nest)), nested(ID_FIRST, 500));
  }
});

withTypes(test, "a value that needs a regular expression is safe at every depth", (mapper) => {
  const read = (depth: number) =>
    mapper.readValue(nested(ID_FIRST, depth).replace("null", '{"t":"n","on":"true"}'), Nest);
  let depth = 999;
  while (!attempt(() => read(depth))) depth--;
  assert.ok(depth >= 500);
});

test.run();
