import { annotate, type AnyDecorator, type Class, JsonIgnore } from "@pollock/annotations";
import { same } from "./expect.js";

class User {
  static table = "users";
  password = "";
  private salt = "";
  toString(): string {
    return this.salt;
  }
}
abstract class Empty {}

const annotated = annotate(User, { members: { password: [JsonIgnore()] }, statics: { table: [JsonIgnore()] } });
same<typeof annotated, typeof User>(true);

// Names that the type does not show
annotate(User, { members: { salt: [JsonIgnore()], "added later": [] }, statics: { hidden: [] } });
annotate(Empty, { members: { any: [JsonIgnore()] } });

// Names that are known only at run time
declare const computed: Record<string, AnyDecorator[]>;
annotate(User, { members: computed, statics: computed });
function hide<C extends Class>(target: C, name: string): C {
  return annotate(target, { members: { [name]: [JsonIgnore()], id: [] }, statics: { of: [] } });
}
declare const shared: Parameters<typeof annotate>[1];
annotate(User, shared);

// @ts-expect-error: a member takes a list
annotate(User, { members: { password: JsonIgnore() } });
// @ts-expect-error: so does one that the type does not show
annotate(User, { members: { salt: JsonIgnore() } });
// @ts-expect-error: and one of a class that shows none
annotate(Empty, { members: { any: JsonIgnore() } });
// @ts-expect-error: the list holds annotations
annotate(User, { members: { password: ["JsonIgnore"] } });
