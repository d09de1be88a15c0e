// The TypeScript half of a cell: the twin of what java.ts and MatrixParts.java declare.
import * as annotations from "@pollock/annotations";
import {
  annotate,
  type Class,
  type Decorator,
  JsonCreator,
  JsonDeserialize,
  JsonProperty,
  JsonType,
  t,
  type TypeRef,
} from "@pollock/annotations";
import type { JsonGenerator, JsonParser } from "@pollock/core";
import { PropertyNamingStrategies } from "@pollock/databind";
import { besides, type Cell, isBoxed, isOnValueClass, joined, type Kind, NONE, parse } from "./table.js";

export class Shown {}
class Hidden {}
class Base {
  b = 5;
}
class Item extends Base {
  @JsonType(t.int) a: number | null = null;
}
class Sub extends Item {}

@JsonType(t.array(t.int))
export class Page extends Array<number | null> {
  total = 40;
}

@JsonType(t.map(String, t.int))
export class Table extends Map<string, number | null> {
  total = 40;
}

const TYPES: Record<Kind, TypeRef> = {
  string: String,
  int: t.int,
  enum: t.enum(["RED", "GREEN"]),
  bytes: Uint8Array,
  date: Date,
  list: t.array(t.int),
  items: t.array(Item),
  map: t.map(String, t.int),
  Page,
  Table,
  Item,
};

type Maker = new (...args: any[]) => any;

const named = (name: string, type: Maker): Maker => Object.defineProperty(type, "name", { value: name });

function valueOf(kind: Kind, type: Maker, isFull: boolean): unknown {
  const filled = <T>(container: T, fill: (container: T) => unknown): T => (isFull && fill(container), container);
  switch (kind) {
    case "string":
      return isFull ? "7" : "";
    case "int":
      return isFull ? 7 : 0;
    case "enum":
      return isFull ? "GREEN" : "RED";
    case "bytes":
      return Uint8Array.from(isFull ? [7] : []);
    case "date":
      return new Date(isFull ? 7 : 0);
    case "Item":
      return Object.assign(new type(), { b: isFull ? 7 : 0 });
    case "map":
    case "Table":
      return filled(kind === "map" ? new Map() : new type(), (map) => map.set("b", 7).set("a", null));
    default:
      return filled(kind === "Page" ? new type() : [], (list) => list.push(kind === "items" ? new Item() : 7));
  }
}

/** Applies decorators to one half of an accessor pair, as a compiler of standard decorators does. */
function decorate(type: Maker, kind: "getter" | "setter", decorators: Decorator[]): void {
  const metadata = {};
  const half = Object.getOwnPropertyDescriptor(type.prototype, "v")![kind === "getter" ? "get" : "set"];
  const context = { kind, name: "v", static: false, private: false, metadata, addInitializer() {} };
  for (const each of decorators) each(half, context);
  Object.defineProperty(type, Reflect.get(Symbol, "metadata"), { value: metadata });
}

export interface Made {
  readonly owner: Maker;
  readonly mixIn?: [target: Class, mixIn: Class];
  full(): unknown;
  empty(): unknown;
}

