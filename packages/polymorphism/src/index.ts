export { InvalidTypeIdError } from "./error.js";
export { PolymorphismModule } from "./module.js";
