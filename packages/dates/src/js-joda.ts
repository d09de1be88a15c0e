import type { Module, SetupContext } from "@pollock/databind";
import type { DatesOptions } from "./codecs/settings.js";
import { jsJoda } from "./joda/library.js";
import { addZoneCodecs } from "./joda/zone-codecs.js";
import { addCodecs, checkedOptions } from "./setup.js";

/** Reads and writes js-joda's types in the forms of `java.time`, and gives `Date` patterns and time zones. */
export class JsJodaModule implements Module {
  readonly name = "js-joda";
  private readonly options: DatesOptions;

  /** Throws an `InvalidDefinitionError` for an option, a time zone or a locale that does not exist. */
  constructor(options: DatesOptions = {}) {
    this.options = checkedOptions("JsJodaModule", options);
  }

  setupModule(context: SetupContext): void {
    addCodecs(context, jsJoda, this.options);
    addZoneCodecs(context);
  }
}
