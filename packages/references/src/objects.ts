import type { Class, ObjectIdResolver } from "@pollock/annotations";
import type { Bookmark, JsonParser } from "@pollock/core";
import {
  type DeserializationContext,
  DeserializationFeature,
  MismatchedInputError,
  type Placeholder,
} from "@pollock/databind";
import { show, UnresolvedReferenceError } from "./error.js";
import { badResolver, ByScope, type Identity } from "./identity.js";

/** An id as it was read, and what it is compared by. */
export interface Id {
  readonly value: unknown;
  readonly key: string | number;
}

/** Ids are equal if their texts are. One that spells a number is kept as that, which is quicker to look up. */
export function keyOf(value: unknown): string | number {
  if (typeof value === "number") return value;
  const text = String(value);
  return text < ":" && String(Number(text)) === text ? Number(text) : text;
}

export interface Entry {
  /** The document has an object with this id, which may not be built yet. */
  isDefined: boolean;
  object: object | undefined;
  waiting: Reference[] | undefined;
  /** Once the id has come again: the objects with it that were built after `object`. */
  duplicates?: Set<object>;
}

/** A reference that came before its object. */
interface Reference {
  readonly id: unknown;
  readonly type: Class;
  readonly entry: Entry;
  readonly placeholder: Placeholder<unknown>;
  readonly parser: JsonParser;
  readonly bookmark: Bookmark;
}

const placeOf = (parser: JsonParser) => ({ path: parser.currentPath(), location: parser.currentTokenLocation() });

function misfit(id: unknown, object: object, type: Class, parser: JsonParser): MismatchedInputError {
  const message = `Expected the id of an instance of ${type.name}, but ${show(id)} is that of an instance of ${object.constructor?.name}.`;
  return new MismatchedInputError("MISMATCHED_INPUT", message, placeOf(parser));
}

/** The objects of one call, by their ids. */
export class Objects {
  readonly early: Reference[] = [];
  /** What resolvers found. These are the caller's, and must not change unless the call succeeds. */
  readonly found = new Set<object>();
  private readonly entries = new ByScope(() => new Map<string | number, Entry>());
  private readonly resolvers = new Map<unknown, ObjectIdResolver>();

  private entryOf(identity: Identity, id: Id): Entry {
    const all = this.entries.of(identity);
    let entry = all.get(id.key);
    if (!entry) all.set(id.key, (entry = { isDefined: false, object: undefined, waiting: undefined }));
    return entry;
  }

  private resolverOf({ resolver: given, type }: Identity): ObjectIdResolver | undefined {
    if (given === undefined) return undefined;
    let resolver = this.resolvers.get(given);
    if (!resolver) {
      resolver = (typeof given === "function" ? new (given as new () => unknown)() : given) as ObjectIdResolver;
      if (typeof resolver.resolveId !== "function") throw badResolver(type);
      this.resolvers.set(given, resolver);
    }
    return resolver;
  }

  /** Claims an id for an object of the document. Gives `undefined` if another has it. */
  claim(identity: Identity, id: Id): Entry | undefined {
    const entry = this.entryOf(identity, id);
    if (entry.isDefined) return undefined;
    entry.isDefined = true;
    entry.object = undefined;
    return entry;
  }

  /** As `claim`, for the id that the parser stands on, but it throws, unless the resolver accepts duplicates. */
  define(identity: Identity, id: Id, parser: JsonParser): Entry {
    const entry = this.claim(identity, id);
    if (entry) return entry;
    if (this.resolverOf(identity)?.acceptsDuplicates) {
      const taken = this.entryOf(identity, id);
      taken.duplicates ??= new Set();
      return taken;
    }
    const message = `Two objects have the id ${show(id.value)}. Send the object once, and its id wherever it comes again.`;
    throw new MismatchedInputError("DUPLICATE_OBJECT_ID", message, placeOf(parser));
  }

  /** The object that is known by an id already, if it fits and is the only one. */
  known(identity: Identity, id: Id): object | undefined {
    const entry = this.entries.of(identity).get(id.key);
    return entry?.object instanceof identity.type && !entry.duplicates ? entry.object : undefined;
  }

  bind(identity: Identity, id: Id, entry: Entry, object: object): void {
    const { waiting, duplicates } = entry;
    if (entry.object === object || duplicates?.has(object)) return;
    if (duplicates && entry.object) duplicates.add(object);
    else entry.object = object;
    entry.waiting = undefined;
    this.resolverOf(identity)?.bindItem?.({ key: id.value, scope: identity.scope, type: identity.type }, object);
    if (waiting) for (const { type, placeholder } of waiting) if (object instanceof type) placeholder.resolve(object);
  }

  /** What the resolver has for an id, if anything. */
  private ask(identity: Identity, id: Id, entry: Entry, context: DeserializationContext): object | undefined {
    const { type, scope } = identity;
    const object = this.resolverOf(identity)?.resolveId({ key: id.value, scope, type }, context) ?? undefined;
    if (object && object !== entry.object && !entry.duplicates?.has(object)) this.found.add(object);
    return object;
  }

  /** The object for the id that the parser stands on, or a placeholder for it. */
  find(identity: Identity, id: Id, parser: JsonParser, context: DeserializationContext): unknown {
    const { type } = identity;
    const entry = this.entryOf(identity, id);
    if (!entry.isDefined && !entry.waiting && !entry.object) entry.object = this.ask(identity, id, entry, context);
    const chosen = entry.duplicates && entry.object && this.ask(identity, id, entry, context);
    const object = chosen ?? entry.object;
    if (object) {
      if (object instanceof type) return object;
      throw misfit(id.value, object, type, parser);
    }
    const reference = { id: id.value, type, entry, placeholder: context.defer(), parser, bookmark: parser.bookmark() };
    (entry.waiting ??= []).push(reference);
    if (this.early.push(reference) === 1) context.afterRead(() => this.settle(context));
    return reference.placeholder;
  }

  /** Reports the references that found no object, or the wrong one. Only now may the parser go back to them. */
  private settle(context: DeserializationContext): void {
    const unresolved = [];
    for (const { id, type, entry, placeholder, parser, bookmark } of this.early) {
      const { object, isDefined } = entry;
      if (object ? object instanceof type : isDefined) continue;
      parser.rewind(bookmark);
      if (object) context.report(misfit(id, object, type, parser));
      else if (context.isEnabled(DeserializationFeature.FAIL_ON_UNRESOLVED_OBJECT_IDS) || !parser.getNestingDepth()) {
        unresolved.push({ id, type, ...placeOf(parser) });
      } else placeholder.resolve(null);
    }
    if (unresolved.length) context.report(new UnresolvedReferenceError(unresolved));
  }
}
