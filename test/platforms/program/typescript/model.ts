// The model under test. javascript/model.js is its twin with no decorator syntax.
import {
  Access,
  Id,
  Include,
  JsonAlias,
  JsonBackReference,
  JsonCreator,
  JsonFormat,
  JsonIdentityInfo,
  JsonIgnore,
  JsonInclude,
  JsonManagedReference,
  JsonProperty,
  JsonSubTypes,
  JsonType,
  JsonTypeInfo,
  JsonTypeName,
  JsonValue,
  Mode,
  ObjectIdGenerators,
  t,
} from "@pollock/annotations";
import { Temporal } from "temporal-polyfill";

export { Temporal };

export enum Status {
  OPEN,
  SHIPPED,
}

export class Crate {
  kg = 0;
}

@JsonCreator({ properties: ["lo", "hi", "step"] })
export class Span {
  @JsonType(t.int) readonly lo: number;
  @JsonProperty("top") @JsonType(t.int) readonly hi: number;
  @JsonType(t.int) readonly step: number;

  constructor(lo: number, hi: number, step = 1) {
    if (lo > hi) throw new RangeError("lo is above hi");
    this.lo = lo;
    this.hi = hi;
    this.step = step;
    Object.freeze(this);
  }
}

export class Sku {
  constructor(readonly text: string) {}

  @JsonCreator({ mode: Mode.DELEGATING, type: String })
  static parse(text: string): Sku {
    return new Sku(text.toUpperCase());
  }

  @JsonValue()
  toString(): string {
    return this.text;
  }
}

export class Point {
  constructor(
    public x: number,
    public y: number,
    public cache = "stale",
  ) {}
}

@JsonCreator({ properties: ["x", "y"] })
export abstract class PointMixIn {
  @JsonProperty("lon") @JsonType(t.double) x!: number;
  @JsonProperty("lat") @JsonType(t.double) y!: number;
  @JsonIgnore() cache!: string;
}

@JsonTypeInfo({ use: Id.NAME, property: "via" })
@JsonSubTypes(() => [{ value: Card, name: "card" }, Cash])
export abstract class Payment {
  @JsonType(t.decimal) amount = "0";
}

export class Card extends Payment {
  last4 = "";
}

@JsonTypeName("cash")
export class Cash extends Payment {
  @JsonInclude(Include.NON_NULL) @JsonType(String) till: string | null = null;
}

@JsonIdentityInfo({ generator: ObjectIdGenerators.PropertyGenerator, property: "id" })
export class Depot {
  id = 0;
  @JsonType(() => t.array(Depot)) feeds: Depot[] = [];
}

export abstract class Entity {
  @JsonProperty("id", { required: true }) @JsonType(t.long) key!: bigint;
  @JsonType(Date) created!: Date;
}

export class Line {
  @JsonType(Sku) sku!: Sku;
  @JsonBackReference() @JsonType(() => Order) order!: Entity;
}

export class Order extends Entity {
  @JsonAlias("state") @JsonType(t.enum(Status)) status: Status = Status.OPEN;
  @JsonProperty("page_size") pageSize = 20;
  @JsonIgnore() pin = "0000";
  @JsonProperty({ access: Access.WRITE_ONLY }) password = "";
  @JsonType(t.set(String)) tags = new Set<string>();
  @JsonType(t.map(t.int, Crate)) bins = new Map<number, Crate>();
  @JsonType(Crate) crate!: Crate;
  @JsonType(Span) span!: Span;
  @JsonType(Point) place!: Point;
  @JsonType(Uint8Array) seal!: Uint8Array;
  @JsonType(t.array(Payment)) payments: Payment[] = [];
  @JsonManagedReference() @JsonType(t.array(Line)) lines: Line[] = [];
  @JsonType(t.array(Depot)) route: Depot[] = [];
  @JsonType(Temporal.PlainDate) due!: Temporal.PlainDate;
  @JsonFormat({ pattern: "d MMMM yyyy HH:mm", timezone: "Asia/Tokyo", locale: "fr" }) @JsonType(Date) packed!: Date;
  #title = "";

  @JsonProperty("name")
  get title(): string {
    return this.#title;
  }

  set title(title: string) {
    this.#title = title.trim();
  }

  @JsonProperty()
  getLineCount(): number {
    return this.lines.length;
  }
}

export class Part {
  @JsonType(String) code!: string;
}

export class Bolt extends Part {
  @JsonProperty("sku") override code = "";
}

export class Nut extends Part {}

export class Memo {
  @JsonType(String) note?: string | null;
  @JsonType(t.int) rank?: number;
}

export class Loose {
  private secret = "s";
  bare?: string;
}

// Each is the only class of its scope, so a minifier gives both one name.
export const North = (() => {
  class Place {
    @JsonProperty("lat") degrees = 0;
  }
  return Place;
})();

export const East = (() => {
  class Place {
    @JsonProperty("lon") degrees = 0;
  }
  return Place;
})();
