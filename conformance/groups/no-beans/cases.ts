import { JsonType } from "@pollock/annotations";
import { TokenBuffer } from "@pollock/core";
import { group } from "../../harness/case.js";

const { cases, twin, reads } = group();
export { cases };

class Countdown {
  *[Symbol.iterator]() {
    yield* [2, 1];
  }
}
class Sized extends Countdown {
  size = 2;
}
class Envelope {
  @JsonType(TokenBuffer) body?: TokenBuffer;
}

twin("an iterable with no properties is an array", new Countdown());
twin("an iterable with a property is an object", new Sized());
reads("a token buffer keeps its tokens", Envelope, {
  reading: (mapper, input) => mapper.writeValueAsString(mapper.readValue(input, Envelope)),
});
