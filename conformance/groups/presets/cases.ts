import { JsonCreator, JsonProperty, JsonType, JsonView, t } from "@pollock/annotations";
import { Presets } from "@pollock/databind";
import { group } from "../../harness/case.js";

const { cases, twin } = group();
export { cases };

class Public {}
class Unsorted {
  zebra = 1;
  apple = 2;
  @JsonProperty("mango") b = 3;
}
class Dated {
  at = new Date(1700000000120);
  @JsonType(t.map(Date, t.int)) by = new Map([[new Date(0), 1]]);
}
class Viewed {
  a = 1;
  @JsonView(Public) b = 2;
}
class Empty {}
class Painted {
  @JsonType(t.enum(["RED", "GREEN"])) color = "GREEN";
}
class Lazy {
  _items = [1];
  @JsonType(t.array(t.int)) get items() {
    return this._items;
  }
}
@JsonCreator({ properties: ["z", "y"] })
class Made {
  a = 1;
  @JsonType(t.int) z: number;
  @JsonType(t.int) y: number;
  constructor(z: number, y: number) {
    this.z = z;
    this.y = y;
  }
}
class Lettered {
  iPhone = 1;
  @JsonProperty() getIPhone(): number {
    return this.iPhone;
  }
}

for (const name of ["SPRING_BOOT_3", "JACKSON_3"] as const) {
  const preset = Presets[name];
  twin(`${name}: order and unknown keys`, new Unsorted(), { preset });
  twin(`${name}: dates`, new Dated(), { preset });
  twin(`${name} × view: a property with none`, new Viewed(), { preset, view: Public });
  twin(`${name}: an empty class`, new Empty(), { preset });
  twin(`${name}: enums`, new Painted(), { preset });
  twin(`${name}: a getter's list`, new Lazy(), { preset });
  twin(`${name} × creator: order`, new Made(2, 3), { preset });
  twin(`${name}: a getter with two capitals`, new Lettered(), { preset });
}
twin("JACKSON_3: trailing tokens", new Painted(), { preset: Presets.JACKSON_3 });
