import type { Class } from "./types.js";

// Standard decorators get no metadata object unless this symbol exists before the first class is defined.
const METADATA: symbol = ((Symbol as { metadata?: symbol }).metadata ??= Symbol.for("Symbol.metadata"));

// A registered symbol, so that a second copy of the library finds the same records.
export const RECORD = Symbol.for("pollock.record");

/** What is known of an annotation apart from any one use of it. */
export interface Definition {
  readonly name: string;
  /** A string for our own annotations, which every copy of the library must know; a symbol for a user's. */
  readonly key: string | symbol;
  /** Where it has a meaning; anywhere if absent. */
  readonly on?: "class" | "member";
  /** The options that it takes; any if absent. */
  readonly options?: readonly string[];
  /** The constants that an option takes, by its name. */
  readonly constants?: Readonly<Record<string, object>>;
  /**
   * What else is wrong with one use of it. Each fault ends a sentence that starts with the annotation. `isHandled` tells
   * that a registered module serves it.
   */
  faults?(options: Readonly<Record<string, unknown>>, onMember: boolean, isHandled: boolean): (string | false)[];
  /** It makes a property of a member that would otherwise be hidden. Our core annotations are known without it. */
  readonly exposes?: boolean;
}

/** One use of an annotation. */
export interface Annotation {
  readonly definition: Definition;
  readonly options: object;
  /** It came in a bundle, so it yields to the same annotation given directly. */
  readonly bundled?: boolean;
  /** It stands on the setter of an accessor pair. */
  readonly onSetter?: boolean;
}

/** The only way into a `#private` member. */
export interface PrivateAccess {
  get?(owner: object): unknown;
  set?(owner: object, value: unknown): void;
}

export interface MemberRecord {
  readonly annotations: Annotation[];
  /** Known for `#private` members alone; other members are found on the prototype. */
  kind?: string;
  access?: PrivateAccess;
  /** A decorator stands on it, which proves that it exists. `annotate` may name anything. */
  isDeclared?: boolean;
}

/** An annotation that `annotate` was given, with the name of its member unless it is for the class. */
export interface Placed {
  readonly part: "class" | "members" | "statics";
  readonly name: string;
  readonly annotation: Annotation;
}

/** The annotations of one class, without those of its parents. */
export interface ClassRecord {
  readonly annotations: Annotation[];
  readonly members: Map<string, MemberRecord>;
  readonly statics: Map<string, MemberRecord>;
  /** Legacy parameter annotations, by static method name; the constructor's are under `undefined`. */
  readonly parameters: Map<string | undefined, Annotation[][]>;
  /** What each call of `annotate` gave, the earliest first. */
  calls?: (readonly Placed[])[];
  used: boolean;
}

const own = <T>(holder: object | undefined, key: PropertyKey): T | undefined =>
  holder && Object.hasOwn(holder, key) ? (holder as Record<PropertyKey, T>)[key] : undefined;

const OWNER = Symbol.for("pollock.class");

/** The class whose instances have this prototype, if it names one or one was adopted for it. */
export function classWith(prototype: object): Class | undefined {
  const named = own<Class>(prototype, "constructor");
  return named?.prototype === prototype ? named : own(prototype, OWNER);
}

/** Makes a class known to its instances where its prototype does not name it, as after `Point.prototype = { … }`. */
export function adopt(type: Class): void {
  const prototype = type.prototype as object;
  if (Object.isExtensible(prototype) && !classWith(prototype)) Object.defineProperty(prototype, OWNER, { value: type });
}

/** The record that `holder` (a class, or its decorator metadata) owns, made on first call. */
export function recordOn(holder: object): ClassRecord {
  let record = own<ClassRecord>(holder, RECORD);
  if (!record) {
    record = { annotations: [], members: new Map(), statics: new Map(), parameters: new Map(), used: false };
    Object.defineProperty(holder, RECORD, { value: record });
    if (typeof holder === "function") adopt(holder);
  }
  return record;
}

export function memberIn(members: Map<string, MemberRecord>, name: string): MemberRecord {
  let member = members.get(name);
  if (!member) members.set(name, (member = { annotations: [] }));
  return member;
}

/**
 * The records of one class, weakest first. Reading them seals the class: a mapper caches what it read,
 * so a later annotation would be ignored.
 */
export function useRecords(target: object): ClassRecord[] {
  if (Object.isExtensible(target)) recordOn(target);
  const records = [own<ClassRecord>(own(target, METADATA), RECORD), own<ClassRecord>(target, RECORD)];
  return records.filter((record): record is ClassRecord => !!record && (record.used = true));
}
