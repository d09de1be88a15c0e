// What annotations and mix-ins say of a class's members, before an instance or a prototype is looked at.
import { Access, JsonGetter, JsonIgnore, JsonProperty, JsonSetter, JsonType } from "@pollock/annotations";
import type { Annotation, MemberRecord } from "@pollock/annotations/internal";
import { type Annotations, bindingsOf, inForce, lineage, NO_ANNOTATIONS, recordsOf } from "./annotations.js";
import type { ModelSettings } from "./settings.js";
import type { Resolved } from "./types.js";

export interface Declared {
  annotations: Annotations;
  /** What `t.variable` stands for in its `@JsonType`. */
  bindings: readonly Resolved[];
  /** The class or a parent names it, and not only a mix-in. */
  isOwn?: boolean;
  /** It is no fault if an instance lacks it. */
  isExcused?: boolean;
  /** The way into a `#private` member. */
  secret?: MemberRecord;
}

/** The annotations of a member. As in Jackson, a getter and its setter may each have a name, or one be ignored. */
function bothSides(annotations: readonly Annotation[]): Annotations {
  const all = NO_ANNOTATIONS.under(annotations);
  if (!annotations.some(({ onSetter }) => onSetter)) return all;
  const sides = [false, true].map((side) =>
    NO_ANNOTATIONS.under(annotations.filter((each) => !!each.onSetter === side)),
  );
  const [written, read] = sides.map((side) => side.getAnnotation(JsonProperty));
  const ignored = sides.map((side) => side.isOn(JsonIgnore));
  if (ignored[0] !== ignored[1] && (ignored[0] ? read : written)) {
    return all.without(JsonIgnore).merge([JsonProperty({ access: ignored[0] ? Access.WRITE_ONLY : Access.READ_ONLY })]);
  }
  if (!written || !read) return all;
  const differ = written.value && read.value && written.value !== read.value;
  const names = differ ? [JsonGetter(written.value), JsonSetter(read.value)] : [];
  return all.merge([JsonProperty({ ...written, ...read }), ...names]);
}

/** The members that a class, its parents and their mix-ins name, in the order in which they first do. */
export function declaredMembers(type: Resolved, settings: ModelSettings): Map<string, Declared> {
  const declared = new Map<string, Declared>();
  const bindingsByClass = bindingsOf(type, settings);
  for (const each of lineage(type.class!)) {
    const bindings = bindingsByClass.get(each)!;
    for (const [record, source] of recordsOf(each, settings)) {
      for (const [key, member] of record.members) {
        const annotations = bothSides(inForce(member.annotations, settings));
        let entry = declared.get(key);
        if (entry) entry.annotations = entry.annotations.under(annotations.list());
        else declared.set(key, (entry = { annotations, bindings }));
        if (annotations.getAnnotation(JsonType)) entry.bindings = bindings;
        // A mix-in on `Object` is for all classes, and so names members that most lack.
        entry.isExcused ||= source === each ? member.isDeclared : each === Object;
        if (source !== each) continue;
        entry.isOwn = true;
        if (member.access) entry.secret = member;
      }
    }
  }
  return declared;
}
