// Any-getters and unwrapped values, which add keys to their owner's object.
import type { CheckedGenerator } from "@pollock/core/internal";
import { InvalidDefinitionError } from "../errors.js";
import type { PropertyFilter } from "../filters.js";
import { admits } from "../model/variant.js";
import type { BeanWriter } from "./bean.js";
import type { Writer } from "./codec.js";
import type { Writing } from "./context.js";
import { type Field, filterNamed } from "./field.js";
import { MapWriter } from "./maps.js";

/** One JSON object that unwrapped values are written into, so that their any-getters repeat no key of it. */
interface OpenObject {
  readonly writer: BeanWriter;
  readonly owner: object;
  /** The keys that any-getters have written. */
  added?: Set<string>;
  /** Whether one of its unwrapped values is being written now. */
  isEntered?: boolean;
}

/** The object that a field adds its keys to, if values are unwrapped into it. */
export function objectFor(
  writer: BeanWriter,
  field: Field,
  owner: object,
  g: CheckedGenerator,
  c: Writing,
): OpenObject | undefined {
  const { opener } = writer.plan();
  // The latest at each depth. They are kept by generator, since a buffer counts depth from zero again.
  let objects = c.getAttribute(g) as OpenObject[] | undefined;
  const open = objects?.[g.depth];
  if (open?.isEntered) return open;
  if (field !== opener) return opener && open;
  if (!objects) c.setAttribute(g, (objects = []));
  return (objects[g.depth] = { writer, owner });
}

/** Whether a property of `owner`, or of a value that it unwraps, is written under a key. */
function writes(writer: BeanWriter, name: string, owner: object, c: Writing): boolean {
  return writer.plan().fields.some((field) => {
    if (!field.isUnwrapped && (field.name !== name || field.isFlat)) return false;
    const value = field.valueIn(owner, c, filterNamed(writer.variant.filter, c));
    if (field.leavesOut(value, c)) return false;
    if (!field.isUnwrapped) return true;
    if (value === null) return false;
    const codec: Writer & Partial<Pick<BeanWriter, "writerOf">> = field.codecFor(value);
    return codec.writerOf
      ? writes(codec.writerOf(value as object), name, value as object, c)
      : codec.getProperties?.().some((each) => each.name === name);
  });
}

/** Writes the entries of an any-getter, but for those whose keys are hidden or in the object already. */
export function writeOthers(
  writer: BeanWriter,
  field: Field,
  owner: object,
  g: CheckedGenerator,
  c: Writing,
  filter?: PropertyFilter,
): void {
  const open = objectFor(writer, field, owner, g, c) ?? { writer, owner };
  const value = field.valueIn(owner, c);
  if (value === null || value === undefined) return;
  const codec = field.codecFor(value);
  if (!(codec instanceof MapWriter)) {
    throw new InvalidDefinitionError(
      `${field.property.label} is an any-getter, so it must give a Map or a plain object.`,
    );
  }
  const { blocked } = writer.plan();
  codec.serializeFields(
    value,
    g,
    c,
    (name, item) =>
      !blocked.has(name) &&
      admits(writer.variant, name) &&
      (filter?.(name, item, owner) ?? true) &&
      !writes(open.writer, name, open.owner, c) &&
      (!open.writer.plan().opener || (!open.added?.has(name) && !!(open.added ??= new Set()).add(name))),
  );
}
