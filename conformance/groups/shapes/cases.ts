import {
  FormatFeature,
  Include,
  JsonCreator,
  JsonFormat,
  JsonInclude,
  JsonKey,
  JsonPropertyOrder,
  JsonRawValue,
  JsonRootName,
  JsonType,
  JsonValue,
  Mode,
  Shape,
  t,
} from "@pollock/annotations";
import { DeserializationFeature, SerializationFeature } from "@pollock/databind";
import { group, map, set } from "../../harness/case.js";

const { cases, twin } = group();
export { cases };

class Code {
  text = "a";
  @JsonValue() shown() {
    return `#${this.text}`;
  }
  @JsonKey() key() {
    return `k-${this.text}`;
  }
  @JsonCreator({ mode: Mode.DELEGATING, type: String }) static parse(text: string) {
    return set(new Code(), { text });
  }
}
twin("JsonValue writes one member", new Code());
twin("key × value: JsonKey serves keys alone", new Map([[new Code(), new Code()]]), { type: t.map(Code, Code) });

class Word {
  @JsonValue() text = "";
}
class Words {
  @JsonInclude(Include.NON_EMPTY) @JsonType(Word) word = new Word();
  a = 1;
}
twin("value × inclusion: an empty value is left out", new Words());

class Raw {
  @JsonRawValue() json: string | null = '{"a": [1.50]}';
  @JsonRawValue(false) text = "[]";
}
twin("JsonRawValue embeds text as it is", new Raw(), { also: [set(new Raw(), { json: null })] });

class RawValue {
  @JsonValue() @JsonRawValue() json = "[1,2]";
}
twin("raw × value: the class is its text", [new RawValue()], { type: t.array(RawValue) });

const wrapped = { enable: [SerializationFeature.WRAP_ROOT_VALUE, DeserializationFeature.UNWRAP_ROOT_VALUE] };
class Plain {
  a = 1;
}
@JsonRootName("root")
class Rooted {
  a = 1;
}
twin("the root is wrapped in its class's name", new Plain(), wrapped);
twin("JsonRootName names the wrapper", new Rooted(), wrapped);
twin("JsonRootName alone wraps nothing", new Rooted());
twin("withRootName wraps with no feature", new Rooted(), {
  writer: (w) => w.withRootName("data"),
  reader: (r) => r.withRootName("data"),
});

class Quoted {
  @JsonFormat({ shape: Shape.STRING }) @JsonType(t.int) n = 1;
  @JsonFormat({ shape: Shape.STRING }) @JsonType(t.long) id = 9007199254740993n;
  @JsonFormat({ shape: Shape.STRING }) @JsonType(t.double) ratio = 2;
  @JsonFormat({ shape: Shape.STRING }) @JsonType(t.decimal) price = "1.50";
  @JsonFormat({ shape: Shape.STRING }) on = true;
  @JsonFormat({ shape: Shape.STRING }) at = new Date(0);
}
twin("Shape.STRING quotes scalars", new Quoted());

class Numeric {
  @JsonFormat({ shape: Shape.NUMBER }) on = true;
  @JsonFormat({ shape: Shape.NUMBER_INT }) off = false;
  @JsonFormat({ shape: Shape.NUMBER }) at = new Date(5);
  @JsonFormat({ shape: Shape.NUMBER_FLOAT }) @JsonType(t.double) ratio = 2;
  @JsonFormat({ shape: Shape.BOOLEAN }) flag = true;
  @JsonFormat({ shape: Shape.ANY }) any = 1;
  @JsonFormat({ shape: Shape.NATURAL }) natural = 2;
  @JsonFormat({ shape: Shape.SCALAR }) scalar = 3;
}
twin("format × date feature: number shapes override it", new Numeric(), {
  disable: [SerializationFeature.WRITE_DATES_AS_TIMESTAMPS],
});

@JsonFormat({ shape: Shape.ARRAY })
@JsonPropertyOrder(["y", "x"])
@JsonInclude(Include.NON_NULL)
class Row {
  x = 1;
  y = null;
}
class Table {
  @JsonFormat({ shape: Shape.ARRAY }) @JsonType(Plain) list = new Plain();
  @JsonFormat({ shape: Shape.OBJECT }) @JsonType(Row) object = new Row();
}
twin("array shape × inclusion: a null keeps its place", new Row());
twin("a property's shape overrides its class's", new Table());

@JsonFormat({ shape: Shape.ARRAY })
@JsonCreator({ properties: ["from", "to"] })
class Span {
  @JsonType(t.int) from: number;
  @JsonType(t.int) to: number;
  constructor(from: number, to: number) {
    this.from = from;
    this.to = to;
  }
}
twin("array shape × creator: arguments go by position", new Span(1, 2));

const single = [FormatFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY, FormatFeature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED];
class Switched {
  @JsonFormat({ with: single }) @JsonType(t.array(t.int)) on = [1];
  @JsonFormat({ without: single }) @JsonType(t.array(t.int)) off = [2];
  @JsonType(t.array(t.int)) usual = [3];
}
twin("with turns a feature on for a property", new Switched());
twin("format × single values: without overrides the mapper", new Switched(), {
  enable: [
    SerializationFeature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED,
    DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY,
  ],
});

class Sorted {
  @JsonFormat({ with: FormatFeature.WRITE_SORTED_MAP_ENTRIES }) @JsonType(t.map(String, t.int)) a = map({ z: 1, b: 2 });
  @JsonPropertyOrder({ alphabetic: true }) @JsonType(t.record(t.int)) b = { z: 1, b: 2 };
}
twin("a property sorts its map", new Sorted());

class AnyCase {
  @JsonFormat({ with: FormatFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES }) @JsonType(Plain) inner = null;
}
twin("a property's value is read in any case", new AnyCase());
