import { type Class, Include, JsonCreator, JsonInclude, JsonNaming, JsonType, JsonView, t } from "@pollock/annotations";
import { MapperFeature, ObjectMapper, PropertyNamingStrategies } from "@pollock/databind";
import type { Suite } from "../suite.js";

// Each class is spelt out, since a shared parent would share its constructor's feedback among them.
// Every field is decorated in all, since the compiler adds a call to the constructor for each decorated field.
class Plain {
  @JsonType(t.int) userId = 0;
  @JsonType(String) displayName = "";
  @JsonType(String) emailAddress = "";
  @JsonType(Boolean) isActive = false;
  @JsonType(Number) lastScore = 0;
}

@JsonCreator({ properties: ["userId", "displayName", "emailAddress", "isActive", "lastScore"] })
class Created {
  @JsonType(t.int) readonly userId: number;
  @JsonType(String) readonly displayName: string;
  @JsonType(String) readonly emailAddress: string;
  @JsonType(Boolean) readonly isActive: boolean;
  @JsonType(Number) readonly lastScore: number;

  constructor(userId: number, displayName: string, emailAddress: string, isActive: boolean, lastScore: number) {
    this.userId = userId;
    this.displayName = displayName;
    this.emailAddress = emailAddress;
    this.isActive = isActive;
    this.lastScore = lastScore;
  }
}

@JsonNaming(PropertyNamingStrategies.SNAKE_CASE)
class Named {
  @JsonType(t.int) userId = 0;
  @JsonType(String) displayName = "";
  @JsonType(String) emailAddress = "";
  @JsonType(Boolean) isActive = false;
  @JsonType(Number) lastScore = 0;
}

class Public {}
class Internal extends Public {}

class Viewed {
  @JsonView(Public) @JsonType(t.int) userId = 0;
  @JsonView(Public) @JsonType(String) displayName = "";
  @JsonView(Internal) @JsonType(String) emailAddress = "";
  @JsonView(Internal) @JsonType(Boolean) isActive = false;
  @JsonType(Number) lastScore = 0;
}

@JsonInclude(Include.NON_NULL)
class NonNull {
  @JsonType(t.int) userId = 0;
  @JsonType(String) displayName = "";
  @JsonType(String) emailAddress = "";
  @JsonType(Boolean) isActive = false;
  @JsonType(Number) lastScore = 0;
}

const CLASSES: Record<string, Class> = { creator: Created, naming: Named, view: Viewed, "non-null": NonNull };

const users = Array.from({ length: 2000 }, (_, index) => ({
  userId: 100_003 * index,
  displayName: `Member ${(index * 7919).toString(36)}`,
  emailAddress: `member${index * 31}@example.com`,
  isActive: index % 3 > 0,
  lastScore: ((index * 613) % 10_000) / 100,
}));

export const suite: Suite = {
  title: "What an annotation costs: time ÷ that of a plain class with the same values",
  rows: Object.keys(CLASSES),
  columns: ["read-bytes", "write-bytes"],

  prepare(row, { codeGeneration }) {
    const mapper = new ObjectMapper().configure(MapperFeature.USE_CODE_GENERATION, codeGeneration);
    const jobsOf = (type: Class) => {
      const list = t.array(type);
      const reader = type === Viewed ? mapper.readerFor(list).withView(Internal) : mapper.readerFor(list);
      const writer = type === Viewed ? mapper.writerFor(list).withView(Internal) : mapper.writerFor(list);
      const bytes = writer.writeValueAsBytes(users);
      const value = reader.readValue(bytes);
      if (JSON.stringify(value) !== JSON.stringify(users)) throw new Error(`${row}: the values differ.`);
      return { read: () => reader.readValue(bytes), write: () => writer.writeValueAsBytes(value) };
    };
    const [annotated, plain] = [jobsOf(CLASSES[row]), jobsOf(Plain)];
    return {
      "read-bytes": { subject: annotated.read, baseline: plain.read },
      "write-bytes": { subject: annotated.write, baseline: plain.write },
    };
  },
};
