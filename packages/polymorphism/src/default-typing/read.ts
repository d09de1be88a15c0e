import { As, type Class, defineAnnotation, type Subtype } from "@pollock/annotations";
import type { Bookmark, JsonParser } from "@pollock/core";
import {
  type CodecRequest,
  type DeserializationContext,
  DeserializationFeature,
  type JsonDeserializer,
  type WireForm,
} from "@pollock/databind";
import { classOf, quote } from "../classes.js";
import { InvalidTypeIdError } from "../error.js";
import { isFilling } from "./filled.js";
import { keyedForm, oneOf, wrappedForm } from "./forms.js";
import { FAMILIES, familyOf } from "./jdk.js";
import { classesWithin, unnamed } from "./names.js";
import { isOpen, isTyped } from "./places.js";
import { KEY, type Settings } from "./settings.js";

type Request = CodecRequest<JsonDeserializer>;

/** What some ids lead to. Its codec is made when one of them is first met. */
interface Target {
  readonly ids: readonly string[];
  /** Whether a value that is there already can be merged into. */
  takes(old: unknown): boolean;
  make(): JsonDeserializer;
  codec?: JsonDeserializer;
}

/** Hands a reader on to the containers that it opens. Else input could have a new one made for each way to nest them. */
const ContentsBy = /* @__PURE__ */ defineAnnotation<{ reader: () => JsonDeserializer }>("DefaultTypingContents");

/** Stands for an id that is unknown, where that is no error. */
const AS_NULL: JsonDeserializer = { deserialize: (parser) => (parser.skipChildren(), null) };

const isAbsent = (token: string): boolean => token === "VALUE_NULL" || token.startsWith("END");

const idAt = (parser: JsonParser): string | undefined => parser.getValueAsString() ?? undefined;

class DefaultTypeDeserializer implements JsonDeserializer {
  private readonly targets = new Map<string, Target>();
  private readonly isOpen: boolean;
  /** The codec of the declared type, with no id. */
  private plain: JsonDeserializer | undefined;

  constructor(
    private readonly request: Request,
    private readonly settings: Settings,
    registered: readonly Subtype[],
  ) {
    const { type } = request;
    const family = familyOf(type);
    this.isOpen = isOpen(type);
    if (family) {
      this.add({ ids: family.ids, takes: () => true, make: () => this.bare });
      return;
    }
    const contents = ContentsBy({ reader: () => this });
    for (const each of this.isOpen ? FAMILIES : []) {
      this.add({ ids: each.ids, takes: () => false, make: () => request.next(each.type, contents) });
    }
    // These come last, so that a class can be registered under a name of the JDK.
    for (const [each, ids] of classesWithin(request, type.class ?? Object, registered)) {
      this.add({ ids, takes: (old) => classOf(old) === each, make: () => this.codecOf(each) });
    }
  }

  private add(target: Target): void {
    for (const id of target.ids) this.targets.set(id, target);
  }

  private get bare(): JsonDeserializer {
    return (this.plain ??= this.request.next());
  }

  private codecOf(type: Class): JsonDeserializer {
    const { request } = this;
    return type === request.type.class ? this.bare : request.next(request.specialize(type));
  }

  get getEmptyValue(): JsonDeserializer["getEmptyValue"] {
    return this.bare.getEmptyValue?.bind(this.bare);
  }

  get getNullValue(): JsonDeserializer["getNullValue"] {
    return this.bare.getNullValue?.bind(this.bare);
  }

