// One object being read. Every route to a property leads through here: keys, positions, unwrapping and updates.
import type { Bookmark } from "@pollock/core";
import { quote, type SeekableParser } from "@pollock/core/internal";
import { UnrecognizedPropertyError } from "../../errors.js";
import { DeserializationFeature } from "../../features.js";
import type { Owner } from "../../model/members.js";
import type { Property } from "../../model/property.js";
import { admits } from "../../model/variant.js";
import { nearest } from "../../nearest.js";
import { readKey } from "../containers/keys.js";
import { entriesOf, putEntry, skipValue } from "../containers/maps.js";
import type { Reading } from "../context.js";
import { Deferred } from "../deferred.js";
import { SKIPPED } from "../slot.js";
import { argumentsFor, build, carryOver, construct, injectedInto, missing, oldValue, unsent } from "./construct.js";
import { fill, restorer } from "./in-place.js";
import type { Field, Layout, Part, Refusal } from "./layout.js";

interface Entry {
  readonly key: unknown;
  readonly value: unknown;
  readonly at: number;
}

interface Postponed {
  readonly name: string;
  readonly bookmark: Bookmark;
}

export class Assembly {
  /** The instance, once values can be set on it. */
  declare instance: object | undefined;
  /** By field: what was read for it, or `undefined` if nothing was sent. */
  declare readonly values: unknown[];
  declare readonly layout: Layout;
  declare readonly parser: SeekableParser;
  declare readonly context: Reading;
  /** Where the object starts. */
  declare readonly at: number;
  /** The instance that is being updated. */
  declare readonly target: object | undefined;
  declare private isHeld: boolean;
  /** By field: where its value starts. */
  declare private starts: number[] | undefined;
  declare private parts: Map<Part, Assembly> | undefined;
  /** What the any-setter is still to get. */
  declare private entries: Entry[] | undefined;
  /**
   * Keys to read again once there is an instance. In `{"note":"a","id":1}` for a class whose creator takes `id`, only
   * the instance shows whether `note` is a field or unknown.
   */
  declare private postponed: Postponed[] | undefined;

  constructor(
    layout: Layout,
    parser: SeekableParser,
    context: Reading,
    at: number,
    instance?: object,
    values: unknown[] = [],
    target?: object,
  ) {
    this.layout = layout;
    this.parser = parser;
    this.context = context;
    this.at = at;
    this.instance = instance;
    this.values = values;
    this.target = target;
    this.isHeld = target !== undefined && context.isHolding;
    this.starts = this.parts = this.entries = this.postponed = undefined;
  }

  /** Starts an object that begins at `at`, or an update of `target`. */
  static begin(layout: Layout, parser: SeekableParser, context: Reading, at: number, target?: object): Assembly {
    const instance = layout.collects ? undefined : (target ?? construct(layout, [], parser, context, at));
    const known = (target ?? instance) && layout.isOpen ? layout.of((target ?? instance)!) : layout;
    const assembly = new Assembly(known, parser, context, at, instance, [], target);
    if (instance) assembly.inject();
    return assembly;
  }

  private inject(): void {
    for (const property of this.layout.injected) {
      const value = property.source.argument === undefined ? injectedInto(property, this.context) : undefined;
      if (value !== undefined) this.set(property, value, this.at);
    }
  }

  /** Reads the key that the parser stands on, and its value. */
  readKey(): void {
    const field = this.enterKey();
    if (field) this.readField(field);
  }

  /** As `readKey`; but for the key of a field it only moves to the value, and returns the field. */
  enterKey(): Field | void {
    const { parser, layout } = this;
    const name = parser.text!;
    const target = layout.find(name);
    if (target === undefined) return this.readOther(name);
    if (typeof target === "string") return this.refuse(name, target);
    if ("field" in target) return this.partFor(target).readKey();
    parser.nextToken();
    return target;
  }

  /** Reads the value that the parser stands on. */
  readField(field: Field): void {
    const { parser } = this;
    const { start } = parser;
    const owner = field.merges ? (this.target ?? this.instance) : undefined;
    this.put(
      field,
      field.slot.read(parser, this.context, owner && this.held(field.property, owner, start), this.isHeld),
      start,
    );
  }

  private held(property: Property, owner: object, at: number): unknown {
    return this.context.guard(this.parser, at, property.label, () => oldValue(this.layout, property, owner));
  }

