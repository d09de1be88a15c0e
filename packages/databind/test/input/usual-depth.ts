// limits.test.ts runs this in a process of its own, since frames are largest before the code is optimised.
import { JsonType } from "@pollock/annotations";
import { MapperFeature, ObjectMapper } from "@pollock/databind";

class Link {
  @JsonType(() => Link) next?: Link;
}

const reader = new ObjectMapper().disable(MapperFeature.USE_CODE_GENERATION).readerFor(Link);
const result = reader.tryReadValue(`${'{"next":'.repeat(999)}{}${"}".repeat(999)}`);
console.log(result.ok ? "read" : `stopped at depth ${result.errors[0].path!.length}`);
