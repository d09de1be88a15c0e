import { Include } from "@pollock/annotations";
import type { Annotated } from "../api.js";
import type { Engine, Request } from "../engine/engine.js";
import { SerializationFeature } from "../features.js";
import { JsonInclude } from "../model/known.js";
import type { Property } from "../model/property.js";
import { sameValue } from "../model/same.js";
import { isSet } from "../model/types.js";
import type { Writer } from "./codec.js";
import type { Writing } from "./context.js";

/** Which values are left out. */
export interface Inclusion {
  readonly omitsNull: boolean;
  /** Absent if only null can be left out. */
  readonly omits?: (value: unknown, codec: Writer, c: Writing) => boolean;
}

const isEmpty = (value: unknown, codec: Writer, c: Writing): boolean => value === null || !!codec.isEmpty?.(value, c);

const isDefault = (value: unknown, codec: Writer, c: Writing): boolean =>
  value === 0 ||
  value === false ||
  value === 0n ||
  (value instanceof Date && value.getTime() === 0) ||
  isEmpty(value, codec, c);

function inclusion(rule: Include | undefined, filter?: (value: unknown) => boolean): Inclusion {
  if (rule === Include.CUSTOM) return { omitsNull: false, omits: (value) => filter!(value) };
  if (rule === Include.NON_EMPTY) return { omitsNull: true, omits: isEmpty };
  if (rule === Include.NON_DEFAULT) return { omitsNull: true, omits: isDefault };
  return { omitsNull: rule === Include.NON_NULL || rule === Include.NON_ABSENT };
}

/** The first annotation that gives a rule. A bare `@JsonInclude()` says ALWAYS, as in Java. */
function ruleIn(places: readonly (Annotated | undefined)[], part: "value" | "content") {
  return places
    .map((place) => place?.getAnnotation(JsonInclude))
    .find(
      (options) =>
        options && (part === "value" ? options.value : (options.content ?? "USE_DEFAULTS")) !== Include.USE_DEFAULTS,
    );
}

export function propertyInclusion(property: Property, engine: Engine): Inclusion {
  const { annotations, spare } = property.scope;
  const options = ruleIn([property, annotations], "value");
  let rule = inclusion(options ? options.value : engine.config.inclusion, options?.valueFilter);
  if (options?.value === Include.NON_DEFAULT && options !== property.getAnnotation(JsonInclude) && spare) {
    const initial = initialOf(property, spare);
    rule = { omitsNull: initial === null, omits: initial === null ? undefined : (value) => sameValue(value, initial) };
  }
  if (engine.isEnabled(SerializationFeature.WRITE_EMPTY_JSON_ARRAYS) || options) return rule;
  const { omitsNull, omits } = rule;
  const isEmptyList = (value: unknown): boolean => (Array.isArray(value) ? !value.length : isSet(value) && !value.size);
  return { omitsNull, omits: (value, codec, c) => isEmptyList(value) || !!omits?.(value, codec, c) };
}

function initialOf(property: Property, spare: object): unknown {
  try {
    return property.get(spare) ?? null;
  } catch {
    // A getter that needs more than a new instance has no default.
    return null;
  }
}

/** The rule for the values of a map. */
export function contentInclusion({ holders, property, engine }: Request<"serializer">): Inclusion {
  const options = ruleIn([...holders, property?.scope.annotations], "content");
  if (options) return inclusion(options.content, options.contentFilter);
  const rule = inclusion(engine.config.inclusion);
  return engine.isEnabled(SerializationFeature.WRITE_NULL_MAP_VALUES) ? rule : { ...rule, omitsNull: true };
}

export const isOmitted = ({ omitsNull, omits }: Inclusion, value: unknown, codec: Writer, c: Writing): boolean =>
  (value === null && omitsNull) || (omits !== undefined && omits(value, codec, c));
