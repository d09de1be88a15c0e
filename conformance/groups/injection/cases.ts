import { JsonCreator, JsonIgnore, JsonInject, JsonType, t } from "@pollock/annotations";
import { group, type Options } from "../../harness/case.js";

const { cases, twin } = group();
export { cases };

const injected: Options = { reader: (r) => r.withInjectables({ tenant: "acme" }) };

class Keyed {
  @JsonInject("tenant") owner = "none";
}
twin("a value is injected by key, and input overrides it", new Keyed(), injected);
twin("a missing injectable is the program's fault", new Keyed());

@JsonCreator({ properties: "owner" })
class Fixed {
  @JsonInject("tenant", { useInput: false }) owner: string;
  constructor(owner: string) {
    this.owner = owner;
  }
}
twin("inject × creator: useInput false ignores input", new Fixed("a"), injected);

class Optional {
  @JsonInject("other", { optional: true }) owner = "none";
}
twin("an optional injectable may be missing", new Optional(), injected);

class Hidden {
  a = 1;
  @JsonInject("tenant") @JsonIgnore() owner = "none";
}
twin("inject × ignore: an ignored member is still injected", new Hidden(), injected);

@JsonCreator({ properties: "owner" })
class Built {
  @JsonInject("tenant", { useInput: true }) owner: string;
  constructor(owner: string) {
    this.owner = `${owner}!`;
  }
}
twin("inject × creator: useInput true prefers input", new Built("a"), injected);

@JsonCreator({ properties: ["name", "owner"] })
class Argued {
  name: string;
  @JsonInject("tenant") owner: string;
  constructor(name: string, owner: string) {
    this.name = name;
    this.owner = `${owner}!`;
  }
}
twin("inject × creator: an argument is injected", new Argued("a", "b"), injected);
twin("inject × creator: a missing injectable for an argument", new Argued("a", "b"));

@JsonCreator({ properties: [{ name: "tenant", annotations: [JsonInject("tenant")] }, "name"] })
class Bare {
  name: string;
  constructor(tenant: string, name: string | null = null) {
    this.name = `${tenant}/${name}`;
  }
}
twin("inject × creator: an argument with no member", new Bare("a", "b"), injected);

class Outer {
  @JsonType(t.array(Keyed)) items: Keyed[] = [];
}
twin("injection reaches nested objects", new Outer(), injected);
