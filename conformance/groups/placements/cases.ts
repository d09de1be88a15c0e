import {
  JsonCreator,
  JsonDeserialize,
  JsonFormat,
  JsonIgnoreProperties,
  JsonInject,
  JsonProperty,
  JsonSerialize,
  JsonType,
  JsonValue,
  Shape,
  t,
} from "@pollock/annotations";
import { group } from "../../harness/case.js";

const { cases, twin, reads } = group();
export { cases };

export function describe(value: unknown): string | undefined {
  if (value instanceof Stored) return `Stored{key: "${value.key}"}`;
  if (![Page, Slice, Tags, Index].some((type) => value instanceof type)) return undefined;
  const container = value as Page;
  return `${container.constructor.name}(${[...container].length} of ${container.total})`;
}

@JsonFormat({ shape: Shape.OBJECT })
class Page extends Array<string> {
  total = 40;
}
twin("an array's subclass as an object", Object.assign(new Page(), ["m"]));

@JsonFormat({ shape: Shape.OBJECT })
@JsonCreator({ properties: ["total"] })
class Slice extends Array<string> {
  constructor(readonly total: number) {
    super();
  }
  @JsonType(t.array(String)) get items(): string[] {
    return [...this];
  }
  set items(items: string[]) {
    this.push(...items);
  }
}
twin("shape × creator: an array's subclass keeps its elements in a property", Object.assign(new Slice(9), ["m"]));

@JsonFormat({ shape: Shape.OBJECT })
class Tags extends Set<string> {
  total = 40;
}
twin("a set's subclass as an object", new Tags().add("m"));

@JsonFormat({ shape: Shape.OBJECT })
class Index extends Map<string, number> {
  total = 40;
}
twin("a map's subclass as an object", new Index().set("m", 1));

class Stored {
  #key = "a";
  @JsonProperty("id") get key(): string {
    return this.#key;
  }
  @JsonProperty("_id") set key(key: string) {
    this.#key = key;
  }
}
twin("a getter and its setter have a name each", new Stored());

// Jackson refuses these classes with its most general exception, which the recording takes for a fault of the input.
const refused = { instead: { '{"tags":"x"}': "!InvalidDefinitionError", "{}": "!InvalidDefinitionError" } };

class Mistyped {
  @JsonDeserialize({ as: String }) @JsonType(t.array(String)) tags: string[] = [];
}
reads("a list cannot be read as a string", Mistyped, refused);

class Untyped {
  @JsonDeserialize({ as: String }) tags: string[] = [];
}
reads("nor can a list with no stated type", Untyped, refused);

@JsonDeserialize({ builder: () => TicketBuilder })
class Ticket {
  constructor(
    readonly id: number,
    readonly tenant: string,
    readonly clerk: string,
  ) {}
}
class TicketBuilder {
  id = 0;
  @JsonInject("tenant") tenant = "";
  @JsonInject("clerk") #clerk = "";
  withId(id: number): this {
    this.id = id;
    return this;
  }
  build(): Ticket {
    return new Ticket(this.id, this.tenant, this.#clerk);
  }
}
twin("inject × builder: a builder's fields are injected", new Ticket(1, "a", "b"), {
  reader: (reader) => reader.withInjectables({ tenant: "acme", clerk: "desk" }),
});

class Login {
  name = "n";
  pin = "1";
}
@JsonSerialize({ converter: () => new Login() })
class Session {}
class Token {
  @JsonValue() login(): Login {
    return new Login();
  }
}
class Audit {
  @JsonIgnoreProperties("pin") @JsonType(Session) session = new Session();
  @JsonIgnoreProperties("pin") @JsonType(Token) token = new Token();
  @JsonType(Session) whole = new Session();
}
twin("ignore × converter: a member hides keys of what stands in for its value", new Audit());
