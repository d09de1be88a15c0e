import {
  Access,
  JsonDeserialize,
  JsonIgnoreProperties,
  JsonProperty,
  JsonType,
  JsonUnwrapped,
} from "@pollock/annotations";
import { group } from "../../harness/case.js";

const { cases, twin } = group();
export { cases };

class Locker {
  label = "a";
  pin = "secret";
}
@JsonIgnoreProperties("pin")
class Room {
  @JsonUnwrapped() @JsonType(Locker) locker = new Locker();
}
twin("a key that a class ignores is not written from a value that it unwraps", new Room(), {
  instead: { write: '{"label":"a"}' },
});

@JsonDeserialize({ builder: () => UserBuilder })
@JsonIgnoreProperties("role")
class User {
  @JsonProperty({ access: Access.READ_ONLY }) id = 1;
  role = "user";
}
@JsonIgnoreProperties({ ignoreUnknown: true })
class UserBuilder {
  private readonly user = new User();
  @JsonProperty("id") withId(id: number) {
    this.user.id = id;
  }
  withRole(role: string) {
    this.user.role = role;
  }
  build() {
    return this.user;
  }
}
const UNCHANGED = 'User{id: 1, role: "user"}';
twin("a builder's annotations do not undo what its class hides", new User(), {
  instead: { '{"id":9}': UNCHANGED, '{"role":"admin"}': UNCHANGED },
});
