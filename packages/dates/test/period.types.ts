import { JsonType, t } from "@pollock/annotations";
import { ObjectMapper } from "@pollock/databind";
import { DatesModule, period } from "@pollock/dates";
import { Temporal } from "temporal-polyfill";

class Lease {
  @JsonType(period(Temporal.Duration)) term!: Temporal.Duration;
  @JsonType(t.array(period(() => Temporal.Duration))) renewals!: Temporal.Duration[];
  @JsonType(Temporal.PlainDate) starts?: Temporal.PlainDate;
  // @ts-expect-error A period is a duration.
  @JsonType(period(Temporal.Duration)) text!: string;
}

const term: Temporal.Duration = new ObjectMapper().readValue('"P1D"', period(Temporal.Duration));
const day: Temporal.PlainDate = new ObjectMapper().readValue("[2024,3,1]", Temporal.PlainDate);

// @ts-expect-error Only a duration can be a period.
period(Temporal.PlainDate);
// @ts-expect-error The module's option is timeZone.
new DatesModule({ timezone: "UTC" });
