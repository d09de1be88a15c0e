import {
  JsonAlias,
  JsonCreator,
  JsonFilter,
  JsonFormat,
  JsonType,
  JsonUnwrapped,
  JsonView,
  Shape,
  t,
} from "@pollock/annotations";
import {
  DeserializationFeature,
  filterOutAllExcept,
  MapperFeature,
  PropertyNamingStrategies,
  serializeAllExcept,
} from "@pollock/databind";
import { group, map, set } from "../../harness/case.js";

const { cases, twin } = group();
export { cases };

class Public {}
class Staff extends Public {}
class Audit {}

class User {
  id = 1;
  @JsonView(Public) name = "a";
  @JsonView([Staff, Audit]) @JsonAlias("pay") salary = 2;
}
twin("with no view, everything shows", new User());
twin("a view hides the others' properties", new User(), { view: Public });
twin("a view shows its parent's properties", new User(), { view: Staff });
twin("a property can be in two views", new User(), { view: Audit });
twin("DEFAULT_VIEW_INCLUSION off", new User(), { view: Public, disable: [MapperFeature.DEFAULT_VIEW_INCLUSION] });
twin("FAIL_ON_UNEXPECTED_VIEW_PROPERTIES", new User(), {
  view: Public,
  enable: [DeserializationFeature.FAIL_ON_UNEXPECTED_VIEW_PROPERTIES],
});
twin("view × alias: an alias does not get past the view", new User(), { view: Public });
twin("view × containers: it reaches every element", map({ k: [new User()] }), {
  type: t.map(String, t.array(User)),
  view: Public,
});

@JsonView(Staff)
class Payslip {
  gross = 1;
  @JsonView(Public) month = 2;
}
twin("a class's view is its properties' default", new Payslip(), { view: Public });

@JsonCreator({ properties: ["name", "salary"] })
class Hire {
  @JsonType(String) name: string;
  @JsonView(Staff) salary: number;
  constructor(name: string, salary: number) {
    this.name = name;
    this.salary = salary;
  }
}
twin("view × creator: a hidden argument is absent", new Hire("a", 1), { view: Public });

class Card {
  @JsonUnwrapped() @JsonType(User) user = new User();
}
twin("view × unwrapped: it reaches inner properties", new Card(), { view: Public });

@JsonFormat({ shape: Shape.ARRAY })
class Line {
  @JsonView(Staff) a = 1;
  b = 2;
}
twin("view × array shape: a hidden place is null", new Line(), { view: Public });

twin("view × updating: a hidden property keeps its value", new User(), {
  view: Public,
  updating: () => set(new User(), { salary: 9 }),
});

@JsonFilter("f")
class Doc {
  docId = 1;
  size = 2;
  @JsonView(Staff) cost = 3;
}
twin("filterOutAllExcept keeps those named", new Doc(), {
  writer: (w) => w.withFilters({ f: filterOutAllExcept("size") }),
});
twin("serializeAllExcept drops those named", new Doc(), {
  writer: (w) => w.withFilters({ f: serializeAllExcept("size") }),
});
twin("a filter that was not given is the program's fault", new Doc());
twin("filter × view: both must let a property through", new Doc(), {
  view: Public,
  writer: (w) => w.withFilters({ f: serializeAllExcept("size") }),
});
twin("filter × naming: it sees JSON names", new Doc(), {
  mapper: (m) => m.setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE),
  writer: (w) => w.withFilters({ f: filterOutAllExcept("doc_id") }),
});

class Folder {
  @JsonFilter("f") @JsonType(User) owner = new User();
  @JsonFilter("f") @JsonType(t.map(String, t.int)) sizes = map({ id: 1, other: 2 });
}
twin("a property filters its object or map", new Folder(), {
  writer: (w) => w.withFilters({ f: filterOutAllExcept("id") }),
});
