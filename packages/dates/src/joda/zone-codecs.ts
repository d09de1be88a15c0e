// A zone is its id, whatever the features say.
import { ZoneId, ZoneOffset } from "@js-joda/core";
import type { Class } from "@pollock/annotations";
import type { CodecFactory, CodecRequest, JsonSerializer, SetupContext } from "@pollock/databind";
import { textDeserializer, textKeyDeserializer } from "../codecs/deserializers.js";
import { refuse } from "../time/refusal.js";
import { unwritable } from "../time/values.js";
import { isA, zoneIdOf } from "./classes.js";

const idOf = (zone: ZoneId): string =>
  zone.id() === "SYSTEM" ? unwritable("ZoneId.SYSTEM has no id that can be read back: use ZoneId.of.") : zone.id();

const expectation = (type: Class): string =>
  isA(type, ZoneOffset) ? 'a ZoneOffset such as "+01:00"' : 'a ZoneId such as "Europe/Paris"';

const readerOf = (type: Class) => (id: string) => {
  const zone = zoneIdOf(id);
  return zone instanceof type ? zone : refuse();
};

const forZones =
  <Codec>(make: (type: Class, request: CodecRequest<Codec>) => Codec): CodecFactory<Codec> =>
  (request) =>
    isA(request.type.class, ZoneId) ? make(request.type.class!, request) : undefined;

export function addZoneCodecs(context: SetupContext): void {
  const wireForm = () => ({ type: "string" }) as const;
  context.addSerializerFactory(
    forZones<JsonSerializer>(() => ({ wireForm, serialize: (zone, gen) => gen.writeString(idOf(zone as ZoneId)) })),
  );
  context.addKeySerializerFactory(
    forZones<JsonSerializer>(() => ({ wireForm, serialize: (zone, gen) => gen.writeFieldName(idOf(zone as ZoneId)) })),
  );
  context.addDeserializerFactory(
    forZones((type, request) => textDeserializer(request, expectation(type), readerOf(type))),
  );
  context.addKeyDeserializerFactory(
    forZones((type, request) => textKeyDeserializer(request, expectation(type), readerOf(type))),
  );
}
