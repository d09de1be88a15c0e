import { As, type Class, Id, JsonTypeInfo, type Subtype } from "@pollock/annotations";
import type { Bookmark, JsonParser } from "@pollock/core";
import {
  type CodecRequest,
  type DeserializationContext,
  DeserializationFeature,
  InvalidDefinitionError,
  type JsonDeserializer,
  MapperFeature,
  type PickedCodec,
  type ReadShortcut,
  SerializationFeature,
  type WireForm,
  withReadShortcut,
} from "@pollock/databind";
import { classFrom, classOf, isSingle, isWithin, listed, quote } from "./classes.js";
import { deduction } from "./deduce.js";
import { InvalidTypeIdError } from "./error.js";
import { externalId } from "./external.js";
import { formWithId } from "./forms.js";
import { idUnder, takesAnyCase } from "./keys.js";
import { hasKey, type Level, levelsOf } from "./levels.js";
import { takesId } from "./member-id.js";
import { Subtypes } from "./subtypes.js";
import { isUnwrapped } from "./unwrapped.js";
import { idBelow, isClosed, pastWrappers } from "./within-read.js";

type Request = CodecRequest<JsonDeserializer>;

/** A type id that was taken out of its object, with its key. */
type Taken = readonly [key: string, id: string];

/** Stands for the class of an id that is unknown, where that is no error. */
const AS_NULL: JsonDeserializer = { deserialize: (parser) => (parser.skipChildren(), null) };

const MOST_LISTED = 20;
const MOST_KEPT = 64;

/** Reads one type id, and hands the value on: to its class's deserializer, or to the reader of the next id. */
class TypeDeserializer implements JsonDeserializer {
  private readonly level: Level;
  private readonly subtypes: Subtypes;
  private readonly byClass = new Map<Class, JsonDeserializer>();
  private readonly byId = new Map<string, JsonDeserializer>();
  /** What is read when the id is unknown, and when it is missing. */
  private readonly fallback: Class | undefined;
  private readonly implied: Class | undefined;
  private readonly anyKeyCase: boolean;
  /** The ids that classes are written with, and for each codec whether it has a member that an id stands for. */
  private readonly written: ReadonlySet<string>;
  private readonly takers = new Map<JsonDeserializer, Map<string, boolean>>();
  /** One of the classes has such a member, so an id is looked at before it is taken out. */
  private hasTaker = false;
  private deduce: ((parser: JsonParser) => Class | undefined) | undefined;
  private readonly unwrapper: JsonDeserializer = { deserialize: (parser, context) => this.unwrap(parser, context) };

  constructor(
    private readonly request: Request,
    private readonly registered: readonly Subtype[],
    /** The class that the value is known to be within, and the number of ids before this one. */
    private readonly within: Class,
    private readonly depth: number,
  ) {
    const level = (this.level = this.levelsOf(within)[depth]);
    const { defaultImpl, requireTypeIdForSubtypes = request.isEnabled(MapperFeature.REQUIRE_TYPE_ID_FOR_SUBTYPES) } =
      level.info;
    const given = defaultImpl && classFrom(defaultImpl, "defaultImpl");
    const usesBase = within !== Object && request.isEnabled(MapperFeature.USE_BASE_TYPE_AS_DEFAULT_IMPL);
    this.subtypes = new Subtypes(request, level, within, registered);
    this.written = new Set([...this.subtypes.ids.values()].map(([id]) => id));
    this.fallback = given && isWithin(given, within) ? given : usesBase ? within : undefined;
    this.implied = this.fallback ?? (!requireTypeIdForSubtypes && within !== level.base ? within : undefined);
    this.anyKeyCase = takesAnyCase(request, "PROPERTIES");
    withReadShortcut(this, () => this.shortcut());
  }

  private levelsOf(type: Class): Level[] {
    return levelsOf(this.request, this.request.type.class ?? Object, type);
  }

  /** A parent of the declared class fits too, if a further id leads on from it. */
  private fits(type: Class): boolean {
    const next = this.levelsOf(this.within)[this.depth + 1];
    return isWithin(type, this.within) || (!!next && isWithin(this.within, type) && isWithin(type, next.base));
  }

