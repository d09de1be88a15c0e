import {
  Access,
  type Class,
  JsonAnyGetter,
  JsonAnySetter,
  JsonIgnore,
  JsonInject,
  JsonKey,
  JsonProperty,
  JsonType,
  JsonValue,
} from "@pollock/annotations";
import { MapperFeature } from "../features.js";
import { nearest } from "../nearest.js";
import { type Annotations, classAnnotations, NO_ANNOTATIONS } from "./annotations.js";
import { annotationFaults, refuse } from "./check.js";
import { type Creators, findCreators } from "./creator.js";
import { isError, isPlatform, ormOf } from "./foreign.js";
import { joinMembers } from "./join.js";
import { JsonDeserialize, JsonView } from "./known.js";
import { fieldMember, findMembers, type Member } from "./members.js";
import type { Property, Scope, Source } from "./property.js";
import type { ModelSettings } from "./settings.js";
import { inOrder, nameFaults, onlyOne, settle, withArguments } from "./settle.js";
import type { Resolved } from "./types.js";

/** The read-only model of a class or a `t.object`. */
export interface Bean {
  readonly type: Resolved;
  readonly annotations: Annotations;
  readonly creators: Creators;
  /** Every property in the order of writing, ignored and hidden ones too. */
  readonly properties: readonly Property[];
  readonly anyGetter?: Property;
  readonly anySetter?: Property;
  /** What `@JsonValue` or `toJSON` marks, and what `@JsonKey` does. */
  readonly value?: Property;
  readonly key?: Property;
  /** The instance whose fields it knows. Without one, an instance may have fields that it does not. */
  readonly sample?: object;
  /** The own keys that the model accounts for. */
  readonly knownKeys: ReadonlySet<string>;
  /** Members that the creator or an annotation names, and that only an instance can show to exist. */
  readonly unconfirmed: readonly string[];
}

// A constructor may have effects, so all mappers share one spare instance.
const spares = /* @__PURE__ */ new WeakMap<Class, object | undefined>();

function spareOf(type: Class): object | undefined {
  if (!spares.has(type)) {
    spares.set(type, undefined);
    try {
      spares.set(type, new (type as new () => object)());
    } catch {
      // Writing can do without one, and reading will meet the same throw and report it.
    }
  }
  return spares.get(type);
}

const unknownMember = (name: string): string =>
  `Its creator names ${name}, which is no member: correct it, or give { name: "${name}", type } for a bare argument.`;

/** Why a class that annotates its members cannot also go by its `toJSON`. `hides` tells that one of them is hidden. */
export function toJsonFault(type: Class, hides: boolean): string {
  const orm = ormOf(type);
  const advice = orm
    ? `it is an ORM's entity, so copy it to a class of your own, or register the EntitiesModule of @pollock/orm/${orm}`
    : "put @JsonValue() on toJSON to use it, or @JsonIgnore() not to";
  const warning = hides ? " Mind that toJSON knows nothing of annotations, and may write what they hide." : "";
  return `It has toJSON and annotated members: ${advice}.${warning}`;
}

export const hides = ({ annotations }: Pick<Member, "annotations">): boolean =>
  annotations.isOn(JsonIgnore) ||
  annotations.isOn(JsonView) ||
  annotations.getAnnotation(JsonProperty)?.access === Access.WRITE_ONLY;

/** `toJSON` is the value of a class that annotates no member. */
function markToJson(type: Resolved, members: Member[], faults: string[]): void {
  const toJson = members.find(({ key, kind }) => key === "toJSON" && kind === "method");
  if (!toJson || toJson.annotations.getAnnotation(JsonValue) || toJson.annotations.isOn(JsonIgnore)) return;
  const others = members.filter((member) => member !== toJson);
  if (others.some(({ annotations }) => annotations.isOn(JsonValue))) return;
  if (others.some(({ annotations }) => annotations.list().length)) {
    faults.push(toJsonFault(type.class!, others.some(hides)));
  }
  toJson.annotations = toJson.annotations.merge([JsonValue()]);
}

function membersOf(type: Resolved, sample: object | undefined, settings: ModelSettings, keysOnly = false): Member[] {
  if (type.descriptor?.kind !== "object") return findMembers(type, sample, settings, keysOnly);
  const fields = Object.entries(type.descriptor.fields);
  return fields.map(([key, ref]) => fieldMember(key, NO_ANNOTATIONS.merge([JsonType(ref)]), type.args));
}

