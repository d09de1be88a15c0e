import {
  Access,
  As,
  type Class,
  JsonProperty,
  JsonSubTypes,
  JsonTypeId,
  JsonTypeIdResolver,
  JsonTypeInfo,
  JsonTypeName,
  type Subtype,
} from "@pollock/annotations";
import type { Module, SetupContext } from "@pollock/databind";
import { filledDeserializer } from "./default-typing/filled.js";
import { defaultTypeDeserializer } from "./default-typing/read.js";
import { type DefaultTyping, type Settings, settingsFrom } from "./default-typing/settings.js";
import { defaultTypeSerializer } from "./default-typing/write.js";
import { ownerDeserializer } from "./external.js";
import { ownerSerializer } from "./owner.js";
import { typeDeserializer } from "./read.js";
import { unionDeserializer } from "./union/read.js";
import { unionSerializer } from "./union/write.js";
import { typeSerializer } from "./write.js";

/** Serves `t.union`, and `@JsonTypeInfo` with the annotations that go with it. */
export class PolymorphismModule implements Module {
  readonly name = "PolymorphismModule";
  readonly #subtypes: Subtype[] = [];
  #defaultTyping: Settings | undefined;
  #isRegistered = false;

  /** Lists subtypes as `@JsonSubTypes` on their bases would. Throws a `TypeError` once the module is registered. */
  registerSubtypes(...subtypes: Subtype[]): this {
    if (this.#isRegistered) throw new TypeError("Call registerSubtypes before the module is registered with a mapper.");
    this.#subtypes.push(...subtypes);
    return this;
  }

  /**
   * Gives values their Java class names as type ids, with no `@JsonTypeInfo`. Input picks only registered classes and
   * the JDK's value types. `finalClasses` are those that are final in Java, and so have no id where they are declared.
   * Throws a `TypeError` for a setting that is not supported, and once the module is registered.
   */
  activateDefaultTyping(
    applicability: DefaultTyping,
    includeAs: "PROPERTY" | "WRAPPER_ARRAY" | "WRAPPER_OBJECT" = As.WRAPPER_ARRAY,
    options: { readonly finalClasses?: readonly Class[] } = {},
  ): this {
    if (this.#isRegistered) {
      throw new TypeError("Call activateDefaultTyping before the module is registered with a mapper.");
    }
    this.#defaultTyping = settingsFrom(applicability, includeAs, options);
    return this;
  }

  setupModule(context: SetupContext): void {
    const subtypes = this.#subtypes;
    const typing = this.#defaultTyping;
    this.#isRegistered = true;
    context.handleAnnotations(JsonTypeInfo, JsonSubTypes, JsonTypeName, JsonTypeId, JsonTypeIdResolver);
    context.modifyProperties((each) =>
      each.getAnnotation(JsonTypeId) ? each.with(JsonProperty({ access: Access.WRITE_ONLY })) : each,
    );
    // A reference stands in place of the type id (300), and an object id comes after it (100).
    // A default id and an annotated one share a factory, so that no value gets both.
    context.addSerializerFactory(
      (request) => (typing && defaultTypeSerializer(request, typing, subtypes)) ?? typeSerializer(request, subtypes),
      { priority: 200 },
    );
    context.addDeserializerFactory(
      (request) =>
        (typing && defaultTypeDeserializer(request, typing, subtypes)) ?? typeDeserializer(request, subtypes),
      { priority: 200 },
    );
    if (typing) context.addDeserializerFactory(filledDeserializer, { priority: 40 });
    context.addSerializerFactory(ownerSerializer, { priority: 90 });
    context.addDeserializerFactory(ownerDeserializer, { priority: 90 });
    // A program's own codec for a union comes first.
    context.addSerializerFactory(unionSerializer, { priority: -50 });
    context.addDeserializerFactory(unionDeserializer, { priority: -50 });
  }
}
