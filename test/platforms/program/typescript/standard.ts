// What only standard decorators can say.
import { JsonProperty, JsonType, t } from "@pollock/annotations";

export class Vault {
  @JsonProperty("code") @JsonType(t.long) #code = 0n;
  @JsonProperty("is_open") accessor open = false;

  reveal(): bigint {
    return this.#code;
  }
}
