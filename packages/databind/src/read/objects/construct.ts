// Making instances: calling creators and builders, and keeping what an update did not send.
import { JsonInject } from "@pollock/annotations";
import { quote, type SeekableParser, setKey } from "@pollock/core/internal";
import { InvalidDefinitionError } from "../../errors.js";
import { DeserializationFeature } from "../../features.js";
import { create, type Creator } from "../../model/creator.js";
import type { Owner } from "../../model/members.js";
import type { Property } from "../../model/property.js";
import { sameValue } from "../../model/same.js";
import { isSignal } from "../../model/signals.js";
import { classOf, isMap } from "../../model/types.js";
import type { Reading } from "../context.js";
import type { Layout } from "./layout.js";

/** An object that is being read. */
interface Progress {
  readonly layout: Layout;
  readonly parser: SeekableParser;
  readonly context: Reading;
  readonly at: number;
  readonly target: object | undefined;
}

export const creatorName = ({ target, method }: Creator): string =>
  method === undefined ? `The constructor of ${target.name}` : `${target.name}.${method}`;

export function callCreator(
  creator: Creator,
  args: readonly unknown[],
  parser: SeekableParser,
  context: Reading,
  at: number,
): object {
  let instance: object;
  try {
    instance = create(creator, args);
  } catch (error) {
    throw context.rejection(error, parser, at, creatorName(creator));
  }
  return checked(instance, creator);
}

function checked(instance: object, maker: Creator | string): object {
  if (instance !== undefined && !(instance instanceof Promise)) return instance;
  throw new InvalidDefinitionError(
    `${typeof maker === "string" ? maker : creatorName(maker)} must return the instance, and not ${instance === undefined ? instance : "a promise"}.`,
  );
}

export function construct(
  layout: Layout,
  args: readonly unknown[],
  parser: SeekableParser,
  context: Reading,
  at: number,
): object {
  const { creator, bean } = layout;
  if (!creator) {
    throw new InvalidDefinitionError(
      `${bean.type.name} cannot be constructed: its constructor, or its parent's, takes arguments. ` +
        `Name them with @JsonCreator({ properties: [...] }), or use @JsonCreator() to pass none.`,
    );
  }
  const instance = callCreator(creator, args, parser, context, at);
  if (Object(instance) === instance) return instance;
  throw context.fault(parser, at, `${creatorName(creator)} gave no instance for this value.`, "REJECTED_VALUE");
}

export function build(layout: Layout, builder: object, parser: SeekableParser, context: Reading, at: number): object {
  const name = `${layout.bean.type.name}.${layout.buildMethod}`;
  const built = context.guard(parser, at, name, () => (builder as Record<string, () => object>)[layout.buildMethod!]());
  return checked(built, name);
}

/** The value to inject into a property, or `undefined` if it takes none or may go without. */
export function injectedInto(property: Property, context: Reading): unknown {
  const inject = property.getAnnotation(JsonInject);
  if (!inject) return undefined;
  const { value: key = property.member, optional } = inject;
  const value = context.injectables?.get(key);
  if (value !== undefined || (optional ?? !context.isEnabled(DeserializationFeature.FAIL_ON_UNKNOWN_INJECT_VALUE)))
    return value;
  throw new InvalidDefinitionError(
    `${property.label} needs a value to inject: give the reader withInjectables({ ${quote(key)}: … }).`,
  );
}

export function missing({ parser, context, at }: Progress, { readName }: Property, fault: string): void {
  context.report(context.fault(parser, at, `The key ${quote(readName)} ${fault}.`, "MISSING_PROPERTY", readName));
}

/** A property's value in the instance that is being updated. A builder's property is the built class's by name. */
export function oldValue({ buildMethod, built }: Layout, property: Property, target: object): unknown {
  if (!buildMethod) return property.get(target);
  const twin = built.properties.find(({ member }) => member === property.member);
  return twin ? twin.get(target) : (target as Owner)[property.member];
}