  private codecOf(named: Class): JsonDeserializer {
    let codec = this.byClass.get(named);
    if (!codec) {
      const { request, depth } = this;
      const type = isWithin(named, this.within) ? named : this.within;
      const hasMore = this.levelsOf(type).length > depth + 1;
      codec = hasMore
        ? new TypeDeserializer(request, this.registered, type, depth + 1)
        : request.next(request.specialize(type));
      if (this.level.wrappers) codec = pastWrappers(request, this.level, type, codec);
      this.byClass.set(named, codec);
    }
    return codec;
  }

  private get candidates(): Class[] {
    return [...this.subtypes.ids.keys()].filter((type) => this.fits(type));
  }

  /** The codec for an id; or `undefined` if the value is to read as null. An error is placed at `start`, if given. */
  private choose(
    id: string | undefined,
    parser: JsonParser,
    context: DeserializationContext,
    start?: Bookmark,
  ): JsonDeserializer | undefined {
    const known = id === undefined ? undefined : this.byId.get(id);
    if (known) return known;
    const { resolver } = this.subtypes;
    const named = !id
      ? undefined
      : resolver
        ? resolver.typeFromId(context, id)
        : this.subtypes.classOf(id, takesAnyCase(this.request, "VALUES"));
    const type = named ?? (id === undefined ? this.implied : this.fallback);
    if (type && this.fits(type)) {
      // Only listed ids are kept, since input can make up any number of others.
      if (!resolver && this.subtypes.ids.get(type)?.includes(id!)) this.byId.set(id!, this.codecOf(type));
      return this.codecOf(type);
    }
    if (!named && !context.isEnabled(DeserializationFeature.FAIL_ON_INVALID_SUBTYPE)) return undefined;
    if (start) parser.rewind(start);
    throw new InvalidTypeIdError(id, this.explain(id, !!named), {
      path: parser.currentPath(),
      location: parser.currentTokenLocation(),
    });
  }

  private explain(id: string | undefined, isKnown: boolean): string {
    const { level, subtypes, within } = this;
    if (level.info.use === Id.DEDUCTION) {
      return `Expected an object whose keys fit exactly one of ${this.candidates.map(({ name }) => name).join(", ")}.`;
    }
    const ids = this.candidates.flatMap((type) => subtypes.ids.get(type)!);
    const list = listed(
      [...new Set(ids)].map((each) => JSON.stringify(each)),
      MOST_LISTED,
    );
    const known = subtypes.resolver
      ? subtypes.resolver.getDescForKnownTypeIds?.()
      : list || "none; list subtypes with @JsonSubTypes or registerSubtypes";
    const place = level.include.startsWith("WRAPPER")
      ? ""
      : ` in the key ${[level.key, ...[...(level.wrappers ?? [])].reverse()].map(quote).join(" of ")}`;
    const fault =
      id === undefined
        ? `Expected a type id for ${within.name}${place}, but found none.`
        : isKnown
          ? `The type id ${quote(id)} names a class that is no ${within.name}.`
          : `${quote(id)} is no type id of ${within.name}.`;
    const hint = id === subtypes.idOf(within) ? ` To read ${within.name} itself, list it among its subtypes.` : "";
    return `${fault}${known ? ` Known ids: ${known}.` : ""}${hint}`;
  }

  deserialize(parser: JsonParser, context: DeserializationContext): unknown {
    // Choosing is over before reading starts, so that its large frame is not on the stack for each level.
    return this.select(parser, context).deserialize(parser, context);
  }

