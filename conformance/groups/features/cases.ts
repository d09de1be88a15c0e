import { JsonType, t } from "@pollock/annotations";
import { DeserializationFeature, MapperFeature, SerializationFeature } from "@pollock/databind";
import { group, map, set } from "../../harness/case.js";

const { cases, twin } = group();
export { cases };

class Empty {}
class Nested {
  @JsonType(t.array(t.unknown)) list = [1, [], {}, { a: [2, 3] }];
  @JsonType(t.record(t.unknown)) map = { k: { n: null } };
}
twin("INDENT_OUTPUT", new Nested(), { enable: [SerializationFeature.INDENT_OUTPUT] });
twin("the default pretty printer", [{ a: 1 }, { b: "x" }], {
  type: t.unknown,
  writer: (w) => w.withDefaultPrettyPrinter(),
});
twin("an empty class is refused", new Empty());
twin("FAIL_ON_EMPTY_BEANS off", new Empty(), { disable: [SerializationFeature.FAIL_ON_EMPTY_BEANS] });
twin("WRITE_DATES_AS_TIMESTAMPS off", [new Date(1700000000120), new Date(-1)], {
  type: t.array(Date),
  disable: [SerializationFeature.WRITE_DATES_AS_TIMESTAMPS],
});
twin("a date key is text", new Map([[new Date(5), 1]]), { type: t.map(Date, t.int) });
twin("WRITE_DATE_KEYS_AS_TIMESTAMPS", new Map([[new Date(5), 1]]), {
  type: t.map(Date, t.int),
  enable: [SerializationFeature.WRITE_DATE_KEYS_AS_TIMESTAMPS],
});
twin("ORDER_MAP_ENTRIES_BY_KEYS sorts strings by code unit", map({ b: 1, a: 2, B: 3 }), {
  type: t.map(String, t.int),
  enable: [SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS],
});
twin("ORDER_MAP_ENTRIES_BY_KEYS sorts numbers by size", new Map().set(10, 1).set(9, 2).set(-1, 3), {
  type: t.map(t.int, t.int),
  enable: [SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS],
});
twin("WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED", [[1], [], [2, 3]], {
  type: t.array(t.array(t.int)),
  enable: [
    SerializationFeature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED,
    DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY,
  ],
});
twin("USE_BIG_INTEGER_FOR_INTS", [1, 2.5], {
  type: t.unknown,
  enable: [DeserializationFeature.USE_BIG_INTEGER_FOR_INTS],
});
twin("USE_LONG_FOR_INTS", [1, 2.5], { type: t.unknown, enable: [DeserializationFeature.USE_LONG_FOR_INTS] });
twin("ACCEPT_FLOAT_AS_INT on", 1, { type: t.int, enable: [DeserializationFeature.ACCEPT_FLOAT_AS_INT] });
twin("FAIL_ON_TRAILING_TOKENS off", [1], {
  type: t.array(t.int),
  disable: [DeserializationFeature.FAIL_ON_TRAILING_TOKENS],
});
twin("FAIL_ON_TRAILING_TOKENS on", [1], {
  type: t.array(t.int),
  enable: [DeserializationFeature.FAIL_ON_TRAILING_TOKENS],
});

class Loop {
  n = 1;
  @JsonType(() => Loop) self: Loop | null = null;
}
const loop = new Loop();
twin("WRITE_SELF_REFERENCES_AS_NULL", set(loop, { self: loop }), {
  disable: [SerializationFeature.FAIL_ON_SELF_REFERENCES],
  enable: [SerializationFeature.WRITE_SELF_REFERENCES_AS_NULL],
});

class Sink {
  a = 1;
  set b(b: number) {
    this.a = b;
  }
}
twin("a lone setter is read", new Sink());
twin("AUTO_DETECT_SETTERS off", new Sink(), { disable: [MapperFeature.AUTO_DETECT_SETTERS] });

class Plain {
  a = 1;
}
twin("a reader and a writer switch features for themselves", new Plain(), {
  writer: (w) => w.with(SerializationFeature.WRAP_ROOT_VALUE),
  reader: (r) => r.without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES),
});
twin("indent × root name: the wrapper is laid out too", new Plain(), {
  enable: [
    SerializationFeature.INDENT_OUTPUT,
    SerializationFeature.WRAP_ROOT_VALUE,
    DeserializationFeature.UNWRAP_ROOT_VALUE,
  ],
});
