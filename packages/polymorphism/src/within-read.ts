// Reading an id that lies below the top.
import { As, type Class, JsonIgnoreProperties } from "@pollock/annotations";
import type { JsonParser } from "@pollock/core";
import {
  type CodecRequest,
  type DeserializationContext,
  DeserializationFeature,
  type JsonDeserializer,
  UnrecognizedPropertyError,
} from "@pollock/databind";
import { quote } from "./classes.js";
import { requiredKeys } from "./deduce.js";
import { idAt, spelling, takesAnyCase } from "./keys.js";
import type { Level } from "./levels.js";
import { setsKey } from "./member-id.js";
import { during, pathInside, pathOf, propertyNamed, wrapperForm, wrapperOf } from "./within.js";

type Request = CodecRequest<JsonDeserializer>;

const OPEN = Symbol("the wrapper of a type id that is being read");

/** What the codec of an owner leaves for that of its wrapper. */
interface Open {
  readonly depth: number;
  readonly anyCase: boolean;
}

const FEATURE = DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES;

/** From the first token of an object, the id at the end of `path`. The parser comes back. */
export function idBelow(parser: JsonParser, [key, ...rest]: readonly string[], anyCase: boolean): string | undefined {
  return parser.peekField(spelling(parser, key, anyCase), (at) =>
    !rest.length ? idAt(at) : at.hasToken("START_OBJECT") ? idBelow(at, rest, anyCase) : undefined,
  );
}

/** Reads through a wrapper, and calls `found` on each key that does not lead to the id. */
function eachOther(parser: JsonParser, path: readonly string[], anyCase: boolean, found: (key: string) => void): void {
  if (!path.length || !parser.hasToken("START_OBJECT")) return void parser.skipChildren();
  for (let key: string | null; (key = parser.nextFieldName()) !== null;) {
    const leads = anyCase ? key.toLowerCase() === path[0].toLowerCase() : key === path[0];
    if (!leads) found(key);
    parser.nextToken();
    eachOther(parser, leads ? path.slice(1) : [], anyCase, found);
  }
}

/** Hides the first key of `path` from whoever reads the object, if it holds nothing but the id. */
function takeIfBare(parser: JsonParser, [key, ...rest]: readonly string[], anyCase: boolean): boolean {
  return !!parser.takeField(spelling(parser, key, anyCase), (at) => {
    if (rest.length && !at.hasToken("START_OBJECT")) return undefined;
    let isBare: true | undefined = true;
    eachOther(at, rest, anyCase, () => (isBare = undefined));
    return isBare;
  });
}

/** Hides the first key of `path`. With a `context`, what it holds beside the id is reported. */
function take(
  parser: JsonParser,
  [key, ...rest]: readonly string[],
  anyCase: boolean,
  context?: DeserializationContext,
): void {
  parser.takeField(spelling(parser, key, anyCase), (at) => {
    eachOther(at, context ? rest : [], anyCase, (other) => {
      const message = `${quote(key)} is only for the type id, and has no property ${quote(other)}. To skip unknown keys, disable ${FEATURE}.`;
      const place = { path: at.currentPath(), location: at.currentTokenLocation() };
      context!.report(new UnrecognizedPropertyError(other, message, place));
    });
    return true;
  });
}

const failsOnUnknown = (request: Request, type: Class | undefined): boolean =>
  request.isEnabled(FEATURE) &&
  ![request.property, type && request.annotationsOf(type)].some(
    (place) => place?.getAnnotation(JsonIgnoreProperties)?.ignoreUnknown,
  );

/** Whether the wrappers of a class's id may hold nothing else. */
export const isClosed = (request: Request, level: Level, type: Class, codec: JsonDeserializer): boolean =>
  !!level.wrappers &&
  !level.info.visible &&
  !!codec.getProperties &&
  !wrapperOf(request, level, type, codec) &&
  failsOnUnknown(request, type);

/** Whether a wrapper that holds only the id stands for none, since its own class could not be read from that. */
const mayBeBare = (codec: JsonDeserializer, key: string): boolean =>
  requiredKeys(codec).some((names) => !names.includes(key));

/** Reads a class with `codec`, which does not meet the id unless it has a use for it. */
export function pastWrappers(request: Request, level: Level, type: Class, codec: JsonDeserializer): JsonDeserializer {
  const path = pathOf(level);
  const anyCase = takesAnyCase(request, "PROPERTIES");
  const property = wrapperOf(request, level, type, codec);
  if (level.info.visible || (property && level.include === As.EXISTING_PROPERTY)) return codec;
  const reports = isClosed(request, level, type, codec);
  // These ask for other codecs, which must wait until this one is there: a class may hold itself.
  let isRead: boolean | undefined;
  let isOptional: boolean | undefined;
  return {
    deserialize(parser, context) {
      if (!parser.hasToken("START_OBJECT")) return codec.deserialize(parser, context);
      if (property && (isRead ??= setsKey(codec, path[0]))) {
        isOptional ??= !property.required && mayBeBare(request.find(property.type), path[1]);
        if (isOptional) takeIfBare(parser, path, anyCase);
        const open: Open = { depth: parser.getNestingDepth() + 1, anyCase };
        return during(context, OPEN, open, () => codec.deserialize(parser, context));
      }
      if (codec.getProperties) take(parser, path, anyCase, reports ? context : undefined);
      else takeIfBare(parser, path, anyCase);
      return codec.deserialize(parser, context);
    },
    getProperties: codec.getProperties?.bind(codec),
    wireForm: codec.wireForm?.bind(codec),
  };
}

/** For a property that is a wrapper, a codec that takes the id out first. For any other, `given`. */
export function wrapperDeserializer(
  request: Request,
  given: JsonDeserializer | undefined,
): JsonDeserializer | undefined {
  const path = request.isContent ? undefined : pathInside(request, request.property);
  if (!path) return given;
  const inner = given ?? request.next();
  const properties = inner.getProperties?.();
  const isMember = !!properties && !!propertyNamed(properties, path[0]);
  const reports = failsOnUnknown(request, request.type.class);

  function at(parser: JsonParser, context: DeserializationContext): JsonParser {
    const open = context.getAttribute(OPEN) as Open | undefined;
    if (isMember || open?.depth !== parser.getNestingDepth() || !parser.hasToken("START_OBJECT")) return parser;
    if (properties) take(parser, path!, open.anyCase, reports ? context : undefined);
    else takeIfBare(parser, path!, open.anyCase);
    return parser;
  }

  const { deserializeEarly, update } = inner;
  return {
    deserialize: (parser, context) => inner.deserialize(at(parser, context), context),
    deserializeEarly:
      deserializeEarly &&
      ((parser, context, created) => deserializeEarly.call(inner, at(parser, context), context, created)),
    update: update && ((parser, context, target) => update.call(inner, at(parser, context), context, target)),
    getNullValue: inner.getNullValue?.bind(inner),
    getEmptyValue: inner.getEmptyValue?.bind(inner),
    getProperties: inner.getProperties?.bind(inner),
    wireForm: () => wrapperForm(path, inner, !request.property!.required && mayBeBare(inner, path[0])),
  };
}
