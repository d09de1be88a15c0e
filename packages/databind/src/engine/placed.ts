// What the annotations of a property, and of its value's class, say about the value at one site.
import type { Annotation } from "@pollock/annotations/internal";
import { InvalidDefinitionError } from "../errors.js";
import { type Annotations, NO_ANNOTATIONS } from "../model/annotations.js";
import { containerOf } from "../model/built-ins.js";
import { hasContent, type Resolved } from "../model/types.js";
import { shapeOf } from "../model/variant.js";
import type { Codecs, Role } from "./config.js";
import type { Request } from "./engine.js";

interface Choice {
  readonly using?: unknown;
  readonly as?: unknown;
  converter?(value: unknown): unknown;
}

interface Options extends Choice {
  readonly contentUsing?: unknown;
  readonly keyUsing?: unknown;
  readonly contentAs?: unknown;
  contentConverter?(value: unknown): unknown;
}

const OF_ENTRIES = /^Json(Filter|Include|(Ignore|Include)Properties)$/;
const OF_FORM = /^Json(Filter|Include|(Ignore|Include)Properties|PropertyOrder|Setter|Format)$/;

/** The container that a class is mapped as: the one that it extends, unless it has `Shape.OBJECT`. */
export const containerAt = ({ type, engine, classAnnotations }: Request<Role>): Resolved | undefined =>
  shapeOf([classAnnotations]) === "OBJECT" ? undefined : containerOf(type, engine.config);

export function choiceAt(options: Options | undefined, request: Request<Role>): Choice {
  const { level, property, isChosen } = request.site;
  const typeInfo = request.type.kind === "enum" && property?.source.annotations.matching(/^JsonTypeInfo$/)[0];
  if (typeInfo && (typeInfo.options as { use?: string }).use !== "NONE") {
    throw new InvalidDefinitionError(`${property!.label} holds an enum, which has no type id: remove @JsonTypeInfo.`);
  }
  if (!options || level > 1 || isChosen) return {};
  const content = { using: options.contentUsing, as: options.contentAs, converter: options.contentConverter };
  if (level === 1) return content;
  const type = containerAt(request) ?? request.type;
  const isOpen = type.kind === "unknown" || type.kind === "tuple" || options.as || options.converter;
  const lacks = options.keyUsing
    ? !/^(map|record)$/.test(type.kind)
    : Object.values(content).some(Boolean) && !hasContent(type);
  if (isOpen || !lacks) return options;
  throw new InvalidDefinitionError(
    `${property!.label} has an option for keys or contents, but ${type.name} has none: state a container with @JsonType.`,
  );
}

/** What a site says of the keys and form of its value, strongest first. It holds for what stands in for the value. */
export const passedOn = ({ site }: Request<Role>): Annotation[] => [
  ...new Set(
    [...(site.added ?? []), site.property?.source.annotations].flatMap((each) => each?.matching(OF_FORM) ?? []),
  ),
];

export const asAdded = (annotations: readonly Annotation[]): Annotations[] =>
  annotations.map((each) => NO_ANNOTATIONS.under([each]));

/** The codec for what a class's converter takes or gives. */
export function standIn<R extends Role>(request: Request<R>, role: R, type: Resolved): Codecs[R] {
  const { engine } = request;
  const passed = passedOn(request);
  if (!passed.length) return engine.findRoot(role, type);
  return engine.cached([role, type, ...passed], () => engine.find(role, type, { level: 0, added: asAdded(passed) }));
}

/**
 * `asked`, with what a subclass of `Map` says about its own entries among its holders, or `undefined` if it says
 * nothing. The site stays as it is, since those annotations are not for the values.
 */
export function withOwnEntries<R extends Role>(
  { type, classAnnotations }: Request<R>,
  options: Options | undefined,
  asked: Request<R>,
): Request<R> | undefined {
  if (options?.keyUsing) {
    throw new InvalidDefinitionError(
      `${type.name} is a map, so it cannot take keyUsing: move that option to a member.`,
    );
  }
  const own = asAdded(classAnnotations.matching(OF_ENTRIES));
  return own.length ? Object.create(asked, { holders: { value: [...asked.holders, ...own] } }) : undefined;
}

export const cannotBe = (subject: string, type: Resolved, verb: string, other: { name: string }): Error =>
  new InvalidDefinitionError(`${subject} has the type ${type.name}, so it cannot be ${verb} as ${other.name}.`);
