// The only reasons for which a random model may fail to read what it wrote, or to write what it read.
import { As } from "@pollock/annotations";
import { type JsonError, StreamReadFeature } from "@pollock/core";
import { DeserializationFeature, type Feature, type ObjectMapper, SerializationFeature } from "@pollock/databind";
import type { Trip } from "./trips.js";

export interface Failure {
  readonly trip: Trip;
  readonly mapper: ObjectMapper;
  readonly step: "read" | "write";
  readonly error: JsonError;
}

const membersOf = ({ trip }: Failure) => trip.recipe.classes.flatMap(({ members }) => members);
const uses = (failure: Failure, ...keys: string[]): boolean =>
  membersOf(failure).some(({ annotations }) => annotations.some((key) => keys.includes(key)));
const isOn = ({ mapper }: Failure, ...features: Feature[]): boolean => features.some((each) => mapper.isEnabled(each));
const {
  FAIL_ON_IGNORED_PROPERTIES,
  FAIL_ON_UNEXPECTED_VIEW_PROPERTIES,
  FAIL_ON_MISSING_CREATOR_PROPERTIES,
  FAIL_ON_NULL_CREATOR_PROPERTIES,
  FAIL_ON_NULL_FOR_PRIMITIVES,
} = DeserializationFeature;

/** Whether a list's only element may be written as an array, and so pass for the list. */
function nestsArrays(failure: Failure): boolean {
  const { recipe, ids } = failure.trip;
  const isList = (wrapper: string): boolean => wrapper === "array" || wrapper === "set";
  const isArray = (index: number): boolean =>
    recipe.classes[index].annotations.includes("asArray") || ids[index].type?.include === As.WRAPPER_ARRAY;
  return membersOf(failure).some(
    ({ holds, inside }) =>
      (inside.length === 2 && isList(inside[0]) && (isList(inside[1]) || inside[1] === "tuple")) ||
      (typeof holds === "number" && isList(inside[0]) && isArray(holds % recipe.classes.length)),
  );
}

export const EXEMPTIONS: Record<string, (failure: Failure) => boolean> = {
  "the class has a form in one direction only, and its definition error says so": ({ error, step }) =>
    step === "read" && error.name === "InvalidDefinitionError",
  "a raw value or a custom codec works in one direction": (failure) => uses(failure, "raw", "custom", "customRead"),
  "the program's own code refuses a value, or injects one that does not fit": (failure) =>
    failure.error.code === "REJECTED_VALUE" || (failure.error.code === "WRONG_TYPE" && uses(failure, "inject")),
  "a feature or an annotation is there to refuse this input": (failure) =>
    ({
      IGNORED_PROPERTY: isOn(failure, FAIL_ON_IGNORED_PROPERTIES, FAIL_ON_UNEXPECTED_VIEW_PROPERTIES),
      MISSING_PROPERTY: isOn(failure, FAIL_ON_MISSING_CREATOR_PROPERTIES, FAIL_ON_NULL_CREATOR_PROPERTIES),
      DUPLICATE_KEY: isOn(failure, StreamReadFeature.STRICT_DUPLICATE_DETECTION),
      MISMATCHED_INPUT:
        isOn(failure, DeserializationFeature.USE_LONG_FOR_INTS) && /64 bits/.test(failure.error.message),
      NULL_VALUE:
        isOn(failure, FAIL_ON_NULL_CREATOR_PROPERTIES, FAIL_ON_NULL_FOR_PRIMITIVES) || uses(failure, "failNull"),
    })[failure.error.code as string] ?? false,
  "a required property was left out, by its access, its inclusion or for want of a value": (failure) =>
    failure.error.code === "MISSING_PROPERTY" &&
    (uses(failure, "required") || !isOn(failure, SerializationFeature.WRITE_EMPTY_JSON_ARRAYS)),
  "an unwrapped value that is only written has an any-getter, whose keys nothing takes": (failure) =>
    failure.error.code === "UNRECOGNIZED_PROPERTY" &&
    /other$/.test(failure.error.pointer ?? "") &&
    membersOf(failure).some(({ annotations }) => annotations.includes("unwrap") && annotations.length > 1),
  "a cycle runs through creators alone": ({ error }) => error.code === "UNRESOLVED_VALUE",
  "an unwrapped single element is an array itself": (failure) =>
    failure.step === "read" &&
    isOn(failure, SerializationFeature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED) &&
    nestsArrays(failure),
};
