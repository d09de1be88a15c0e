import {
  Access,
  JsonBackReference,
  JsonIdentityInfo,
  JsonIdentityReference,
  JsonManagedReference,
  JsonProperty,
} from "@pollock/annotations";
import type { Module, SetupContext } from "@pollock/databind";
import { parentDeserializer } from "./links.js";
import { idDeserializer, referenceDeserializer } from "./read.js";
import { idSerializer, referenceSerializer } from "./write.js";

/** Serves `@JsonIdentityInfo`, `@JsonIdentityReference`, `@JsonManagedReference` and `@JsonBackReference`. */
export class ReferencesModule implements Module {
  readonly name = "ReferencesModule";

  setupModule(context: SetupContext): void {
    context.handleAnnotations(JsonIdentityInfo, JsonIdentityReference, JsonManagedReference, JsonBackReference);
    context.modifyProperties((each) => {
      if (!each.getAnnotation(JsonBackReference)) return each;
      // A link that input may not set stays so, and is not written either.
      const isReadOnly = each.getAnnotation(JsonProperty)?.access === Access.READ_ONLY;
      return isReadOnly ? each.writeIf(() => false) : each.with(JsonProperty({ access: Access.WRITE_ONLY }));
    });
    // A type id (200) stands inside the choice between a reference and an object, and before the object's id.
    context.addSerializerFactory(referenceSerializer, { priority: 300 });
    context.addDeserializerFactory(referenceDeserializer, { priority: 300 });
    context.addSerializerFactory(idSerializer, { priority: 100 });
    context.addDeserializerFactory(idDeserializer, { priority: 100 });
    context.addDeserializerFactory(parentDeserializer, { priority: 80 });
  }
}
