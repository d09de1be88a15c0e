export { DefaultTyping } from "./default-typing/settings.js";
export { InvalidTypeIdError } from "./error.js";
export { PolymorphismModule } from "./module.js";
