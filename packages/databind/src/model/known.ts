// Annotations that have options or rules of some size, for looking them up. Importing the annotations themselves would
// put those in the bundle of a program that never uses them.
import type * as real from "@pollock/annotations";
import { referenceTo } from "@pollock/annotations/internal";

export const JsonAutoDetect = /* @__PURE__ */ referenceTo<typeof real.JsonAutoDetect>("JsonAutoDetect");
export const JsonCreator = /* @__PURE__ */ referenceTo<typeof real.JsonCreator>("JsonCreator");
export const JsonDeserialize = /* @__PURE__ */ referenceTo<typeof real.JsonDeserialize>("JsonDeserialize");
export const JsonFormat = /* @__PURE__ */ referenceTo<typeof real.JsonFormat>("JsonFormat");
export const JsonIgnoreProperties =
  /* @__PURE__ */ referenceTo<typeof real.JsonIgnoreProperties>("JsonIgnoreProperties");
export const JsonInclude = /* @__PURE__ */ referenceTo<typeof real.JsonInclude>("JsonInclude");
export const JsonNaming = /* @__PURE__ */ referenceTo<typeof real.JsonNaming>("JsonNaming");
export const JsonPOJOBuilder = /* @__PURE__ */ referenceTo<typeof real.JsonPOJOBuilder>("JsonPOJOBuilder");
export const JsonPropertyOrder = /* @__PURE__ */ referenceTo<typeof real.JsonPropertyOrder>("JsonPropertyOrder");
export const JsonSerialize = /* @__PURE__ */ referenceTo<typeof real.JsonSerialize>("JsonSerialize");
export const JsonView = /* @__PURE__ */ referenceTo<typeof real.JsonView>("JsonView");
