// What the two modules share.
import { JsonFormat } from "@pollock/annotations";
import type { CodecFactory, SetupContext } from "@pollock/databind";
import { deserializer, keyDeserializer } from "./codecs/deserializers.js";
import { keySerializer, serializer } from "./codecs/serializers.js";
import { checked, type DatesOptions, invalid, type Settings, settingsOf } from "./codecs/settings.js";
import type { Library } from "./time/binding.js";

export function checkedOptions(module: string, options: DatesOptions): DatesOptions {
  const { timeZone, locale, dateFormat, simpleDateFormat = false, ...rest } = options;
  for (const name in rest) {
    invalid(`${module} has no option ${name}: it takes timeZone, locale, dateFormat and simpleDateFormat.`);
  }
  if (typeof simpleDateFormat !== "boolean")
    invalid("simpleDateFormat is true or false: a pattern goes in dateFormat.");
  return { ...checked(timeZone, locale), dateFormat, simpleDateFormat };
}

export function addCodecs(context: SetupContext, library: Library, options: DatesOptions): void {
  const factory =
    <Codec>(make: (settings: Settings<Codec>) => Codec | undefined, isKey?: boolean): CodecFactory<Codec> =>
    (request) => {
      const settings = settingsOf(request, library, options, isKey);
      return settings && make(settings);
    };
  context.handleAnnotations(JsonFormat);
  context.addSerializerFactory(factory(serializer));
  context.addDeserializerFactory(factory(deserializer));
  context.addKeySerializerFactory(factory(keySerializer, true));
  context.addKeyDeserializerFactory(factory(keyDeserializer, true));
}
