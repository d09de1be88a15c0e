import { JsonCreator, JsonProperty, JsonType, t } from "@pollock/annotations";

@JsonCreator()
class Span {
  // The compiler shows a legacy decorator neither a private member's type nor a parameter's.
  @JsonType(t.int) private step = 1;
  @JsonType(t.int) protected scale = 1;

  constructor(@JsonProperty("lo") @JsonType(t.int) readonly lo: number) {}

  @JsonCreator() static of(@JsonProperty("lo") @JsonType(t.int) lo: number): Span {
    return new Span(lo);
  }
}