  /** The codec for an id, which merges into `old` if it can. An error is placed at `start`, if given. */
  private choose(
    id: string | undefined,
    parser: JsonParser,
    context: DeserializationContext,
    old: unknown,
    start?: Bookmark,
  ): JsonDeserializer {
    const target = id === undefined ? undefined : this.targets.get(id);
    if (target) {
      const codec = (target.codec ??= target.make());
      if (old === undefined || !codec.update || !target.takes(old)) return codec;
      return { deserialize: () => codec.update!(parser, context, old) };
    }
    if (!this.targets.size) throw unnamed(this.request.type);
    if (!context.isEnabled(DeserializationFeature.FAIL_ON_INVALID_SUBTYPE)) return AS_NULL;
    if (start) parser.rewind(start);
    throw new InvalidTypeIdError(id, this.explain(id), {
      path: parser.currentPath(),
      location: parser.currentTokenLocation(),
    });
  }

  private get subject(): string {
    return this.isOpen ? "a value" : this.request.type.name;
  }

  private explain(id: string | undefined): string {
    if (id === undefined)
      return `Expected ${this.subject} with a type id, as ${quote(KEY)} or in an array, but found none.`;
    const family = familyOf(this.request.type);
    if (family) return `${quote(id)} is no type id of ${this.subject}. Expected one such as ${quote(family.ids[0])}.`;
    const wanted = this.isOpen ? "registered class, and no value type of the JDK" : `registered ${this.subject}`;
    return `The type id ${quote(id)} names no ${wanted}. List its class with registerSubtypes, under its Java name.`;
  }

  deserialize(parser: JsonParser, context: DeserializationContext, old?: unknown): unknown {
    const { include } = this.settings;
    const token = parser.currentToken();
    if (token === (include === As.WRAPPER_OBJECT ? "START_OBJECT" : "START_ARRAY")) {
      return this.unwrap(parser, context, old);
    }
    if (this.isOpen && token !== "START_OBJECT" && token !== "START_ARRAY") {
      return this.bare.deserialize(parser, context);
    }
    if (include !== As.PROPERTY) throw this.badWrapper(parser, context);
    const id = token === "START_OBJECT" ? parser.takeField(KEY, idAt) : undefined;
    return this.choose(id, parser, context, old).deserialize(parser, context);
  }

  update(parser: JsonParser, context: DeserializationContext, target: unknown): unknown {
    return this.deserialize(parser, context, target);
  }

  private badWrapper(parser: JsonParser, context: DeserializationContext, start?: Bookmark): Error {
    if (start) parser.rewind(start);
    const shape = this.settings.include === As.WRAPPER_OBJECT ? '{"id": value}' : '["id", value]';
    return context.mismatch(parser, `${this.subject} with its type id, as ${shape}`);
  }

  private unwrap(parser: JsonParser, context: DeserializationContext, old: unknown): unknown {
    const start = parser.bookmark();
    const first = parser.nextToken()!;
    if (isAbsent(first) || first.startsWith("START")) throw this.badWrapper(parser, context, start);
    const codec = this.choose(parser.getText(), parser, context, old, start);
    if (isAbsent(parser.nextToken()!)) throw this.badWrapper(parser, context, start);
    const value = codec.deserialize(parser, context);
    if (!parser.nextToken()!.startsWith("END")) throw this.badWrapper(parser, context, start);
    return value;
  }

  wireForm(): WireForm {
    if (this.isOpen) return {};
    const { include } = this.settings;
    const forms = [...new Set(this.targets.values())].flatMap((target) => {
      const codec = (target.codec ??= target.make());
      const keyed = include === As.PROPERTY && keyedForm(target.ids, codec);
      return [...(keyed ? [keyed] : []), wrappedForm(include, target.ids, codec)];
    });
    return oneOf(forms, familyOf(this.request.type) ? undefined : this.subject);
  }
}

export function defaultTypeDeserializer(
  request: Request,
  settings: Settings,
  registered: readonly Subtype[],
): JsonDeserializer | undefined {
  if (isFilling(request) || !isTyped(request, request.type, settings)) return undefined;
  const outer = isOpen(request.type) ? request.getAnnotation(ContentsBy) : undefined;
  return outer?.reader() ?? new DefaultTypeDeserializer(request, settings, registered);
}