  put(field: Field, value: unknown, at: number): void {
    if (value === SKIPPED || value === undefined) this.values[field.index] ??= SKIPPED;
    else if (this.instance) {
      this.values[field.index] = true;
      this.set(field.property, value, at);
    } else {
      this.values[field.index] = value;
      (this.starts ??= [])[field.index] = at;
    }
  }

  private set(property: Property, value: unknown, at: number): void {
    if (value instanceof Deferred) return value.onValue((known) => this.set(property, known, at));
    if (property.fillsGetter)
      return this.context.guard(this.parser, at, property.label, () => fill(property.get(this.instance!), value));
    if (!this.isHeld) return this.assign(property, value, at);
    this.context.change(true, () => {
      const undo = restorer(property, this.instance!);
      this.assign(property, value, at);
      return undo;
    });
  }

  private assign(property: Property, value: unknown, at: number): void {
    try {
      this.follow(property.set(this.instance!, value));
    } catch (error) {
      this.context.reject(error, this.parser, at, property.label);
    }
  }

  /** A builder's method may return the next builder. */
  private follow(result: unknown): void {
    const { buildMethod } = this.layout;
    if (buildMethod && typeof (result as Owner | undefined)?.[buildMethod] === "function")
      this.instance = result as object;
  }

  private partFor(part: Part): Assembly {
    let assembly = (this.parts ??= new Map()).get(part);
    if (!assembly) {
      const owner = this.target ?? (part.field.merges ? this.instance : undefined);
      const old = (owner && (this.held(part.field.property, owner, this.at) as object | null)) ?? undefined;
      assembly = Assembly.begin(part.layout, this.parser, this.context, this.at, old);
      assembly.isHeld &&= this.isHeld;
      this.parts.set(part, assembly);
    }
    return assembly;
  }

  private refuse(name: string, why: Refusal): void {
    const { parser, context } = this;
    const report = (fault: string, beyond?: -1): void =>
      context.report(
        context.fault(parser, parser.start, `The key ${quote(name)} ${fault}.`, "IGNORED_PROPERTY", beyond),
      );
    if (why === "ignored" && context.isEnabled(DeserializationFeature.FAIL_ON_IGNORED_PROPERTIES))
      report("is an ignored property");
    if (why === "outOfView" && context.isEnabled(DeserializationFeature.FAIL_ON_UNEXPECTED_VIEW_PROPERTIES))
      report("is not in the active view", -1);
    skipValue(parser);
  }

  private readOther(name: string, isLast = false): void {
    const { parser, context, layout } = this;
    const taker = layout.anySetter ? undefined : layout.parts.find((part) => part.layout.takesAnyKey);
    if (taker && admits(layout.variant, name)) return this.partFor(taker).readOther(name);
    if (!isLast && ((layout.isOpen && !this.instance) || layout.parts.some((part) => part.layout.isOpen))) {
      (this.postponed ??= []).push({ name, bookmark: parser.bookmark() });
      return skipValue(parser);
    }
    if (!admits(layout.variant, name) || layout.hidesBare(name)) return this.refuse(name, "ignored");
    if (layout.anySetter) {
      const { slot, map } = layout.anySetter;
      const key = map ? readKey(map.key, parser, context) : name;
      parser.nextToken();
      const entry = { key, at: parser.start, value: slot.read(parser, context) };
      if (entry.value === SKIPPED) return;
      if (this.instance) this.putEntry(entry);
      else (this.entries ??= []).push(entry);
      return;
    }
    if (layout.failsOnUnknown) context.report(unknownKey(layout, name, parser));
    skipValue(parser);
  }

  private putEntry({ key, value, at }: Entry): void {
    const { property, map } = this.layout.anySetter!;
    this.context.gather([key, value], ([key, value]) =>
      this.context.change(this.isHeld, () => {
        try {
          const owner = this.instance as Owner;
          if (!map) return this.follow(property.source.set!(owner, key, value));
          const old = property.get(owner);
          if (!old) property.set(owner, map.getEmptyValue());
          const undo = putEntry((old || property.get(owner)) as Owner, key, value);
          return old ? undo : () => void property.set(owner, old);
        } catch (error) {
          return this.context.reject(error, this.parser, at, property.label);
        }
      }),
    );
  }

  /** The complete object, or a placeholder for it. */
  finish(): unknown {
    const { layout, context, values, target } = this;
    for (const part of layout.parts) if (!target || this.parts?.has(part)) this.finishPart(part);
    let isWhole = true;
    for (const { index, property } of target ? [] : layout.required) {
      if (values[index] !== undefined || injectedInto(property, context) !== undefined) continue;
      missing(this, property, "is required, but missing");
      isWhole = false;
    }
    if (this.instance) {
      this.readPostponed(layout);
      return this.instance;
    }
    const result = isWhole ? this.create() : context.defer();
    // There may never be an instance, and the unknown keys are still to be reported.
    if (context.errors && result instanceof Deferred) this.readPostponed(layout.latest);
    return result;
  }

