// depth.test.ts runs this in a process of its own, since frames are largest before the code is optimised.
import { annotate, Id, JsonType, JsonTypeInfo, JsonTypeName } from "@pollock/annotations";
import { ObjectMapper } from "@pollock/databind";
import { PolymorphismModule } from "@pollock/polymorphism";
import { TIERS } from "./engines.js";

const [tier, id] = process.argv.slice(2);

class Link {
  @JsonType(() => Link) next?: Link;
}
if (id !== "none") annotate(Link, { class: [JsonTypeInfo({ use: Id.NAME, property: "t" }), JsonTypeName("n")] });

const nested = (before: string, after: string) =>
  `${`{${before}"next":`.repeat(999)}{${(before || after).replace(",", "")}}${`${after}}`.repeat(999)}`;
const output = nested(id === "none" ? "" : '"t":"n",', "");
const mapper = TIERS[tier](new ObjectMapper()).registerModule(new PolymorphismModule());
const result = mapper.readerFor(Link).tryReadValue(id === "last" ? nested("", ',"t":"n"') : output);
console.log(
  result.ok ? mapper.writeValueAsString(result.value) === output : `stopped at depth ${result.errors[0].path!.length}`,
);