  /** The codec that reads the value from where the parser then stands. `outer` has the ids before this one. */
  private select(parser: JsonParser, context: DeserializationContext, outer?: readonly Taken[]): JsonDeserializer {
    const { include, key, info, wrappers } = this.level;
    const token = parser.currentToken();
    if (wrappers && token === "START_OBJECT")
      return this.choose(idBelow(parser, [...wrappers, key], this.anyKeyCase), parser, context) ?? AS_NULL;
    const native = this.depth === 0 && !wrappers && include !== As.EXTERNAL_PROPERTY ? parser.getTypeId?.() : undefined;
    if (native !== undefined) {
      const codec = this.choose(native, parser, context);
      if (info.visible) parser.addField(key, native);
      else if (codec && include === As.PROPERTY) this.handOn(codec, key, native, parser);
      return codec ?? AS_NULL;
    }
    // Where anything may stand, a scalar speaks for itself.
    if (
      this.within === Object &&
      token !== "START_OBJECT" &&
      token !== "START_ARRAY" &&
      include !== As.EXTERNAL_PROPERTY
    ) {
      return this.request.next();
    }
    if (info.use === Id.DEDUCTION) {
      const { implied } = this;
      this.deduce ??= deduction(
        new Map(this.candidates.map((type) => [type, this.request.next(this.request.specialize(type))])),
        this.anyKeyCase,
        implied && (() => this.codecOf(implied)),
      );
      const type = token === "START_OBJECT" ? this.deduce(parser) : undefined;
      return (type ? this.codecOf(type) : this.choose(undefined, parser, context)) ?? AS_NULL;
    }
    if (include === As.EXTERNAL_PROPERTY) {
      const id = externalId(context, key);
      if (id !== undefined || this.implied) return this.choose(id, parser, context) ?? AS_NULL;
      if (this.within === Object && token!.startsWith("VALUE")) return this.request.next();
      throw context.mismatch(parser, `the key ${quote(key)} beside this value, to give its type`);
    }
    if (token === (include === As.WRAPPER_OBJECT ? "START_OBJECT" : "START_ARRAY")) return this.unwrapper;
    if (include === As.WRAPPER_OBJECT || (include === As.WRAPPER_ARRAY && !this.implied))
      throw this.badWrapper(parser, context);
    const isInside = token === "START_OBJECT" && include !== As.WRAPPER_ARRAY;
    const kept = isInside && this.hasTaker && !outer && this.keptFor(parser);
    if (kept) return kept;
    const id = isInside ? this.idInside(parser) : undefined;
    const codec = this.choose(id, parser, context);
    const isShared = id !== undefined && include === As.PROPERTY && !info.visible;
    const isWritten = isShared && (this.written.has(id) || !!this.subtypes.resolver);
    if (codec instanceof TypeDeserializer)
      return codec.select(parser, context, isWritten ? [...(outer ?? []), [key, id]] : outer);
    if (codec && outer) for (const [name, text] of outer) this.handOn(codec, name, text, parser);
    if (codec && isWritten) this.handOn(codec, key, id, parser);
    return codec ?? AS_NULL;
  }

  /** For an id that has been met before, and under a key. */
  private shortcut(): ReadShortcut | undefined {
    const { include, key, info, wrappers } = this.level;
    if (!hasKey(this.level) || wrappers || include === As.EXTERNAL_PROPERTY || this.anyKeyCase) return undefined;
    const picks = new Map<unknown, PickedCodec>();
    const pick = (id: unknown): PickedCodec | undefined => {
      const codec = this.byId.get(id as string);
      // A codec of the program's own may ask the parser for more than a shortcut gives it.
      if (!codec?.getProperties) return undefined;
      const isHandedOn =
        include === As.PROPERTY && this.written.has(id as string) && takesId(this.request, codec, key, id as string);
      picks.set(id, { codec, keepsKey: !!info.visible || isHandedOn });
      return picks.get(id);
    };
    return { object: { key, pick: (id) => picks.get(id) ?? pick(id) } };
  }

  /** A member that holds the id is not written beside it, so the id stands for both. */
  private handOn(codec: JsonDeserializer, key: string, id: string, parser: JsonParser): void {
    let known = this.takers.get(codec);
    if (!known) this.takers.set(codec, (known = new Map()));
    const entry = key === this.level.key ? id : JSON.stringify([key, id]);
    const takes = known.get(entry) ?? takesId(this.request, codec, key, id);
    // Through a resolver, input can make up any number of ids.
    if (known.size < MOST_KEPT) known.set(entry, takes);
    if (!takes) return;
    this.hasTaker = true;
    parser.addField(key, id);
  }

  /** The codec for an object whose id may stay where it is, which is faster than to take it out and hand it on. */
  private keptFor(parser: JsonParser): JsonDeserializer | undefined {
    if (this.anyKeyCase) return undefined;
    const id = parser.peekField(this.level.key, (at) => at.hasToken("VALUE_STRING") && at.getText());
    const codec = id ? this.byId.get(id) : undefined;
    return codec && this.takers.get(codec)?.get(id as string) ? codec : undefined;
  }

