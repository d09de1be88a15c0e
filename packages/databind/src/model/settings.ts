import type { Class, Include, SetterInfo, VisibilityOptions } from "@pollock/annotations";
import type { BeanProperty } from "../api.js";
import type { Feature } from "../features.js";
import type { PropertyNamingStrategy } from "../naming.js";

/** Everything but annotations that decides what a class's properties are. */
export interface ModelSettings {
  readonly features: ReadonlySet<Feature>;
  readonly mixIns: ReadonlyMap<Class, Class>;
  /** Classes that carry what modules annotate a class with. They lie under its mix-in, and nothing replaces them. */
  readonly overlays: ReadonlyMap<Class, readonly Class[]>;
  readonly view?: Class;
  readonly naming?: PropertyNamingStrategy;
  readonly inclusion?: Include;
  readonly visibility: VisibilityOptions;
  readonly setterInfo: SetterInfo;
  readonly modifiers: readonly ((property: BeanProperty) => BeanProperty)[];
  /** The keys of the annotations that registered modules serve. */
  readonly handled: ReadonlySet<unknown>;
}
