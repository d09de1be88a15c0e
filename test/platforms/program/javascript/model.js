// The twin of typescript/model.ts, with no decorator syntax.
import {
  Access,
  annotate,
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

export const Status = { OPEN: 0, SHIPPED: 1 };

export class Crate {
  kg = 0;
}

export class Span {
  constructor(lo, hi, step = 1) {
    if (lo > hi) throw new RangeError("lo is above hi");
    Object.freeze(Object.assign(this, { lo, hi, step }));
  }
}
annotate(Span, {
  class: [JsonCreator({ properties: ["lo", "hi", "step"] })],
  members: { lo: [JsonType(t.int)], hi: [JsonProperty("top"), JsonType(t.int)], step: [JsonType(t.int)] },
});

export class Sku {
  constructor(text) {
    this.text = text;
  }

  static parse(text) {
    return new Sku(text.toUpperCase());
  }

  toString() {
    return this.text;
  }
}
annotate(Sku, {
  members: { toString: [JsonValue()] },
  statics: { parse: [JsonCreator({ mode: Mode.DELEGATING, type: String })] },
});

export class Point {
  constructor(x, y, cache = "stale") {
    Object.assign(this, { x, y, cache });
  }
}

export const PointMixIn = annotate(class {}, {
  class: [JsonCreator({ properties: ["x", "y"] })],
  members: {
    x: [JsonProperty("lon"), JsonType(t.double)],
    y: [JsonProperty("lat"), JsonType(t.double)],
    cache: [JsonIgnore()],
  },
});

export class Payment {
  amount = "0";
}
annotate(Payment, {
  class: [JsonTypeInfo({ use: Id.NAME, property: "via" }), JsonSubTypes(() => [{ value: Card, name: "card" }, Cash])],
  members: { amount: [JsonType(t.decimal)] },
});

export class Card extends Payment {
  last4 = "";
}

export class Cash extends Payment {
  till = null;
}
annotate(Cash, { class: [JsonTypeName("cash")], members: { till: [JsonInclude(Include.NON_NULL), JsonType(String)] } });

export class Depot {
  id = 0;
  feeds = [];
}
annotate(Depot, {
  class: [JsonIdentityInfo({ generator: ObjectIdGenerators.PropertyGenerator, property: "id" })],
  members: { feeds: [JsonType(t.array(Depot))] },
});

export class Line {
  sku;
  order;
}
annotate(Line, { members: { sku: [JsonType(Sku)], order: [JsonBackReference(), JsonType(() => Order)] } });

export class Entity {
  key;
  created;
}
annotate(Entity, {
  members: { key: [JsonProperty("id", { required: true }), JsonType(t.long)], created: [JsonType(Date)] },
});

export class Order extends Entity {
  status = Status.OPEN;
  pageSize = 20;
  pin = "0000";
  password = "";
  tags = new Set();
  bins = new Map();
  crate;
  span;
  place;
  seal;
  payments = [];
  lines = [];
  route = [];
  due;
  packed;
  #title = "";

  get title() {
    return this.#title;
  }

  set title(title) {
    this.#title = title.trim();
  }

  getLineCount() {
    return this.lines.length;
  }
}
annotate(Order, {
  members: {
    status: [JsonAlias("state"), JsonType(t.enum(Status))],
    pageSize: [JsonProperty("page_size")],
    pin: [JsonIgnore()],
    password: [JsonProperty({ access: Access.WRITE_ONLY })],
    tags: [JsonType(t.set(String))],
    bins: [JsonType(t.map(t.int, Crate))],
    crate: [JsonType(Crate)],
    span: [JsonType(Span)],
    place: [JsonType(Point)],
    seal: [JsonType(Uint8Array)],
    payments: [JsonType(t.array(Payment))],
    lines: [JsonManagedReference(), JsonType(t.array(Line))],
    route: [JsonType(t.array(Depot))],
    due: [JsonType(Temporal.PlainDate)],
    packed: [JsonFormat({ pattern: "d MMMM yyyy HH:mm", timezone: "Asia/Tokyo", locale: "fr" }), JsonType(Date)],
    title: [JsonProperty("name")],
    getLineCount: [JsonProperty()],
  },
});

export class Part {
  code;
}
annotate(Part, { members: { code: [JsonType(String)] } });

export class Bolt extends Part {
  code = "";
}
annotate(Bolt, { members: { code: [JsonProperty("sku")] } });

export class Nut extends Part {}

export class Memo {
  note;
  rank;
}
annotate(Memo, { members: { note: [JsonType(String)], rank: [JsonType(t.int)] } });

export class Loose {
  secret = "s";
  bare;
}

// Each is the only class of its scope, so a minifier gives both one name.
export const North = (() => {
  class Place {
    degrees = 0;
  }
  return annotate(Place, { members: { degrees: [JsonProperty("lat")] } });
})();

export const East = (() => {
  class Place {
    degrees = 0;
  }
  return annotate(Place, { members: { degrees: [JsonProperty("lon")] } });
})();
