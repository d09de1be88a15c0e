import {
  type Class,
  type IdKey,
  JsonCreator,
  JsonIdentityInfo,
  JsonType,
  ObjectIdGenerators,
  type ObjectIdResolver,
  t,
} from "@pollock/annotations";
import { ReferencesModule } from "@pollock/references";
import { group, type Options, set } from "../../harness/case.js";

const { cases, reads, twin } = group();
export { cases };

const mixed = (target: Class, mixIn: Class): Options => ({
  mapper: (m) => m.registerModule(new ReferencesModule()),
  mixIns: [[target, mixIn]],
});

class KeepsLast implements ObjectIdResolver {
  readonly acceptsDuplicates = true;
  protected readonly items = new Map<unknown, object>();
  bindItem({ key }: IdKey, item: object): void {
    this.items.set(key, item);
  }
  resolveId({ key }: IdKey): object | undefined {
    return this.items.get(key);
  }
}
class KeepsFirst extends KeepsLast {
  override bindItem(id: IdKey, item: object): void {
    if (!this.items.has(id.key)) super.bindItem(id, item);
  }
}

class User {
  @JsonType(t.int) id: number | null = null;
  @JsonType(String) name: string | null = null;
  @JsonType(() => User) boss: User | null = null;
}
@JsonCreator({ properties: ["id", "name"] })
class Made {
  @JsonType(t.int) readonly id: number;
  @JsonType(String) readonly name: string;
  constructor(id: number, name: string) {
    this.id = id;
    this.name = name;
  }
}
const BY_ID = { generator: ObjectIdGenerators.PropertyGenerator, property: "id" };
@JsonIdentityInfo({ ...BY_ID, resolver: KeepsFirst })
class First {}
@JsonIdentityInfo({ ...BY_ID, resolver: KeepsLast })
class Last {}
@JsonIdentityInfo({ generator: ObjectIdGenerators.IntSequenceGenerator, resolver: KeepsFirst })
class Counted {}
@JsonIdentityInfo({ generator: ObjectIdGenerators.JSOGGenerator, resolver: KeepsLast })
class Jsog {}

const USERS = t.array(User);
const equals = [set(new User(), { id: 1 }), set(new User(), { id: 1 })];
twin("two objects with one id are written and read", equals, { ...mixed(User, First), type: USERS });
reads("a resolver keeps the first", USERS, mixed(User, First));
reads("a resolver keeps the last", USERS, mixed(User, Last));
reads("an id that comes after the object's duplicate", USERS, {
  ...mixed(User, First),
  instead: {
    '[{"name":"a","boss":{"id":1,"name":"b"},"id":1},1]':
      '[User{boss: User{boss: null, id: 1, name: "b"}, id: 1, name: "a"}, User#1]',
  },
});
reads("repeat × creator: the first is kept", t.array(Made), mixed(Made, First));
reads("repeat × creator: the last is kept", t.array(Made), mixed(Made, Last));
reads("repeat × sequence: a generated id comes twice", USERS, mixed(User, Counted));
reads("repeat × JSOG: an id comes twice", USERS, mixed(User, Jsog));
