import {
  annotationsIn,
  annotationType,
  type AnyDecorator,
  type Decorator,
  decoratorOf,
  openRecord,
  type OptionsAnnotation,
} from "./decorator.js";
import { isRepeat } from "./repeat.js";
import { type ClassRecord, memberIn, type MemberRecord, type Placed, recordOn } from "./store.js";
import type { Class } from "./types.js";

type Lists = Readonly<Record<string, readonly AnyDecorator[]>>;

/** Annotations by any name, as of a private member. The second form only makes editors offer the `Known` names. */
type ByName<Known extends PropertyKey> = Lists | (Lists & { readonly [Name in Known & string]?: Lists[Name] });

/** Annotations for a class and, by name, for its instance and static members. */
export interface ClassAnnotations<C extends Class = Class> {
  readonly class?: readonly AnyDecorator[];
  readonly members?: ByName<keyof C["prototype"]>;
  readonly statics?: ByName<Exclude<keyof C, keyof Class>>;
}

/** Checks the annotations, and puts them on an empty class of their own. */
export function overlayOf(annotations: ClassAnnotations): Class {
  const { class: onClass = [], members = {}, statics = {}, ...rest } = annotations;
  const [stray] = Object.keys(rest);
  if (stray) throw new TypeError(`annotate takes class, members and statics, but not ${stray}.`);
  const overlay = class {};
  const record = recordOn(overlay);
  record.annotations.push(...annotationsIn(onClass));
  // A name with an empty list is recorded too, since it declares a field that the compiler erased.
  for (const [name, list] of Object.entries(members)) record.members.set(name, { annotations: annotationsIn(list) });
  for (const [name, list] of Object.entries(statics)) record.statics.set(name, { annotations: annotationsIn(list) });
  return overlay;
}

const PARTS = ["members", "statics"] as const;

function placedIn(record: ClassRecord): Placed[] {
  const placed = (part: Placed["part"], name: string, { annotations }: MemberRecord): Placed[] =>
    annotations.map((annotation) => ({ part, name, annotation }));
  return [
    ...placed("class", "", record),
    ...PARTS.flatMap((part) => [...record[part]].flatMap(([name, member]) => placed(part, name, member))),
  ];
}

/**
 * Annotates a class with no decorator syntax, and returns it. Throws if a mapper has already used the class, unless the
 * call repeats an earlier one, as it does after a hot reload.
 */
export function annotate<C extends Class>(target: C, annotations: ClassAnnotations<C>): C {
  if (typeof target !== "function") throw new TypeError("annotate takes a class as its first argument.");
  // Every list is checked before any is stored, so that a refused call changes nothing.
  const given = recordOn(overlayOf(annotations));
  const call = placedIn(given);
  if (Object.isExtensible(target) && isRepeat(call, recordOn(target))) return target;

  const record = openRecord(target, " If a hot reload ran this call with new annotations, restart the program.");
  record.annotations.push(...given.annotations);
  for (const part of PARTS) {
    for (const [name, member] of given[part]) memberIn(record[part], name).annotations.push(...member.annotations);
  }
  (record.calls ??= []).push(call);
  return target;
}

/** Defines an annotation of your own, which modules and `introspect` read with `getAnnotation`. */
export function defineAnnotation<Options extends object = object>(name: string): OptionsAnnotation<Options> {
  return annotationType({ name, key: Symbol(name) });
}

/** Joins annotations into one. An annotation given directly beside the bundle wins over the one inside it. */
export function bundle(...decorators: AnyDecorator[]): () => Decorator {
  const decorator = decoratorOf(annotationsIn(decorators).map((annotation) => ({ ...annotation, bundled: true })));
  return (...given: unknown[]) => {
    // Left uncalled, its result would be taken for the member's initializer or replacement.
    if (given.length > 0) throw new TypeError("A bundle is always called, with no arguments: write @Name().");
    return decorator;
  };
}
