import {
  Access,
  JsonProperty,
  JsonSubTypes,
  JsonTypeId,
  JsonTypeIdResolver,
  JsonTypeInfo,
  JsonTypeName,
  type Subtype,
} from "@pollock/annotations";
import type { Module, SetupContext } from "@pollock/databind";
import { ownerDeserializer } from "./external.js";
import { ownerSerializer } from "./owner.js";
import { typeDeserializer } from "./read.js";
import { typeSerializer } from "./write.js";

/** Serves `@JsonTypeInfo` and the annotations that go with it. */
export class PolymorphismModule implements Module {
  readonly name = "PolymorphismModule";
  readonly #subtypes: Subtype[] = [];
  #isRegistered = false;

  /** Lists subtypes as `@JsonSubTypes` on their bases would. Throws a `TypeError` once the module is registered. */
  registerSubtypes(...subtypes: Subtype[]): this {
    if (this.#isRegistered) throw new TypeError("Call registerSubtypes before the module is registered with a mapper.");
    this.#subtypes.push(...subtypes);
    return this;
  }

  setupModule(context: SetupContext): void {
    const subtypes = this.#subtypes;
    this.#isRegistered = true;
    context.handleAnnotations(JsonTypeInfo, JsonSubTypes, JsonTypeName, JsonTypeId, JsonTypeIdResolver);
    context.modifyProperties((each) =>
      each.getAnnotation(JsonTypeId) ? each.with(JsonProperty({ access: Access.WRITE_ONLY })) : each,
    );
    // A reference stands in place of the type id (300), and an object id comes after it (100).
    context.addSerializerFactory((request) => typeSerializer(request, subtypes), { priority: 200 });
    context.addDeserializerFactory((request) => typeDeserializer(request, subtypes), { priority: 200 });
    context.addSerializerFactory(ownerSerializer, { priority: 90 });
    context.addDeserializerFactory(ownerDeserializer, { priority: 90 });
  }
}
