import { JsonIgnore, JsonProperty, JsonType, t } from "@pollock/annotations";

class Hidden {
  @JsonProperty() @JsonType(t.long) #id = 0n;
  @JsonType(t.int) private count = 0;
  @JsonIgnore() @JsonType(String) accessor name = "";

  // @ts-expect-error a #private field is checked
  @JsonType(t.long) #wrong = 0;
  // @ts-expect-error a private field is checked
  @JsonType(t.long) private wrongCount = 0;
  // @ts-expect-error an auto-accessor is checked
  @JsonType(t.long) accessor wrongName = "";
}