/**
 * Builds and checks a model, from the fields of `instance` if given. With `keysOnly` it serves all instances with those
 * keys, so what this one holds hides none of them. Throws all the faults that it finds together.
 */
export function describeBean(type: Resolved, settings: ModelSettings, instance?: object, keysOnly = false): Bean {
  const faults: string[] = [];
  const annotations = type.class ? classAnnotations(type.class, settings) : NO_ANNOTATIONS;
  const creators: Creators = type.class
    ? findCreators(type.class, settings, faults)
    : { byProperties: { target: Object, mode: "PROPERTIES", parameters: [] }, delegating: [] };
  const creator = creators.byProperties;
  faults.push(...annotationFaults(annotations, settings));

  const isValue = (): boolean =>
    membersOf(type, undefined, settings).some(({ key, annotations }) =>
      key === "toJSON"
        ? !annotations.isOn(JsonIgnore) && annotations.getAnnotation(JsonValue)?.value !== false
        : annotations.isOn(JsonValue),
    );
  const isBare = creator && !creator.parameters.length && creator.method === undefined && !creators.delegating.length;
  const hasSpare = isBare && type.class && !annotations.getAnnotation(JsonDeserialize)?.builder && !isValue();
  // Making one of the platform's may open a connection or a window.
  const spare = hasSpare && (!isPlatform(type.class) || isError(type.class)) ? spareOf(type.class) : undefined;
  const sample = instance ?? spare;

  const members = membersOf(type, sample, settings, keysOnly);
  markToJson(type, members, faults);
  const sources: Source[] = joinMembers(members, settings, faults);
  const unconfirmed = withArguments(sources, creator, type, faults);
  const keysWhere = (isAssumed: boolean): string[] =>
    members.filter((each) => !!each.isAssumed === isAssumed).map(({ key }) => key);
  const assumed = settings.features.has(MapperFeature.FAIL_ON_UNKNOWN_MEMBERS) ? keysWhere(true) : [];
  for (const key of sample ? assumed : []) {
    const meant = nearest(key, keysWhere(false));
    const advice = meant ? `did you mean ${meant}?` : "correct the name, or give the field an initial value.";
    faults.push(`A mix-in or annotate names ${key}, which is no member: ${advice}`);
  }
  const scope: Scope = { type, annotations, settings, sample: spare ?? instance, spare, keysOnly: keysOnly && !spare };
  const properties = inOrder(settle(sources, scope, faults), scope);
  // A setter with no getter may install an own field of its name, as MikroORM's do.
  const shownKeys = sources.flatMap(({ keys, kind, get }) => (kind === "accessor" && !get ? keys.slice(1) : keys));
  const bean: Bean = {
    type,
    annotations,
    creators,
    properties,
    anyGetter: onlyOne(properties, JsonAnyGetter, faults),
    anySetter: onlyOne(properties, JsonAnySetter, faults),
    value: onlyOne(properties, JsonValue, faults),
    key: onlyOne(properties, JsonKey, faults),
    sample,
    knownKeys: new Set(assumed.length ? [] : [...Object.keys(sample ?? {}), ...shownKeys]),
    unconfirmed: [...unconfirmed, ...assumed],
  };
  for (const each of [bean.anyGetter, bean.value, bean.key]) {
    if (each && !each.source.get) faults.push(`${each.member} must give a value: annotate a field or a getter.`);
  }
  for (const each of properties) {
    if (each.getAnnotation(JsonInject) && !each.source.set && each.source.argument === undefined) {
      faults.push(
        `@JsonInject on ${each.member} has nothing to set: annotate a field, a setter or a creator's member.`,
      );
    }
  }
  if (!bean.value || creator?.parameters.length) faults.push(...nameFaults(properties));
  if (instance) faults.push(...unconfirmed.filter((name) => !(name in instance)).map(unknownMember));
  else if (faults.length && unconfirmed.length) {
    faults.push(
      `Check too that these names in its creator are members, as none is annotated: ${unconfirmed.join(", ")}.`,
    );
  }
  refuse(type.name, faults);
  return bean;
}
