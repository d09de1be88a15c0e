// The expected texts are what Jackson 2.23 writes.
import { JsonFormat, JsonType, Shape, t } from "@pollock/annotations";
import { JsonMappingError, SerializationFeature } from "@pollock/databind";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { eachEngine, thrown } from "../../../../test/support/engines.js";

const PLAIN = { enable: [SerializationFeature.WRITE_BIGDECIMAL_AS_PLAIN] };

eachEngine(test, "a plain decimal has no exponent, and keeps its places", (newMapper) => {
  const values = ["1E+3", "1.5E-7", "-1.50E+1", "12.50", "0E+3", "0E-3", "1.25e1"];
  const text = newMapper(PLAIN).writerFor(t.array(t.decimal)).writeValueAsString(values);
  assert.is(text, "[1000,0.00000015,-15.0,12.50,0,0.000,12.5]");
});

eachEngine(test, "a decimal in a string is plain too, and a key is not", (newMapper) => {
  class Priced {
    @JsonFormat({ shape: Shape.STRING }) @JsonType(t.decimal) text = "1E+2";
    @JsonType(t.map(t.decimal, t.int)) keyed = new Map([["1E+2", 1]]);
  }
  assert.is(newMapper(PLAIN).writeValueAsString(new Priced()), '{"text":"100","keyed":{"1E+2":1}}');
});

eachEngine(test, "a huge exponent is refused, and never expanded", (newMapper) => {
  for (const value of ["1E+99999", "1e999999999", "1e-999999999"]) {
    const error = thrown(() => newMapper(PLAIN).writerFor(t.array(t.decimal)).writeValueAsString([value]));
    assert.instance(error, JsonMappingError);
    assert.is(error.pointer, "/0");
  }
});

test.run();
