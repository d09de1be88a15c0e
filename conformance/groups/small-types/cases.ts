import { Include, JsonInclude, JsonMerge, JsonType, t } from "@pollock/annotations";
import { MapperFeature } from "@pollock/databind";
import { group, map } from "../../harness/case.js";

const { cases, twin } = group();
export { cases };

export const describe = (value: unknown): string | undefined =>
  ArrayBuffer.isView(value) ? `Primitives[${[...(value as Int8Array)].join(", ")}]` : undefined;

const ID = "123e4567-e89b-12d3-a456-426614174000";
const names = ["RED", "GREEN", "OTHER"] as const;
const aliases = { R: "RED", rot: "RED", RED: "GREEN" } as const;
const color = t.enum(names, { aliases });

twin("a float has its own shortest digits", [0.1, 1, -0, 1e7, 1e-4, 3.4028235e38, 1.4e-45, 0.33333334], {
  type: t.array(t.float),
});
twin("a float is rounded on reading", 1.5, { type: t.float });
twin("float × map key: a key has the same digits", new Map([[0.1, "a"]]), { type: t.map(t.float, String) });
twin("a UUID", ID, { type: t.uuid });
twin("UUID × map key: a key is checked", map({ [ID]: "a" }), { type: t.map(t.uuid, String) });
twin("an alias of an enum is read, and a name comes first", "RED", { type: color });
twin("enum alias × case: an alias matches in any case", "RED", {
  type: color,
  enable: [MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS],
});
twin("enum alias × map key: an alias is a key", map({ RED: "a" }), { type: t.map(color, String) });
// Jackson needs a feature for these two.
twin("an enum gives its default for an unknown value", "RED", {
  type: t.enum(names, { aliases, default: "OTHER", unknown: "default" }),
});
twin("an enum gives null for an unknown value", "RED", {
  type: t.enum(names, { aliases, default: "OTHER", unknown: "null" }),
});

class Samples {
  @JsonType(Int16Array) shorts = Int16Array.of(-1, 300);
  @JsonType(Int32Array) ints = Int32Array.of(7);
  @JsonType(BigInt64Array) longs = BigInt64Array.of(9007199254740993n);
  @JsonType(Float32Array) floats = Float32Array.of(0.1, 2);
  @JsonType(Float64Array) doubles = Float64Array.of(0.1, 2);
}
class Merged {
  @JsonMerge() @JsonType(Int32Array) ints = Int32Array.of(1);
}
@JsonInclude(Include.NON_EMPTY)
class Sparse {
  @JsonType(Int32Array) none = new Int32Array();
  @JsonType(Int32Array) one = Int32Array.of(1);
}
twin("arrays of primitives", new Samples());
twin("primitive array × merge: the elements are added", new Merged());
twin("primitive array × inclusion: an empty one is left out", new Sparse());
