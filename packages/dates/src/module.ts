import { JsonFormat } from "@pollock/annotations";
import type { CodecFactory, Module, SetupContext } from "@pollock/databind";
import { deserializer, keyDeserializer } from "./codecs/deserializers.js";
import { keySerializer, serializer } from "./codecs/serializers.js";
import { checked, type DatesOptions, invalid, type Settings, settingsOf } from "./codecs/settings.js";

/** Reads and writes Temporal's types in the forms of `java.time`, and gives `Date` patterns and time zones. */
export class DatesModule implements Module {
  readonly name = "dates";
  private readonly options: DatesOptions;

  /** Throws an `InvalidDefinitionError` for an option, a time zone or a locale that does not exist. */
  constructor(options: DatesOptions = {}) {
    const { timeZone, locale, dateFormat, ...rest } = options;
    for (const name in rest) invalid(`DatesModule has no option ${name}: it takes timeZone, locale and dateFormat.`);
    this.options = { ...checked(timeZone, locale), dateFormat };
  }

  setupModule(context: SetupContext): void {
    const factory =
      <Codec>(make: (settings: Settings<Codec>) => Codec | undefined, isKey?: boolean): CodecFactory<Codec> =>
      (request) => {
        const settings = settingsOf(request, this.options, isKey);
        return settings && make(settings);
      };
    context.handleAnnotations(JsonFormat);
    context.addSerializerFactory(factory(serializer));
    context.addDeserializerFactory(factory(deserializer));
    context.addKeySerializerFactory(factory(keySerializer, true));
    context.addKeyDeserializerFactory(factory(keyDeserializer, true));
  }
}
