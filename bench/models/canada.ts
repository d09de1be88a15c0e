import { JsonType, t } from "@pollock/annotations";

export class Polygon {
  @JsonType(String) type!: "Polygon";
  /** Rings of positions. A GeoJSON position may have an altitude, so it is an array and not a pair. */
  @JsonType(t.array(t.array(t.array(Number)))) coordinates!: number[][][];
}

export class Feature {
  @JsonType(String) type!: "Feature";
  @JsonType(t.record(String)) properties!: Record<string, string>;
  @JsonType(Polygon) geometry!: Polygon;
}

export class FeatureCollection {
  @JsonType(String) type!: "FeatureCollection";
  @JsonType(t.array(Feature)) features!: Feature[];
}
