// For @pollock/databind alone, which pins this package's exact version. Nothing here is public API.
export type { CreatorArgument } from "./creation.js";
export { overlayOf } from "./custom.js";
export { annotationsIn, definitionOf, referenceTo } from "./decorator.js";
export { adopt, type Annotation, classWith, type Definition, type MemberRecord, useRecords } from "./store.js";
export type { Descriptor } from "./types.js";
