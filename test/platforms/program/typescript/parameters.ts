// What only legacy decorators can say.
import { JsonCreator, JsonProperty, JsonType, t } from "@pollock/annotations";

@JsonCreator()
export class Money {
  constructor(
    @JsonProperty("cents") @JsonType(t.long) readonly cents: bigint,
    @JsonProperty("currency") readonly currency: string,
  ) {}
}
