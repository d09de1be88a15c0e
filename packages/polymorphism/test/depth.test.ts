import { Id, JsonType, JsonTypeInfo, JsonTypeName } from "@pollock/annotations";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { fails, withTypes } from "./support.js";

@JsonTypeInfo({ use: Id.NAME, property: "t" })
@JsonTypeName("n")
class Nest {
  @JsonType(() => Nest) n?: Nest;
}

const ID_FIRST = ['{"t":"n","n":', "}"];
const ID_LAST = ['{"n":', ',"t":"n"}'];
const nested = ([open, close]: string[], depth: number) => `${open.repeat(depth)}null${close.repeat(depth)}`;

withTypes(test, "pitfall: 10,000 levels give a StreamConstraintsError, with the id first or last", (mapper) => {
  for (const spelling of [ID_FIRST, ID_LAST]) {
    fails(() => mapper.readValue(nested(spelling, 10_000), Nest), "StreamConstraintsError", /maxNestingDepth/);
    assert.is(mapper.writeValueAsString(mapper.readValue(nested(spelling, 500), Nest)), nested(ID_FIRST, 500));
  }
});

// V8 ends the process if the stack runs out while it compiles a regular expression, which it does on first use.
withTypes(test, "running out of stack is an error, wherever in a level it happens", (mapper) => {
  const json = nested(ID_FIRST, 10_000);
  const below = (frames: number): unknown => (frames ? [below(frames - 1)] : mapper.readValue(json, Nest));
  for (let frames = 0; frames < 40; frames++) {
    // A collection drops compiled expressions that have not run for a while.
    for (let round = 0; round < 3; round++) globalThis.gc?.();
    fails(() => below(frames), "StreamConstraintsError", /maxNestingDepth/);
  }
});

test.run();
