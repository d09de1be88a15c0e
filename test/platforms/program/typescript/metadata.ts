// Members whose types only emitDecoratorMetadata tells.
import { JsonProperty } from "@pollock/annotations";

export class Label {
  text = "";
}

export class Parcel {
  @JsonProperty() label!: Label;
  @JsonProperty() sent!: Date;
  @JsonProperty() weight!: number;
  @JsonProperty() serial!: bigint;
}
