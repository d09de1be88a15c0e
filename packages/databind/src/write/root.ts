// Writing one whole document.
import type { CheckedGenerator } from "@pollock/core/internal";
import type { Engine } from "../engine/engine.js";
import { fromElsewhere } from "../errors.js";
import { SerializationFeature } from "../features.js";
import type { Resolved } from "../model/types.js";
import { rootNameOf } from "../root-name.js";
import type { Writer } from "./codec.js";
import { rootWriter, type WriteOptions, Writing } from "./context.js";
import { typeOfValue } from "./dispatch.js";

export interface RootOptions extends WriteOptions {
  readonly type?: Resolved;
  readonly rootName?: string;
}

/** How one writer writes a document, worked out once. */
export class Root {
  readonly codec: Writer;
  private readonly mayWrap: boolean;

  constructor(
    readonly engine: Engine,
    readonly options: RootOptions,
  ) {
    const { type, rootName } = options;
    this.codec = rootWriter(engine, type);
    this.mayWrap = !!rootName || engine.isEnabled(SerializationFeature.WRAP_ROOT_VALUE);
  }

  wrapperOf(value: unknown): string | undefined {
    const { type, rootName } = this.options;
    return rootNameOf(this.engine, rootName, SerializationFeature.WRAP_ROOT_VALUE, () => type ?? typeOfValue(value));
  }

  /** `index` is the value's place in a stream, for the path of an error. */
  write<G extends CheckedGenerator>(value: unknown, g: G, index?: number): G {
    const c = new Writing(this.engine, this.options);
    try {
      const isNamed = this.mayWrap && ((value !== null && value !== undefined) || this.options.type);
      const wrapper = isNamed ? this.wrapperOf(value) : undefined;
      if (wrapper !== undefined) {
        g.writeStartObject();
        g.writeFieldName(wrapper);
      }
      c.write(this.codec, value, g, this.options.type);
      if (wrapper !== undefined) g.writeEndObject();
      return g;
    } catch (error) {
      throw fromElsewhere(c.explain(index === undefined ? error : c.under(error, undefined, index)));
    }
  }
}
