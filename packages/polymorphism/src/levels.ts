// Which type ids a value has in one place.
import { As, type Class, Id, JsonTypeInfo } from "@pollock/annotations";
import { type Annotated, type CodecRequest, InvalidDefinitionError } from "@pollock/databind";
import { isWithin, lineage } from "./classes.js";

export type Info = (typeof JsonTypeInfo)["~options"];

/** One type id: where it stands, and the class whose subtypes it tells apart. */
export interface Level {
  readonly base: Class;
  readonly info: Info;
  readonly include: As;
  /** The key of the id, if it stands under one. */
  readonly key: string;
  /** The keys of the objects around the id, if it lies below the top. */
  readonly wrappers?: readonly string[];
  /** The property, if the annotation is on it. */
  readonly holder?: Annotated;
}

const DEFAULT_KEYS: Partial<Record<Id, string>> = { CLASS: "@class", MINIMAL_CLASS: "@c" };

export const keyOf = ({ property, use }: Info): string => property || (DEFAULT_KEYS[use] ?? "@type");

function wrappersOf(base: Class, { use, include = As.PROPERTY, within = [] }: Info): readonly string[] | undefined {
  const subject = `@JsonTypeInfo for ${base.name}`;
  if (!Array.isArray(within) || within.some((key) => typeof key !== "string")) {
    throw new InvalidDefinitionError(`${subject} needs an array of keys as within, such as ["meta"].`);
  }
  if (!within.length) return undefined;
  if (use === Id.DEDUCTION || use === Id.NONE) {
    throw new InvalidDefinitionError(`${subject} has Id.${use}, so there is no id to place: remove within.`);
  }
  if (include === As.PROPERTY || include === As.EXISTING_PROPERTY) return within;
  throw new InvalidDefinitionError(`${subject} cannot have within with As.${include}: use As.PROPERTY.`);
}

function levelOf(base: Class, info: Info, holder?: Annotated, mayBeExternal = false): Level {
  const { use, include = As.PROPERTY } = info;
  if (!Object.hasOwn(Id, use) || !Object.hasOwn(As, include)) {
    throw new InvalidDefinitionError(
      `@JsonTypeInfo for ${base.name} needs one of Id as use, and one of As as include.`,
    );
  }
  // Only a property's own value has an owner to stand in.
  const isInside = include === As.EXTERNAL_PROPERTY && !mayBeExternal;
  return {
    base,
    info,
    include: isInside ? As.PROPERTY : include,
    key: keyOf(info),
    wrappers: wrappersOf(base, info),
    holder,
  };
}

export const hasKey = ({ info, include }: Level): boolean =>
  info.use !== Id.NONE && info.use !== Id.DEDUCTION && !include.startsWith("WRAPPER");

/** Whether a class's own annotation adds an id to those of its parents. */
const nests = (level: Level, outer: readonly Level[]): boolean =>
  hasKey(level) && outer.every((each) => !hasKey(each) || each.key !== level.key);

/**
 * The ids of `type` where `declared` is declared, the outermost first. A class below the declared one may add an id,
 * but cannot override one: a reader would not know of it.
 */
export function levelsOf(request: CodecRequest<unknown>, declared: Class, type: Class): Level[] {
  const { property } = request;
  const placed = property?.getAnnotation(JsonTypeInfo);
  if (placed?.use === Id.NONE) wrappersOf(declared, placed);
  if (placed) return placed.use === Id.NONE ? [] : [levelOf(declared, placed, property, !request.isContent)];
  let levels: Level[] = [];
  for (const each of lineage(type)) {
    const info = request.annotationsOf(each, true).getAnnotation(JsonTypeInfo);
    if (!info) continue;
    const level = levelOf(each, info);
    if (nests(level, levels)) levels.push(level);
    else if (!levels.length || isWithin(declared, each)) {
      const same = hasKey(level) ? levels.findIndex(({ key }) => key === level.key) : -1;
      const { base } = levels.at(same) ?? level;
      levels = info.use === Id.NONE ? [] : [...levels.slice(0, same), { ...level, base }];
    }
  }
  if (levels.length > 1 && levels.some(({ wrappers }) => wrappers)) {
    throw new InvalidDefinitionError(`${type.name} has nested type ids, which cannot have within: keep one id.`);
  }
  return levels;
}
