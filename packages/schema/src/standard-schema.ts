import type { Infer, TypeRef } from "@pollock/annotations";
import { JsonError, type Limits } from "@pollock/core";
import {
  type CodecFactory,
  InvalidDefinitionError,
  type JsonDeserializer,
  type Module,
  ObjectMapper,
  type ObjectWriter,
  SimpleModule,
} from "@pollock/databind";
import type { StandardSchemaV1 } from "@standard-schema/spec";

const isUnsafe = (value: number): boolean => Number.isFinite(value) && Math.abs(value) > Number.MAX_SAFE_INTEGER;

/** Writes plain data as it is, whatever the mapper's settings, and leaves instances to the mapper. */
const verbatim = (writer: ObjectWriter): Module => ({
  name: "verbatim",
  setupModule: (context) =>
    context.addSerializerFactory(
      ({ type: { class: type } }) => {
        if (!type || type === String || type === Boolean || type === BigInt) return undefined;
        if (type !== Number) return { serialize: (value, gen) => gen.writeRawValue(writer.writeValueAsString(value)) };
        // The exponent marks a number whose last digits may have been lost in parsing.
        return { serialize: (value: number, gen) => gen.writeNumber(isUnsafe(value) ? value.toExponential() : value) };
      },
      { priority: Infinity },
    ),
});

/** Refuses such a number where every digit counts. */
const refusingRounded: CodecFactory<JsonDeserializer> = (request) => {
  const { kind, class: type } = request.type;
  if (kind !== "long" && kind !== "decimal" && type !== BigInt) return undefined;
  const inner = request.next();
  return {
    getNullValue: inner.getNullValue?.bind(inner),
    getEmptyValue: inner.getEmptyValue?.bind(inner),
    wireForm: inner.wireForm?.bind(inner),
    deserialize(parser, context) {
      if (!parser.hasToken("VALUE_NUMBER_FLOAT") || !isUnsafe(parser.getDoubleValue()))
        return inner.deserialize(parser, context);
      throw context.mismatch(
        parser,
        "exact digits",
        "A number of this size is rounded when it is parsed: send it as a string.",
      );
    },
  };
};

const exactDigits: Module = {
  name: "exact digits",
  setupModule(context) {
    context.addDeserializerFactory(refusingRounded, { priority: Infinity });
    // A module that builds on these types, as `DecimalModule` does, asks only the factories after its own.
    context.addDeserializerFactory(refusingRounded, { priority: -99 });
  },
};

/** A mapper shows its limits only on its parsers. */
function limitsOf(mapper: ObjectMapper): Limits {
  class Probe {}
  const module = new SimpleModule("limits").addDeserializer(Probe, { deserialize: (parser) => parser.limits });
  return mapper.copy().registerModule(module).readerFor(Probe).withRootName("").readValue("0") as Limits;
}

/**
 * A Standard Schema that takes parsed JSON and gives an instance of `type`, or every fault with its JSON path.
 * It keeps the settings that the mapper has now. A fault of the classes is thrown.
 */
export function toStandardSchema<R extends TypeRef>(
  mapper: ObjectMapper,
  type: R,
): StandardSchemaV1<unknown, Infer<R>> {
  const writer = new ObjectMapper()
    .setLimits(limitsOf(mapper))
    .registerModule(verbatim(mapper.writer().withRootName("")))
    .writer();
  const reader = mapper.copy().registerModule(exactDigits).readerFor(type);
  const issuesOf = (errors: readonly JsonError[]): StandardSchemaV1.FailureResult => ({
    issues: errors.map(({ originalMessage, path = [] }) => ({ message: originalMessage, path })),
  });
  function validate(value: unknown): StandardSchemaV1.Result<Infer<R>> {
    let json: Uint8Array;
    try {
      json = writer.writeValueAsBytes(value);
    } catch (error) {
      if (error instanceof JsonError && !(error instanceof InvalidDefinitionError)) return issuesOf([error]);
      throw error;
    }
    const result = reader.tryReadValue(json);
    if (!result.ok) return issuesOf(result.errors);
    return result.value === null
      ? { issues: [{ message: "Expected a value, but found none.", path: [] }] }
      : { value: result.value };
  }
  return { "~standard": { version: 1, vendor: "pollock", validate } };
}
