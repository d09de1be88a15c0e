import { As, type Class } from "@pollock/annotations";

/** Which declared types get a type id. */
export const DefaultTyping = {
  /** Only `t.unknown`, and members with no type. */
  JAVA_LANG_OBJECT: "JAVA_LANG_OBJECT",
  /** Those, and every type that is not final in Java. */
  NON_FINAL: "NON_FINAL",
} as const;
export type DefaultTyping = keyof typeof DefaultTyping;

export type Inclusion = "PROPERTY" | "WRAPPER_ARRAY" | "WRAPPER_OBJECT";

export interface Settings {
  readonly applicability: DefaultTyping;
  readonly include: Inclusion;
  readonly finalClasses: ReadonlySet<Class>;
}

/** The key of an id under `As.PROPERTY`. */
export const KEY = "@class";

/** Throws a `TypeError` for whatever would not be heeded. */
export function settingsFrom(
  applicability: DefaultTyping,
  include: Inclusion,
  { finalClasses = [], ...others }: { readonly finalClasses?: readonly Class[] },
): Settings {
  if (!Object.hasOwn(DefaultTyping, applicability)) {
    throw new TypeError("activateDefaultTyping takes DefaultTyping.NON_FINAL or DefaultTyping.JAVA_LANG_OBJECT.");
  }
  if (include !== As.PROPERTY && include !== As.WRAPPER_ARRAY && include !== As.WRAPPER_OBJECT) {
    throw new TypeError("activateDefaultTyping takes As.PROPERTY, As.WRAPPER_ARRAY or As.WRAPPER_OBJECT.");
  }
  const [stray] = Object.keys(others);
  if (stray) throw new TypeError(`activateDefaultTyping has no option ${stray}: its one option is finalClasses.`);
  if (!Array.isArray(finalClasses) || !finalClasses.every((each) => typeof each === "function" && each.prototype)) {
    throw new TypeError("finalClasses must be an array of classes.");
  }
  if (finalClasses.length && applicability !== DefaultTyping.NON_FINAL) {
    throw new TypeError("finalClasses counts only under DefaultTyping.NON_FINAL: remove it.");
  }
  return { applicability, include, finalClasses: new Set(finalClasses) };
}