function oldArguments(layout: Layout, target: object | undefined): unknown[] {
  const args = layout.creator?.parameters.map((): unknown => undefined) ?? [];
  for (const property of target ? layout.bean.properties : []) {
    if (property.source.argument !== undefined) args[property.source.argument] = oldValue(layout, property, target!);
  }
  return args;
}

/** What was sent, over what is injected, over what the updated instance has. A fault leaves a placeholder. */
export function argumentsFor(progress: Progress, sent: readonly unknown[]): unknown[] {
  const { layout, context, target } = progress;
  const args = oldArguments(layout, target);
  for (const property of layout.injected) {
    const { argument } = property.source;
    if (argument !== undefined) args[argument] = injectedInto(property, context) ?? args[argument];
  }
  for (const { argument, property, index } of layout.fields) {
    if (argument === undefined) continue;
    if (sent[index] !== undefined) args[argument] = sent[index];
    const value = args[argument];
    if (target && value === undefined && property.source.isNamed && !(property.member in target)) {
      throw new InvalidDefinitionError(
        `${layout.built.type.name} cannot be updated without ${quote(property.readName)}: no member keeps that argument.`,
      );
    }
    const isMissing =
      !target && value === undefined && context.isEnabled(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES);
    if (
      isMissing ||
      ((value ?? null) === null && context.isEnabled(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES))
    ) {
      missing(progress, property, `is ${value === null ? "null" : "missing"}, but the creator needs it`);
      args[argument] = context.defer();
    }
  }
  return args;
}

/** What a builder must be given to build the updated instance again. */
export function unsent(layout: Layout, target: object, sent: readonly unknown[]): [Property, unknown][] {
  const isSent = ({ member }: Property): boolean =>
    layout.fields.some(({ property, index }) => property.member === member && sent[index] !== undefined);
  return layout.bean.properties
    .filter(
      (each) =>
        each.source.set && each.source.argument === undefined && each !== layout.bean.anySetter && !isSent(each),
    )
    .map((each): [Property, unknown] => [each, oldValue(layout, each, target)])
    .filter(([, value]) => value !== undefined);
}

function copyOf(value: unknown): unknown {
  if (typeof value !== "object" || !value) return value;
  const type = classOf(value);
  if (type === Object) return Object.create(Object.getPrototypeOf(value), Object.getOwnPropertyDescriptors(value));
  if (type === Map || (isMap(value) && !(value instanceof Map))) return new Map(value as Map<unknown, unknown>);
  return type === Set ? new Set(value as Set<unknown>) : type === Array ? [...(value as unknown[])] : value;
}

/**
 * Gives a rebuilt instance the state that `old` got after it was created. What the creator works out from its
 * arguments must not be copied, and is told apart by creating `old` once more.
 */
export function carryOver(layout: Layout, old: object, instance: object): object {
  const { properties } = (layout.isOpen ? layout.of(instance) : layout).bean;
  const isArgument = (key: string): boolean =>
    properties.some(({ source }) => source.argument !== undefined && source.keys.includes(key));
  const isData = (value: unknown): boolean => typeof value !== "function" && !isSignal(value);
  const keys = Object.keys(old).filter((key) => !isArgument(key) && isData((old as Owner)[key]));
  const hidden = properties.filter(
    ({ source }) => source.get && source.set && source.argument === undefined && !source.setsField,
  );
  if (Object.isFrozen(instance) || keys.length + hidden.length === 0) return instance;
  let fresh: object | undefined;
  try {
    fresh = create(layout.creator!, oldArguments(layout, old));
  } catch {
    // Then all of its state counts as changed.
  }
  // An any-setter adds to a container, which must not be the old instance's too.
  const own = (value: unknown): unknown => (layout.anySetter ? copyOf(value) : value);
  for (const key of keys) {
    const value = (old as Owner)[key];
    if (!fresh || !sameValue(value, (fresh as Owner)[key])) setKey(instance, key, own(value));
  }
  for (const each of hidden)
    if (!fresh || !sameValue(each.get(old), each.get(fresh))) each.set(instance, own(each.get(old)));
  return instance;
}
