import type { BeanProperty, DatabindContext } from "../api.js";
import { InvalidDefinitionError } from "../errors.js";
import { force, isClass } from "../model/types.js";

interface Contextual<Codec> {
  createContextual?(context: DatabindContext, property: BeanProperty | undefined): Codec;
}

/** The codec that `using` or a module gives: made if it is a class, and fitted to its property. */
export function codecFrom<Codec extends Contextual<Codec>>(
  ref: unknown,
  method: keyof Codec & string,
  context: DatabindContext,
  property: BeanProperty | undefined,
): Codec {
  const given = force(ref);
  const made = (isClass(given) ? new (given as new () => unknown)() : given) as Codec | undefined;
  const codec = made?.createContextual ? made.createContextual(context, property) : made;
  if (typeof codec?.[method] === "function") return codec;
  const place = property ? ` for ${property.owner.name}.${property.member}` : "";
  throw new InvalidDefinitionError(`Expected a codec${place}: an object with a ${method} method, or its class.`);
}
