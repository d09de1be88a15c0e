export { MapperFeature, MismatchedInputError, ObjectMapper, UnrecognizedPropertyError } from "@pollock/databind";
export { DatesModule } from "@pollock/dates";
export { PolymorphismModule } from "@pollock/polymorphism";
export { ReferencesModule } from "@pollock/references";
