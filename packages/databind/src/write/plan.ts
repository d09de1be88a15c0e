// A class's model, laid out for writing.
import { JsonAnyGetter } from "@pollock/annotations";
import type { Engine } from "../engine/engine.js";
import type { Bean } from "../model/bean.js";
import { mapChecked } from "../model/check.js";
import { isSpecial } from "../model/join.js";
import { checkKeys, positional, unwrittenKeys } from "../model/keys.js";
import type { Resolved } from "../model/types.js";
import { select, type Variant } from "../model/variant.js";
import { Field } from "./field.js";

export interface Plan {
  readonly fields: readonly Field[];
  /** Under `Shape.ARRAY`, what each position holds. */
  readonly positions: readonly (Field | undefined)[];
  /** The keys of properties that must not be seen, and so may not come from the any-getter either. */
  readonly blocked: ReadonlySet<string>;
  /** In a class that unwraps, the first field that adds keys to its object. */
  readonly opener: Field | undefined;
}

export function planOf(engine: Engine, bean: Bean, variant: Variant): Plan {
  const beanOf = (type: Resolved): Bean => engine.bean(type);
  checkKeys(bean, variant, false, beanOf);
  const { shown } = select(bean, variant);
  const written = shown.filter(
    (each) =>
      each.inView &&
      each.serialized &&
      (each !== bean.key || each.source.detected) &&
      (!isSpecial(each.source) || each.source === bean.key?.source || each.isOn(JsonAnyGetter)),
  );
  const fields = mapChecked(bean.type.name, written, (each) => new Field(each, engine));

  // An any-getter's keys get no prefix, so a hidden key may come with or without one.
  const variants = bean.anyGetter ? [variant, { ...variant, prefix: "", suffix: "" }] : [];
  return {
    fields,
    positions: positional(shown)
      .filter((each) => each.serialized)
      .map((each) => fields.find(({ property }) => property === each)),
    blocked: new Set(variants.flatMap((each) => unwrittenKeys(bean, each, beanOf))),
    opener: fields.find((each) => each.isUnwrapped) && fields.find((each) => each.isFlat),
  };
}
