// Gives each codec its lane. A lane starts on a table, and a hot one climbs to generated code.
import type { JsonDeserializer, JsonSerializer } from "./api.js";
import type { Engine } from "./engine/engine.js";
import type { Lane, Lanes, QuickReader, QuickWriter } from "./engine/lane.js";
import { MapperFeature, Tier } from "./features.js";
import { isForbidden } from "./generate/code.js";
import { listReaderCode } from "./generate/read-list.js";
import { objectReaderCode } from "./generate/read-object.js";
import { listWriterCode } from "./generate/write-list.js";
import { objectWriterCode } from "./generate/write-object.js";
import { lazy } from "./memo.js";
import type { Reader } from "./read/codec.js";
import { ListReader } from "./read/containers/lists.js";
import { BeanReader } from "./read/objects/bean.js";
import { Climber, fixedLane, type Makers, NEVER } from "./tables/lane.js";
import { listReader } from "./tables/read-list.js";
import { objectReader, readPlan } from "./tables/read-object.js";
import { NO_READER, slotLane } from "./tables/read-shortcut.js";
import { dispatchWriter, listWriter, NO_WRITER, recordWriter } from "./tables/write-containers.js";
import { objectWriter, writePlan } from "./tables/write-object.js";
import { BeanWriter } from "./write/bean.js";
import type { Writer } from "./write/codec.js";
import { Dispatch } from "./write/dispatch.js";
import { ListWriter } from "./write/lists.js";
import { MapWriter } from "./write/maps.js";

/** So many values pay for generating code, which also starts out slower than the tables that all classes have warmed. */
const HOT = 1000;

/** What makes the lanes of modules' codecs that have a shortcut. */
export const moduleReaders = /* @__PURE__ */ new WeakMap<object, (lanes: Lanes) => QuickReader>();
export const moduleWriters = /* @__PURE__ */ new WeakMap<object, (lanes: Lanes) => QuickWriter>();

/** A wrapper that inherits from a built-in codec has its mark, but no lane of its own. */
const isBuiltIn = (codec: Reader | Writer): boolean => !!codec.isOwn && Object.hasOwn(codec, "lane");

export class Tiers implements Lanes {
  private readonly heat: number;
  private readonly isOff: boolean;
  readonly #readers = new WeakMap<object, Lane<QuickReader>>();
  readonly #writers = new WeakMap<object, Lane<QuickWriter>>();

  constructor(engine: Engine) {
    this.isOff = engine.isEnabled(Tier.TOKENS);
    this.heat = !engine.isEnabled(MapperFeature.USE_CODE_GENERATION)
      ? NEVER
      : engine.isEnabled(Tier.GENERATED)
        ? 0
        : HOT;
  }

  reader(given: JsonDeserializer): Lane<QuickReader> {
    const codec: Reader = given;
    if (isBuiltIn(codec)) return (codec.lane ??= this.#newReader(codec));
    let lane = this.#readers.get(codec);
    if (!lane) this.#readers.set(codec, (lane = this.#newReader(codec)));
    return lane;
  }

  writer(given: JsonSerializer): Lane<QuickWriter> {
    const codec: Writer = given;
    if (isBuiltIn(codec)) return (codec.lane ??= this.#newWriter(codec));
    let lane = this.#writers.get(codec);
    if (!lane) this.#writers.set(codec, (lane = this.#newWriter(codec)));
    return lane;
  }

  /** Leaves out the maker of generated code where there is to be none. */
  #allowed<F extends QuickReader | QuickWriter>({ table, generated }: Makers<F>): Makers<F> {
    return { table, generated: () => (this.heat === NEVER || isForbidden() ? undefined : generated?.()) };
  }

  #newReader(codec: Reader): Lane<QuickReader> {
    const quick = isBuiltIn(codec) && codec.quick?.();
    const makers = this.#readerMakers(codec);
    if (this.isOff || !(quick || makers)) return NO_READER;
    // Of all values, only null starts with "n".
    return quick
      ? fixedLane(quick)
      : new Climber(NO_READER.run, this.#allowed(makers!), this.heat, (p, i) => p.bytes[i] !== 110);
  }

  #readerMakers(codec: Reader): Makers<QuickReader> | undefined {
    if (!isBuiltIn(codec)) {
      const make = moduleReaders.get(codec);
      return make && { table: () => make(this) };
    }
    if (codec instanceof BeanReader) {
      const plan = lazy(() => readPlan(codec.layout()));
      return { table: (lane) => plan() && objectReader(plan()!, lane), generated: () => objectReaderCode(plan()!) };
    }
    if (!(codec instanceof ListReader)) return undefined;
    const inner = (): Lane<QuickReader> => slotLane(codec.element, this);
    return { table: (lane) => listReader(codec, inner(), lane), generated: () => listReaderCode(codec, inner()) };
  }

  #newWriter(codec: Writer): Lane<QuickWriter> {
    const quick = isBuiltIn(codec) && codec.quick?.();
    const makers = this.#writerMakers(codec);
    if (this.isOff || !(quick || makers)) return NO_WRITER;
    return quick
      ? fixedLane(quick)
      : new Climber(
          NO_WRITER.run,
          this.#allowed(makers!),
          this.heat,
          (_, value) => value !== null && value !== undefined,
        );
  }

  /** Where a value's class is as good as known, that class's own lane, which declines any other. */
  private readonly likeliest = (codec: Writer): Lane<QuickWriter> => {
    const likely = codec instanceof Dispatch ? codec.likely() : undefined;
    return this.writer(likely instanceof BeanWriter || (likely?.isOwn && likely.quick) ? likely : codec);
  };

  #writerMakers(codec: Writer): Makers<QuickWriter> | undefined {
    const { likeliest } = this;
    if (!isBuiltIn(codec)) {
      const make = codec.serializeSiblings ? undefined : moduleWriters.get(codec);
      return make && { table: () => make(this) };
    }
    if (codec instanceof Dispatch) return { table: () => dispatchWriter(codec, this) };
    if (codec instanceof MapWriter && codec.isVerbatim)
      return { table: () => recordWriter(codec, likeliest(codec.value)) };
    if (codec instanceof BeanWriter) {
      const plan = lazy(() => writePlan(codec));
      return {
        table: (lane) => plan() && objectWriter(codec, plan()!, likeliest, lane),
        generated: () => objectWriterCode(codec, plan()!, likeliest),
      };
    }
    if (!(codec instanceof ListWriter) || codec.unwrapsOne) return undefined;
    return {
      table: (lane) => listWriter(codec, codec.elements.map(likeliest), lane),
      generated: () => listWriterCode(codec, codec.elements.map(likeliest)),
    };
  }
}
