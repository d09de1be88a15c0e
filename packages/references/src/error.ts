import type { Class } from "@pollock/annotations";
import type { JsonLocation, JsonPath } from "@pollock/core";
import { MismatchedInputError } from "@pollock/databind";

/** One reference to an id that the document never defines. */
export interface UnresolvedId {
  readonly id: unknown;
  readonly type: Class;
  readonly path: JsonPath;
  readonly location: JsonLocation | undefined;
}

const MOST_SHOWN = 5;

/** An id for a message, which must stay small whatever was sent. */
export function show(id: unknown): string {
  const text = String(id);
  const brief = text.length > 40 ? `${text.slice(0, 40)}…` : text;
  return typeof id === "number" || typeof id === "bigint" ? brief : JSON.stringify(brief);
}

const escaped = (segment: string | number): string => String(segment).replaceAll("~", "~0").replaceAll("/", "~1");

function describe({ id, type, path }: UnresolvedId): string {
  const pointer = path.map((segment) => `/${show(escaped(segment)).slice(1, -1)}`).join("");
  return `${type.name} ${show(id)} at ${pointer.slice(-120) || "the root"}`;
}

/** The document refers to object ids that it never defines. The error's own place is that of the first reference. */
export class UnresolvedReferenceError extends MismatchedInputError {
  override name = "UnresolvedReferenceError";
  /** In the order of the document. */
  readonly unresolvedIds: readonly UnresolvedId[];

  constructor(unresolvedIds: readonly UnresolvedId[]) {
    const more = unresolvedIds.length - MOST_SHOWN;
    const listed = unresolvedIds.slice(0, MOST_SHOWN).map(describe).join(", ") + (more > 0 ? ` and ${more} more` : "");
    const { path, location } = unresolvedIds[0] ?? {};
    super(
      "UNRESOLVED_REFERENCE",
      `No object has the id of ${listed}. Send the objects too, or give @JsonIdentityInfo a resolver.`,
      { path, location },
    );
    this.unresolvedIds = unresolvedIds;
  }
}
