// From a path of members in a value to a pointer into the JSON that it was read from.
import {
  As,
  FormatFeature,
  Id,
  JsonAlias,
  JsonFormat,
  JsonSetter,
  JsonTypeInfo,
  JsonUnwrapped,
  Shape,
} from "@pollock/annotations";
import { JsonError, type JsonNode } from "@pollock/core";
import {
  type Annotated,
  type BeanDescription,
  type BeanProperty,
  MapperFeature,
  ObjectMapper,
  type ObjectReader,
  type ResolvedType,
  type WireForm,
} from "@pollock/databind";
import type { Step } from "./validate.js";

export interface Place {
  readonly pointer: string;
  /** The JSON name of the last member on the way. */
  readonly name: string | undefined;
}

/** What `get` gives, unless it raises one of the mapper's errors. */
function attempt<T>(get: () => T): T | undefined {
  try {
    return get();
  } catch (error) {
    if (error instanceof JsonError) return undefined;
    throw error;
  }
}

const isPlain = (value: object): boolean => [Object.prototype, null].includes(Object.getPrototypeOf(value));

function takesAnyCase(place: Annotated | undefined): boolean | undefined {
  const format = place?.getAnnotation(JsonFormat);
  const isIn = (features: unknown): boolean =>
    [features].flat().includes(FormatFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES);
  return isIn(format?.without) ? false : isIn(format?.with) || undefined;
}

/** Goes down a value and its JSON together. Only the JSON shows which alias or type id was sent. */
class Walk {
  pointer = "";
  name: string | undefined;
  private type: ResolvedType | undefined;
  /** The property that holds the value, directly or inside containers. */
  private holder: BeanProperty | undefined;
  private prefix = "";
  private suffix = "";

  constructor(
    private readonly reader: ObjectReader,
    private value: unknown,
    private node: JsonNode | undefined,
  ) {
    this.type = attempt(() => reader.introspect().type);
    // A root name and a reader's pointer each wrap its form in an object with one key.
    for (let form = reader.wireForm(); form.properties;) {
      const [[key, inner]] = Object.entries(form.properties as Record<string, WireForm>);
      this.enter(key);
      form = inner;
    }
  }

  private enter(key: string | number): void {
    this.pointer += `/${String(key).replaceAll("~", "~0").replaceAll("/", "~1")}`;
    this.node = this.node?.get(this.node.isArray() ? Number(key) : String(key)) ?? undefined;
  }

  /** Returns false where the JSON has no place for the step. */
  take(step: Step): boolean {
    const { value, type } = this;
    if (typeof value !== "object" || value === null) return false;
    if (Array.isArray(value) || value instanceof Set) return this.element(value, step);
    if (value instanceof Map) {
      const key = value.has(step.key) ? step.key : [...value.keys()].find((each) => String(each) === step.key);
      return this.content(String(step.key), value.get(key), type?.args[1]);
    }
    const key = String(step.key);
    const isDeclared = type?.kind === "object";
    if (isPlain(value) && !isDeclared)
      return this.content(key, (value as Record<string, unknown>)[key], type?.args.at(-1));
    const bean = attempt(() => this.reader.introspect(isDeclared ? type : value));
    return bean !== undefined && this.member(bean, value, key);
  }

  private element(list: unknown[] | Set<unknown>, step: Step): boolean {
    const items = Array.isArray(list) ? list : [...list];
    const index = step.key === null ? items.indexOf(step.value) : Number(String(step.key));
    if (!Number.isInteger(index) || index < 0) return false;
    const type = this.type?.args[this.type.kind === "tuple" ? index : 0];
    // A lone value may have been read as a list of one.
    return this.content(!this.node || this.node.isArray() ? index : undefined, items[index], type);
  }

  private content(key: string | number | undefined, value: unknown, type: ResolvedType | undefined): true {
    if (key !== undefined) this.enter(key);
    this.value = value;
    this.type = type;
    return true;
  }

  /** Which of a property's keys the JSON has. `places` may each rule on letter case, the nearest first. */
  private sentKey(keys: string[], places: (Annotated | undefined)[]): string | undefined {
    const exact = keys.find((key) => this.node?.has(key));
    if (exact !== undefined || !this.node?.isObject()) return exact;
    const isAnyCase =
      places.map(takesAnyCase).find((answer) => answer !== undefined) ??
      this.reader.isEnabled(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES);
    if (!isAnyCase) return undefined;
    const lower = keys.map((key) => key.toLowerCase());
    return [...this.node.fieldNames()].find((name) => lower.includes(name.toLowerCase()));
  }

  private member(bean: BeanDescription, owner: object, member: string): boolean {
    const { holder, prefix, suffix } = this;
    const named = (name: string): BeanProperty | undefined => bean.properties.find((each) => each.member === name);
    // A field `_x` stands behind its accessor `x`.
    const property = named(member) ?? named(member.replace(/^_/, ""));
    // An object that was sent as one value, such as its id, has no keys to point at.
    if (!property || this.node?.isValueNode()) return false;

    const typeInfo = holder?.getAnnotation(JsonTypeInfo) ?? bean.getAnnotation(JsonTypeInfo);
    const wrapper = typeInfo?.use === Id.NONE || typeInfo?.use === Id.DEDUCTION ? undefined : typeInfo?.include;
    if (wrapper === As.WRAPPER_ARRAY && this.node?.isArray()) this.enter(1);
    if (wrapper === As.WRAPPER_OBJECT && this.node?.size() === 1 && !this.node.has(property.name)) {
      this.enter([...this.node.fieldNames()][0]);
    }

    this.holder = property;
    const value = property.get(owner);
    const unwrapped = property.getAnnotation(JsonUnwrapped);
    if (unwrapped && unwrapped.enabled !== false) {
      this.prefix = prefix + (unwrapped.prefix ?? "");
      this.suffix = (unwrapped.suffix ?? "") + suffix;
      this.name = property.name;
      return this.content(undefined, value, property.type);
    }
    this.prefix = this.suffix = "";
    const aliases = property.getAnnotation(JsonAlias)?.value ?? [];
    const names = [property.getAnnotation(JsonSetter)?.value || property.name, aliases].flat();
    const keys = names.map((name) => prefix + name + suffix);
    this.name = this.sentKey(keys, [holder, bean]) ?? keys[0];
    const shape = holder?.getAnnotation(JsonFormat)?.shape ?? bean.getAnnotation(JsonFormat)?.shape;
    const isPositional = shape === Shape.ARRAY && this.node?.isArray();
    return this.content(isPositional ? bean.properties.indexOf(property) : this.name, value, property.type);
  }
}

/**
 * Finds places in `bytes`, which `reader` read as `value`. A pointer stops above a member that the JSON does not have,
 * so it never shows the name of a hidden one.
 */
export function locator(reader: ObjectReader, value: unknown, bytes: Uint8Array): (path: readonly Step[]) => Place {
  // The reader itself may update a value, so it must not read again. Without a tree, first names are used.
  const tree = attempt(() => new ObjectMapper().readTree(bytes));
  return (path) => {
    const walk = new Walk(reader, value, tree);
    const isFound = path.every((step) => walk.take(step));
    return { pointer: walk.pointer, name: isFound ? walk.name : undefined };
  };
}
