import { LocalDate, Period } from "@js-joda/core";
import { JsonFormat, JsonType } from "@pollock/annotations";
import { ObjectMapper } from "@pollock/databind";
import { JsJodaModule } from "@pollock/dates/js-joda";

class Lease {
  @JsonFormat({ pattern: "dd/MM/yyyy" }) @JsonType(LocalDate) starts!: LocalDate;
  @JsonType(Period) notice!: Period;
}

const mapper = new ObjectMapper().registerModule(new JsJodaModule());
const lease = mapper.readValue('{"starts":"01/03/2024","notice":"P1M"}', Lease);

console.log(lease.starts.plus(lease.notice).toString());
console.log(mapper.writeValueAsString(lease));
