import { Id, JsonTypeInfo } from "@pollock/annotations";
import { MismatchedInputError, ObjectMapper } from "@pollock/databind";
import { InvalidTypeIdError, PolymorphismModule } from "@pollock/polymorphism";

@JsonTypeInfo({ use: Id.NAME, property: "kind" })
class Animal {
  name = "";
}

class Dog extends Animal {}

const mapper = new ObjectMapper().registerModule(
  new PolymorphismModule().registerSubtypes({ value: Dog, name: "dog" }),
);
const animal = mapper.readValue('{"name":"Rex","kind":"dog"}', Animal);

console.log(animal instanceof Dog, mapper.writeValueAsString(animal));
try {
  mapper.readValue('{"kind":"cat"}', Animal);
} catch (error) {
  console.log(error instanceof MismatchedInputError, error instanceof InvalidTypeIdError && error.typeId);
}
