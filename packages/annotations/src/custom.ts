import {
  annotationsIn,
  annotationType,
  type AnyDecorator,
  type Decorator,
  decoratorOf,
  openRecord,
  type OptionsAnnotation,
} from "./decorator.js";
import { memberIn } from "./store.js";
import type { Class } from "./types.js";

/** Annotations for a class and, by name, for its instance and static members. */
export interface ClassAnnotations {
  readonly class?: readonly AnyDecorator[];
  readonly members?: Readonly<Record<string, readonly AnyDecorator[]>>;
  readonly statics?: Readonly<Record<string, readonly AnyDecorator[]>>;
}

/** Annotates a class with no decorator syntax, and returns it. Throws if a mapper has already used the class. */
export function annotate<C extends Class>(target: C, annotations: ClassAnnotations): C {
  if (typeof target !== "function") throw new TypeError("annotate takes a class as its first argument.");
  const { class: onClass = [], members = {}, statics = {}, ...rest } = annotations;
  const [stray] = Object.keys(rest);
  if (stray) throw new TypeError(`annotate takes class, members and statics, but not ${stray}.`);
  const record = openRecord(target);
  // Every list is checked before any is stored, so that a refused call changes nothing.
  const [forMembers, forStatics] = [members, statics].map((given) =>
    Object.entries(given).map(([name, list]) => [name, annotationsIn(list)] as const),
  );
  record.annotations.push(...annotationsIn(onClass));
  for (const [name, list] of forMembers) memberIn(record.members, name).annotations.push(...list);
  for (const [name, list] of forStatics) memberIn(record.statics, name).annotations.push(...list);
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
