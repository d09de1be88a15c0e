import type { Module, SetupContext } from "@pollock/databind";
import type { DatesOptions } from "./codecs/settings.js";
import { addCodecs, checkedOptions } from "./setup.js";
import { temporal } from "./temporal.js";

/** Reads and writes Temporal's types in the forms of `java.time`, and gives `Date` patterns and time zones. */
export class DatesModule implements Module {
  readonly name = "dates";
  private readonly options: DatesOptions;

  /** Throws an `InvalidDefinitionError` for an option, a time zone or a locale that does not exist. */
  constructor(options: DatesOptions = {}) {
    this.options = checkedOptions("DatesModule", options);
  }

  setupModule(context: SetupContext): void {
    addCodecs(context, temporal, this.options);
  }
}
