// Takes the place of library.js, so that the mapper comes from the CommonJS build.
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

export const {
  MapperFeature,
  MismatchedInputError,
  ObjectMapper,
  UnrecognizedPropertyError,
} = require("@pollock/databind");
export const { DatesModule } = require("@pollock/dates");
export const { PolymorphismModule } = require("@pollock/polymorphism");
export const { ReferencesModule } = require("@pollock/references");