  private idInside(parser: JsonParser): string | undefined {
    const { key, info } = this.level;
    // A visible id is passed on as a string, so one that is not must be replaced.
    const stays = !!info.visible && !parser.peekField(key, (at) => !at.hasToken("VALUE_STRING"));
    const id = idUnder(parser, key, this.anyKeyCase, stays);
    if (id !== undefined && info.visible && !stays) parser.addField(key, id);
    return id;
  }

  private badWrapper(parser: JsonParser, context: DeserializationContext, start?: Bookmark): Error {
    if (start) parser.rewind(start);
    const shape = this.level.include === As.WRAPPER_OBJECT ? '{"id": value}' : '["id", value]';
    return context.mismatch(parser, `${this.within.name} with its type id, as ${shape}`);
  }

  private unwrap(parser: JsonParser, context: DeserializationContext): unknown {
    const start = parser.bookmark();
    const isEnd = (): boolean => parser.nextToken()!.startsWith("END");
    if (isEnd() || parser.currentToken()!.startsWith("START")) throw this.badWrapper(parser, context, start);
    const id = parser.getText();
    const codec = this.choose(id, parser, context, start);
    if (isEnd()) return null;
    if (parser.hasToken("VALUE_NULL")) throw this.badWrapper(parser, context, start);
    if (this.level.info.visible) parser.addField(this.level.key, id);
    const value = (codec ?? AS_NULL).deserialize(parser, context);
    if (isEnd()) return value;
    throw this.badWrapper(parser, context, start);
  }

  /** As in Jackson, an update keeps the class of its target, and takes no id. */
  update(parser: JsonParser, context: DeserializationContext, target: unknown): unknown {
    const type = classOf(target);
    const codec =
      type !== Object && isWithin(type, this.within) ? this.request.next(this.request.specialize(type)) : undefined;
    return codec?.update ? codec.update(parser, context, target) : this.deserialize(parser, context);
  }

  /** A form for each class that can be read, with this id and those after it. */
  private forms(): WireForm[] {
    const { level, subtypes, within, fallback } = this;
    const formsOf = (type: Class, ids: string[] | undefined): WireForm[] => {
      const codec = this.codecOf(type);
      const isOptional = type === this.implied;
      if (!(codec instanceof TypeDeserializer) || codec.subtypes.resolver) {
        return [
          formWithId(level, ids, codec, {
            title: type.name,
            isOptional,
            isClosed: isClosed(this.request, level, type, codec),
          }),
        ];
      }
      return codec.forms().map((form) => {
        const one: JsonDeserializer = { deserialize: codec.deserialize.bind(codec), wireForm: () => form };
        return formWithId(level, ids, one, { title: String(form.title ?? type.name), isOptional });
      });
    };
    const forms = this.candidates
      .filter((type) => type !== fallback)
      .flatMap((type) => formsOf(type, subtypes.ids.get(type)));
    if (fallback) forms.push(...formsOf(fallback, undefined));
    if (within === Object) forms.push({ type: ["string", "number", "boolean"] });
    return forms;
  }

  wireForm(): WireForm {
    if (this.subtypes.resolver) return {};
    const forms = this.forms();
    return forms.length === 1 ? forms[0] : forms.length ? { title: this.within.name, anyOf: forms } : { not: {} };
  }
}

export function typeDeserializer(request: Request, registered: readonly Subtype[]): JsonDeserializer | undefined {
  const declared = request.type.class ?? Object;
  if (!isSingle(request.type) || !request.getAnnotation(JsonTypeInfo)) return undefined;
  // A scalar is written with no id.
  if ([String, Number, Boolean, BigInt].includes(declared as never)) return undefined;
  if (!levelsOf(request, declared, declared).length) return undefined;
  if (!isUnwrapped(request)) return new TypeDeserializer(request, registered, declared, 0);
  if (!request.isEnabled(SerializationFeature.FAIL_ON_UNWRAPPED_TYPE_IDENTIFIERS)) return undefined;
  throw new InvalidDefinitionError(
    `${declared.name} has a type id, so it cannot be read unwrapped: use Id.NONE on the property.`,
  );
}
