// Classes with a `name` and a `pin`, made in each way that a property can be set, and hidden in each way there is.
import {
  Access,
  annotate,
  JsonAlias,
  JsonAnyGetter,
  JsonAnySetter,
  JsonCreator,
  JsonDeserialize,
  JsonIgnore,
  JsonIgnoreProperties,
  JsonIncludeProperties,
  JsonProperty,
  JsonType,
  JsonView,
  Mode,
  type AnyDecorator,
} from "@pollock/annotations";
import { MapperFeature, ObjectMapper, SimpleModule } from "@pollock/databind";

class Public {}
class Internal {}

export interface Hiding {
  readonly onPin?: AnyDecorator[];
  readonly onOthers?: AnyDecorator[];
  readonly onClass?: AnyDecorator[];
  readonly view?: typeof Public;
  readonly setUp?: (mapper: ObjectMapper, type: any) => unknown;
  /** It stops only reading, or only writing. */
  readonly only?: "reading" | "writing";
}

/** The options of `@JsonProperty` lie in one annotation, so each hiding that has one repeats the name. */
const KEY = "code";

export const HIDINGS: Record<string, Hiding> = {
  "@JsonIgnore": { onPin: [JsonIgnore()] },
  "@JsonIgnoreProperties by JSON name": { onClass: [JsonIgnoreProperties(KEY)] },
  "@JsonIgnoreProperties by member name": { onClass: [JsonIgnoreProperties("pin")] },
  allowGetters: { onClass: [JsonIgnoreProperties(KEY, { allowGetters: true })], only: "reading" },
  allowSetters: { onClass: [JsonIgnoreProperties(KEY, { allowSetters: true })], only: "writing" },
  "@JsonIncludeProperties": { onClass: [JsonIncludeProperties("name")] },
  READ_ONLY: { onPin: [JsonProperty(KEY, { access: Access.READ_ONLY })], only: "reading" },
  WRITE_ONLY: { onPin: [JsonProperty(KEY, { access: Access.WRITE_ONLY })], only: "writing" },
  "another view": { onPin: [JsonView(Internal)], view: Public },
  "the view of its class": { onClass: [JsonView(Internal)], onOthers: [JsonView(Public)], view: Public },
  "having no view": {
    onOthers: [JsonView(Public)],
    view: Public,
    setUp: (mapper) => mapper.disable(MapperFeature.DEFAULT_VIEW_INCLUSION),
  },
  "a mix-in": {
    setUp: (mapper, type) => mapper.addMixIn(type, annotate(class {}, { members: { pin: [JsonIgnore()] } })),
  },
  "a module": {
    setUp: (mapper) =>
      mapper.registerModule(
        new SimpleModule().modifyProperties((each) => (each.member === "pin" ? each.with(JsonIgnore()) : each)),
      ),
  },
};

export const SECRET = "secret";

/** Every key that might reach `pin`. */
export const KEYS = [KEY, "alias", "CODE", "Alias", "pin", "PIN"];

const fields = () =>
  class {
    name = "old";
    pin = SECRET;
  };

const constructed = () =>
  class {
    constructor(
      public name = "old",
      public pin = SECRET,
    ) {}
  };

function built(annotations: Parameters<typeof annotate>[1] = {}) {
  const type = constructed();
  class Builder {
    constructor(
      private pin: string | undefined = undefined,
      private name: string | undefined = undefined,
    ) {}
    withName(name: string) {
      return new Builder(this.pin, name);
    }
    withPin(pin: string) {
      return new Builder(pin, this.name);
    }
    build() {
      return new type(this.name, this.pin);
    }
  }
  return annotate(Object.assign(type, { Builder }), {
    class: [JsonDeserialize({ builder: annotate(Builder, annotations) })],
  });
}

const MAKERS: Record<string, () => any> = {
  "a field": fields,
  "a setter": () =>
    class {
      name = "old";
      _pin = SECRET;
      get pin() {
        return this._pin;
      }
      set pin(pin) {
        this._pin = pin;
      }
    },
  "a constructor": () => annotate(constructed(), { class: [JsonCreator({ properties: ["name", "pin"] })] }),
  "a field beside a constructor": () => annotate(constructed(), { class: [JsonCreator({ properties: "name" })] }),
  "a factory that takes an object": () => {
    const type = constructed();
    Object.assign(type, { of: ({ name, pin }: any) => new type(name, pin) });
    return annotate(type, { statics: { of: [JsonCreator({ mode: Mode.OBJECT, properties: ["name", "pin"] })] } });
  },
  "a builder": () => built(),
  "a builder's constructor": () => built({ class: [JsonCreator({ properties: "pin" })] }),
  "a builder with annotations of its own": () =>
    built({ class: [JsonIgnoreProperties({ ignoreUnknown: true })], members: { withPin: [JsonProperty(KEY)] } }),
};

/** An any-setter that assigns whatever it is given, as careless ones do, and an any-getter that gives every key. */
function opened(type: any, hiding: Hiding) {
  const { onOthers = [] } = hiding;
  if (type.Builder) opened(type.Builder, hiding);
  Object.assign(type.prototype, {
    put(this: any, key: string, value: unknown) {
      this[key] = value;
    },
    all: () => ({ [KEY]: SECRET, pin: SECRET }),
  });
  return annotate(type, { members: { put: [JsonAnySetter(), ...onOthers], all: [JsonAnyGetter(), ...onOthers] } });
}

/** A class for each way of making one, with and without an any-setter and an any-getter. */
export function classesFor(hiding: Hiding): { label: string; type: any; isOpen: boolean }[] {
  const { onPin = [], onOthers = [], onClass = [] } = hiding;
  const members = { name: onOthers, pin: [JsonProperty(KEY), JsonAlias("alias"), ...onPin] };
  return Object.entries(MAKERS).flatMap(([label, make]) =>
    [false, true].map((isOpen) => {
      const type = annotate(make(), { class: onClass, members });
      return { label: label + (isOpen ? ", with any keys" : ""), type: isOpen ? opened(type, hiding) : type, isOpen };
    }),
  );
}

/** A class whose member `held` is an instance of `type`. */
export const holderOf = (type: any, hiding: Hiding, ...annotations: AnyDecorator[]): any =>
  annotate(
    class {
      held = new type();
    },
    { members: { held: [JsonType(type), ...(hiding.onOthers ?? []), ...annotations] } },
  );
