import { JsonIdentityInfo, JsonType, ObjectIdGenerators } from "@pollock/annotations";
import { MismatchedInputError, ObjectMapper } from "@pollock/databind";
import { ReferencesModule, UnresolvedReferenceError } from "@pollock/references";

@JsonIdentityInfo({ generator: ObjectIdGenerators.IntSequenceGenerator })
class Ring {
  @JsonType(() => Ring) next?: Ring;
}

const mapper = new ObjectMapper().registerModule(new ReferencesModule());
const ring = mapper.readValue('{"@id":1,"next":1}', Ring);

console.log(ring.next === ring, mapper.writeValueAsString(ring));
try {
  mapper.readValue('{"@id":1,"next":2}', Ring);
} catch (error) {
  console.log(error instanceof MismatchedInputError, error instanceof UnresolvedReferenceError && error.pointer);
}
