import type { SeekableParser } from "@pollock/core/internal";
import type { BeanProperty, WireForm } from "../../api.js";
import type { Engine } from "../../engine/engine.js";
import { InvalidDefinitionError } from "../../errors.js";
import { lazy } from "../../memo.js";
import type { Bean } from "../../model/bean.js";
import type { Creator } from "../../model/creator.js";
import { type Resolved, resolveType, UNKNOWN } from "../../model/types.js";
import { OwnReader, type Reader } from "../codec.js";
import type { Reading } from "../context.js";
import { callCreator } from "./construct.js";

interface Delegate {
  readonly creator: Creator;
  readonly type: Resolved;
  readonly codec: Reader;
  /** Matches the first tokens of the type's own form. */
  readonly starts: RegExp;
}

function startsOf({ kind, class: type }: Resolved): RegExp {
  if (/^(unknown|union|literal)$/.test(kind)) return /./;
  if (/^(array|set|tuple)$/.test(kind)) return /ARRAY/;
  if (kind === "int" || kind === "long" || type === BigInt) return /INT/;
  if (/^(double|float|decimal)$/.test(kind) || type === Number) return /NUMBER/;
  if (type === Boolean) return /TRUE|FALSE/;
  return kind === "enum" || kind === "uuid" || [String, Date, URL, Uint8Array].includes(type as never)
    ? /STRING/
    : /OBJECT/;
}

/** Reads a class from a whole value, through the delegating creator that suits its first token. */
export class DelegatingReader extends OwnReader {
  private readonly delegates: () => Delegate[];

  constructor(
    engine: Engine,
    bean: Bean,
    private readonly byProperties: Reader | undefined,
    /** A creator asks for the properties, so no delegate gets an object. */
    private readonly isExplicit: boolean,
  ) {
    super();
    this.delegates = lazy(() =>
      bean.creators.delegating.map((creator) => {
        const type = creator.delegate ? resolveType(creator.delegate, bean.type.args) : UNKNOWN;
        if (type !== bean.type)
          return { creator, type, codec: engine.findRoot("deserializer", type), starts: startsOf(type) };
        throw new InvalidDefinitionError(`${type.name} delegates to itself: give its creator another type.`);
      }),
    );
  }

  /** The creator for a token, or `undefined` if the properties are to be read. */
  private choose(token: string): Delegate | undefined {
    const delegates = this.delegates();
    const suited = delegates.find(({ starts }) => starts.test(token));
    if (token !== "START_OBJECT" || !this.byProperties) return suited ?? delegates[0];
    return this.isExplicit ? undefined : suited;
  }

  deserialize(p: SeekableParser, c: Reading): unknown {
    const delegate = this.choose(p.token!);
    if (!delegate) return this.byProperties!.deserialize(p, c);
    const { start } = p;
    p.expect?.(delegate.type);
    const value = c.call(delegate.codec, p);
    return value === null ? null : c.gather([value], (args) => callCreator(delegate.creator, args, p, c, start));
  }

  update(p: SeekableParser, c: Reading, target: unknown): unknown {
    return this.choose(p.token!) ? this.deserialize(p, c) : this.byProperties!.update!(p, c, target);
  }

  getProperties(): readonly BeanProperty[] {
    return this.byProperties?.getProperties!() ?? [];
  }

  wireForm(): WireForm {
    return {
      anyOf: [...this.delegates().map(({ codec }) => codec), ...(this.byProperties ? [this.byProperties] : [])],
    };
  }
}
