// Random models with type ids and object ids, under any features: the cases of the round-trip test.
import { As, Id, JsonIdentityInfo, JsonTypeInfo, JsonTypeName, ObjectIdGenerators } from "@pollock/annotations";
import {
  DeserializationFeature,
  type Feature,
  MapperFeature,
  ObjectMapper,
  Presets,
  SerializationFeature,
} from "@pollock/databind";
import { PolymorphismModule } from "@pollock/polymorphism";
import { ReferencesModule } from "@pollock/references";
import fc from "fast-check";
import { classesOf, recipes } from "./models.js";

export const ALL_FEATURES: Feature[] = [SerializationFeature, DeserializationFeature, MapperFeature].flatMap(
  Object.values,
);

/** When the first is switched, the second must be on to read what is written. */
const PARTNERS: [Feature, Feature][] = [
  [SerializationFeature.WRAP_ROOT_VALUE, DeserializationFeature.UNWRAP_ROOT_VALUE],
  [DeserializationFeature.UNWRAP_ROOT_VALUE, SerializationFeature.WRAP_ROOT_VALUE],
  [SerializationFeature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED, DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY],
];

/** The keys "a" and "other" are also those of a member and of an any-getter's entry. */
const typeId = fc.record({
  include: fc.constantFrom(As.PROPERTY, As.PROPERTY, As.WRAPPER_OBJECT, As.WRAPPER_ARRAY),
  property: fc.constantFrom("@type", "@type", "a", "other"),
  visible: fc.boolean(),
});
const objectId = fc.record({
  generator: fc.constantFrom(ObjectIdGenerators.IntSequenceGenerator, ObjectIdGenerators.UUIDGenerator),
  property: fc.constantFrom("@id", "@id", "other"),
});
const seldom = <T>(arbitrary: fc.Arbitrary<T>) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, { arbitrary, weight: 1 });

const drafts = fc.record({
  recipe: recipes,
  ids: fc.array(fc.record({ type: seldom(typeId), object: seldom(objectId) }), { minLength: 3, maxLength: 3 }),
  preset: seldom(fc.constantFrom(...(Object.keys(Presets) as (keyof typeof Presets)[]))),
  switched: fc.subarray(ALL_FEATURES, { maxLength: 4 }),
  numbers: fc.array(fc.nat(9999), { minLength: 40, maxLength: 40 }),
});
export type Trip = typeof drafts extends fc.Arbitrary<infer T> ? T : never;

/**
 * Gives a visible id a member to take it. No builder keeps an any-getter, since these builders have no any-setter, and
 * no unwrapped value an object id, with which it cannot be read.
 */
function coherent(trip: Trip): Trip {
  const classes = trip.recipe.classes.map((each) => (each.made === "builder" ? { ...each, takesOthers: false } : each));
  const ids = trip.ids.map(({ type, object }, index) => {
    const { members: [first] = [], annotations = [] } = classes[index] ?? {};
    const isUnwrapped = classes.some(({ members }) =>
      members.some(
        ({ holds, annotations }) => annotations.includes("unwrap") && Number(holds) % classes.length === index,
      ),
    );
    const isPlain =
      first?.holds === "string" && !first.inside.length && !first.annotations.length && !annotations.length;
    return {
      type: type && { ...type, visible: type.visible && type.property === "a" && isPlain },
      object: isUnwrapped ? undefined : object,
    };
  });
  return { ...trip, recipe: { ...trip.recipe, classes }, ids };
}

export const trips = drafts.map(coherent);

/** Each class has the id "a", which is one of the strings that members hold. */
export const classesWithIds = ({ recipe, ids }: Trip): any[] =>
  classesOf(recipe, (index) => {
    const { type, object } = ids[index];
    return [
      ...(type ? [JsonTypeInfo({ use: Id.NAME, ...type }), JsonTypeName("a")] : []),
      ...(object && object.property !== type?.property ? [JsonIdentityInfo(object)] : []),
    ];
  });

function paired(mapper: ObjectMapper): ObjectMapper {
  for (const [feature, partner] of PARTNERS) if (mapper.isEnabled(feature)) mapper.enable(partner);
  return mapper;
}

export function mapperOf({ preset, switched }: Trip): ObjectMapper {
  const mapper = new ObjectMapper(preset && Presets[preset]);
  for (const feature of switched) mapper.configure(feature, !mapper.isEnabled(feature));
  return paired(mapper).registerModule(new PolymorphismModule()).registerModule(new ReferencesModule());
}
