// Tries each global class of the runtime. The verdict goes by the class, so a bare object of its prototype will do,
// and nothing is constructed that could open a connection.
import { JsonError } from "@pollock/core";
import { ObjectMapper, SimpleModule } from "@pollock/databind";

/** These have a form of their own, and tests of it. */
const WITH_FORM = /^(Object|Array|Set|Map|Date|URL|Buffer|String|Number|Boolean|BigInt|\w+Array)$/;

function outcome(action) {
  try {
    return { value: action() };
  } catch (error) {
    if (!(error instanceof JsonError)) throw error;
    return { error };
  }
}

const classesIn = (holder) =>
  Object.getOwnPropertyNames(holder)
    .filter((name) => /^[A-Z]/.test(name))
    .map((name) => holder[name])
    .filter((each) => typeof each === "function" && each.prototype);

function faultsOf(type) {
  const value = type === Function ? () => {} : Object.create(type.prototype);
  const isNamed = ({ error }) => !!error?.message.includes(type.name);
  const codec = new SimpleModule()
    .addSerializer(type, { serialize: (_, gen) => gen.writeString("mine") })
    .addDeserializer(type, { deserialize: () => "mine" });
  const mapper = new ObjectMapper();
  const custom = mapper.copy().registerModule(codec);
  const written = outcome(() => mapper.writeValueAsString({ held: [value] }));
  const read = outcome(() => mapper.readValue('{"message":"m"}', type));
  let isRight = isNamed(written) && isNamed(read);
  if (value instanceof Error) {
    Object.defineProperty(value, "message", { value: "m" });
    isRight =
      mapper.writeValueAsString(value) === '{"message":"m"}' &&
      (isNamed(read) || (read.value instanceof type && read.value.message === "m"));
  } else if ("toJSON" in value) {
    value.toJSON = () => "its own";
    isRight = mapper.writeValueAsString(value) === '"its own"' && isNamed(read);
  }
  return [
    !isRight && `${type.name} gives ${written.value ?? written.error.message}; ${read.error?.message ?? "it is read"}`,
    outcome(() => custom.writeValueAsString([value])).value !== '["mine"]' && `${type.name} misses its serializer`,
    outcome(() => custom.readValue("1", type)).value !== "mine" && `${type.name} misses its deserializer`,
  ].filter(Boolean);
}

export function tryGlobals() {
  // `Image` and its like are only other ways to make an instance of a class that is listed too.
  const classes = [globalThis, Intl, globalThis.WebAssembly]
    .flatMap(classesIn)
    .filter((type) => !WITH_FORM.test(type.name) && type.prototype.constructor === type);
  return { tried: classes.length, faults: classes.flatMap(faultsOf) };
}