export function classesOf({ annotation, place, kind }: Cell): Made {
  const shared = TYPES[kind] as Maker;
  const own = isOnValueClass(place) ? named(kind, class extends shared {}) : shared;
  const Box = named("Box", class {});
  const boxed = (held: unknown): unknown => (isBoxed(place) ? Object.assign(new Box(), { held }) : held);
  const full = (): unknown => boxed(valueOf(kind, own, true));
  const empty = (): unknown => boxed(valueOf(kind, own, false));
  const element = (): unknown => (kind === "items" ? new Sub() : 9);
  const reads = (make: () => unknown): object => ({
    deserialize: (parser: JsonParser) => (parser.skipChildren(), make()),
  });

  const classes: Record<string, unknown> = {
    Base,
    Hidden,
    String,
    Sub: own !== shared && kind === "Item" ? named("Sub", class extends own {}) : Sub,
    Everything: () => true,
    WritesMark: { serialize: (_: unknown, generator: JsonGenerator) => generator.writeString("S") },
    WritesKey: { serialize: (key: string, generator: JsonGenerator) => generator.writeFieldName(`${key}K`) },
    ReadsEmpty: reads(empty),
    ReadsElement: reads(element),
    ReadsKey: { deserializeKey: (key: string) => `${key}K` },
    ToMark: () => "C",
    ToEmpty: empty,
    ToElement: element,
    Same: (value: unknown) => value,
    Unbox: (box: { held: unknown }) => box.held,
    Rebox: boxed,
    IntSequenceGenerator: "IntSequenceGenerator",
    UpperCamelCaseStrategy: PropertyNamingStrategies.UPPER_CAMEL_CASE,
  };
  const optionOf = (java: string): unknown => {
    if (java.endsWith(".class")) return classes[java.slice(0, -".class".length)];
    if (java.startsWith("OptBoolean.")) return java.endsWith("TRUE");
    return /^[A-Z]/.test(java) ? java.split(".")[1] : JSON.parse(java.replace(/^\{(.*)\}$/, "[$1]"));
  };
  const spell = (...list: string[]): Decorator[] =>
    joined(...list).map((each) => {
      const { name, options } = parse(each);
      const given = Object.fromEntries(options.map(([option, java]) => [option, optionOf(java)]));
      // Java takes this from the converter's type arguments.
      if (name === "JsonDeserialize" && /=(Same|Rebox)\./.test(each)) given.from = shared;
      return Reflect.get(annotations, name.replace("Jackson", "Json"))(given);
    });
  const at = (...places: string[]): Decorator[] => (places.includes(place) ? spell(annotation) : []);
  const type = isBoxed(place) ? Box : own;
  const typed = JsonType(type) as Decorator;

  class Plain {
    z = 1;
    v = full();
  }
  const made = (owner: Maker, ofClass: Decorator[], members: Record<string, Decorator[]>): Made => {
    annotate(owner, { class: ofClass, members: { ...members, v: [typed, ...(members.v ?? [])] } });
    return { owner: named("Owner", owner), full, empty };
  };

  switch (place) {
    case "getter":
    case "setter": {
      class Owner {
        z = 1;
        #v = full();
        get v(): unknown {
          return this.#v;
        }
        set v(v: unknown) {
          this.#v = v;
        }
      }
      decorate(Owner, place, spell(annotation));
      return made(Owner, [], {});
    }
    case "get-method":
    case "set-method": {
      class Owner extends Plain {
        getV(): unknown {
          return this.v;
        }
        setV(v: unknown): void {
          this.v = v;
        }
      }
      return made(Owner, [], { [place === "get-method" ? "getV" : "setV"]: [typed, ...spell(annotation)] });
    }
    case "creator-member":
    case "argument": {
      class Owner {
        constructor(
          public z: number,
          public v: unknown,
        ) {}
      }
      const v = place === "argument" ? { name: "v", type, annotations: spell(annotation) } : "v";
      return made(Owner, [JsonCreator({ properties: ["z", v] })], { v: at("creator-member") });
    }
    case "builder-field":
    case "builder-method":
    case "builder-class": {
      class FieldBuilder {
        z = 1;
        v = full();
        withZ(z: number): this {
          return Object.assign(this, { z });
        }
        build(): Plain {
          return Object.assign(new Plain(), { z: this.z, v: this.v });
        }
      }
      class MethodBuilder extends FieldBuilder {
        withV(v: unknown): this {
          return Object.assign(this, { v });
        }
      }
      const builder: Maker = place === "builder-field" ? FieldBuilder : MethodBuilder;
      // A builder's bare field may be a private one, so it is no property.
      const onField = annotation === NONE ? [JsonProperty()] : spell(annotation);
      const members: Record<string, Decorator[]> =
        place === "builder-field" ? { v: [typed, ...onField] } : { withV: [typed, ...at("builder-method")] };
      annotate(builder, { class: at("builder-class"), members });
      return made(Plain, [JsonDeserialize({ builder })], {});
    }
    case "mix-in-field": {
      const Mix: Maker = class {};
      annotate(Mix, { members: { v: spell(annotation) } });
      return { ...made(Plain, [], {}), mixIn: [Plain, Mix] };
    }
    case "mix-in-class": {
      const Mix: Maker = class {};
      annotate(Mix, { class: spell(annotation) });
      return { ...made(Plain, [], {}), mixIn: [own, Mix] };
    }
    case "owner-class":
      return made(Plain, spell(annotation), {});
    case "value-class":
    case "box+converter":
    case "box+codec":
      annotate(type, { class: spell(...besides(place), annotation) });
      return made(Plain, [], {});
    case "field+box-converter":
    case "field+box-codec":
      annotate(Box, { class: spell(...besides(place)) });
      return made(Plain, [], { v: spell(annotation) });
    default:
      return made(Plain, [], { v: spell(...besides(place), annotation) });
  }
}