  private finishPart(part: Part): void {
    const assembly = this.partFor(part);
    const value = assembly.finish();
    if (this.postponed && part.layout.isOpen && value === assembly.instance) {
      const layout = part.layout.of(value as object);
      assembly.postponed = this.postponed.filter(({ name }) => layout.names.includes(name));
      this.postponed = this.postponed.filter(({ name }) => !layout.names.includes(name));
      assembly.readPostponed(layout);
    }
    this.put(part.field, value, this.at);
  }

  private create(): unknown {
    const { layout, context, parser, at, values, target } = this;
    const sent = layout.fields.map(({ index }) => (values[index] === SKIPPED ? undefined : values[index]));
    const isKept = target && !layout.buildMethod && !Object.isFrozen(target);
    if (isKept && layout.fields.every(({ argument, index }) => argument === undefined || sent[index] === undefined)) {
      return this.complete(target);
    }
    this.isHeld = false;
    // An update calls the getters of its target.
    const guarded = <T>(action: () => T): T => context.guard(parser, at, layout.built.type.name, action);
    const args = target ? guarded(() => argumentsFor(this, sent)) : argumentsFor(this, sent);
    const { anySetter, buildMethod } = layout;
    const argument = anySetter?.property.source.argument;
    if (anySetter?.map && argument !== undefined) {
      const entries = this.entries?.splice(0).flatMap(({ key, value }) => [key, value]) ?? [];
      args[argument] = context.gather([...entriesOf(args[argument]), ...entries], anySetter.map.build);
    }
    // Nothing can be set on what a builder has built, so it waits for all its values.
    const awaited = buildMethod ? [...args, ...values, ...(this.entries ?? []).map(({ value }) => value)] : args;
    return context.gather(awaited, (known) => {
      const instance = (this.instance = construct(layout, known.slice(0, args.length), parser, context, at));
      if (!buildMethod) return this.complete(target ? guarded(() => carryOver(layout, target, instance)) : instance);
      const kept = target ? guarded(() => unsent(layout, target, sent)) : [];
      for (const [property, value] of kept) this.set(property, value, at);
      this.complete(this.instance);
      return build(layout, this.instance, parser, context, at);
    });
  }

  /** Sets on the instance what was kept for it. */
  private complete(instance: object): object {
    const { layout, values } = this;
    this.instance = instance;
    if (!layout.isConfirmed) layout.of(instance);
    this.inject();
    for (const { index, argument, property } of layout.fields) {
      const value = values[index];
      if (argument === undefined && value !== undefined && value !== SKIPPED) {
        this.set(property, value, this.starts?.[index] ?? this.at);
      }
    }
    for (const entry of this.entries ?? []) this.putEntry(entry);
    if (this.postponed) this.readPostponed(layout.isOpen ? layout.of(instance) : layout);
    return instance;
  }

  private readPostponed(layout: Layout): void {
    const { parser, postponed } = this;
    if (!postponed) return;
    const again = new Assembly(layout, parser, this.context, this.at, this.instance);
    again.isHeld = this.isHeld;
    this.postponed = undefined;
    // The parser may be anywhere by now, and reading again reuses its levels.
    const here = parser.bookmark();
    const levels = parser.levels.splice(0);
    for (const { name, bookmark } of postponed) {
      parser.rewind(bookmark);
      if (layout.find(name)) again.readKey();
      else again.readOther(name, true);
    }
    parser.levels.splice(0, Infinity, ...levels);
    parser.rewind(here);
  }
}

function unknownKey(layout: Layout, name: string, parser: SeekableParser): UnrecognizedPropertyError {
  const meant = nearest(name, layout.names);
  const { type } = layout.built;
  const erased = type.class
    ? " If it declares that field with no initial value and no annotation, the compiler may have erased it" +
      " (no useDefineForClassFields): give it a @JsonType."
    : "";
  const message =
    `${type.name} has no property ${quote(name)}.${meant ? ` Did you mean ${quote(meant)}?` : erased} ` +
    `To skip unknown keys, disable ${DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES} or use @JsonIgnoreProperties({ ignoreUnknown: true }).`;
  return new UnrecognizedPropertyError(name, message, parser.placeAt(parser.start));
}
