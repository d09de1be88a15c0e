import { JsonFormat, JsonType } from "@pollock/annotations";
import { ObjectMapper } from "@pollock/databind";
import { DatesModule } from "@pollock/dates";

class Lease {
  @JsonFormat({ pattern: "dd/MM/yyyy HH:mm" }) @JsonType(Date) starts!: Date;
}

const mapper = new ObjectMapper().registerModule(new DatesModule({ timeZone: "Asia/Tokyo" }));
const lease = mapper.readValue('{"starts":"01/03/2024 09:00"}', Lease);

console.log(lease.starts.toISOString());
console.log(mapper.writeValueAsString(lease));
