import { JsonType, t } from "@pollock/annotations";
import { JsonNode, ObjectNode } from "@pollock/core";

class Animal {
  name = "";
}
class Dog extends Animal {
  barks = true;
}
class Cat extends Animal {
  lives = 9;
}
class Crate {
  kg = 0;
}
enum Size {
  S,
  M,
}
type UserId = bigint & { readonly brand: "UserId" };
interface Point {
  x: number;
  label?: string;
}

class Page<T> {
  @JsonType(t.array(t.variable(0))) items: T[] = [];
  @JsonType(t.variable(0)) first?: T;
  @JsonType(t.map(String, t.variable(0))) byName = new Map<string, T>();
}

@JsonType(t.generic(Page, Dog))
class DogPage extends Page<Dog> {}

@JsonType(t.generic(Page, Dog))
class PrivatePage extends Page<Dog> {
  private constructor() {
    super();
  }
}

class Fitting {
  @JsonType(String) text = "";
  @JsonType(Number) number = 0;
  @JsonType(Boolean) flag = false;
  @JsonType(t.int) int!: number;
  @JsonType(t.double) double!: number;
  @JsonType(t.long) long!: bigint;
  @JsonType(BigInt) big!: bigint;
  @JsonType(t.decimal) decimal!: string;
  @JsonType(Date) date!: Date;
  @JsonType(URL) url!: URL;
  @JsonType(Uint8Array) bytes = new Uint8Array();
  @JsonType(t.enum(Size)) size = Size.S;
  @JsonType(t.enum(["a", "b"])) letter: "a" | "b" = "a";
  @JsonType(t.array(Dog)) dogs: Dog[] = [];
  @JsonType(t.array(Dog)) readonly fixed: readonly Dog[] = [];
  @JsonType(t.set(String)) set: ReadonlySet<string> = new Set();
  @JsonType(t.tuple(String, t.int)) pair!: [string, number];
  @JsonType(t.map(t.int, Crate)) map = new Map<number, Crate>();
  @JsonType(t.record(t.long)) record: Record<string, bigint> = {};
  @JsonType(t.object({ x: t.int, label: t.optional(String) })) point!: Point;
  @JsonType(t.generic(Page, Dog)) page!: Page<Dog>;
  @JsonType(t.unknown) anything!: { a: number };
  @JsonType(JsonNode) tree!: ObjectNode;
  @JsonType(() => t.array(Fitting)) children: Fitting[] = [];
  @JsonType(() => Later) later?: Later;
  @JsonType(t.int) static count = 0;
}

class Later {
  @JsonType(() => Fitting) owner?: Fitting;
}

class NeedingNoCast {
  @JsonType(t.int) optional?: number;
  @JsonType(t.int) nullable: number | null = null;
  @JsonType(t.nullable(t.int)) neverNull = 0;
  @JsonType(t.array(String)) holes: (string | null)[] = [];
  @JsonType(String) literal: "a" | "b" = "a";
  @JsonType(String) optionalLiteral?: "a" | "b" | null;
  @JsonType(t.enum(["a", "b"])) wider = "";
  @JsonType(t.long) branded!: UserId;
  @JsonType(t.array(t.long)) brandedList: UserId[] = [];
  @JsonType(Animal) union!: Dog | Cat;
  @JsonType(t.array(Animal)) unions: (Dog | Cat)[] = [];
  @JsonType(Dog) narrower!: Animal;
  @JsonType(Dog) unknown: unknown;
  @JsonType(Dog) any: any;
}

class Clashing {
  // @ts-expect-error a long is a bigint
  @JsonType(t.long) id!: number;
  // @ts-expect-error being optional excuses nothing
  @JsonType(t.long) optional?: number;
  // @ts-expect-error nor does null on both sides
  @JsonType(t.nullable(t.long)) nullable: number | null = null;
  // @ts-expect-error a decimal is a string
  @JsonType(t.decimal) price = 0;
  // @ts-expect-error an int is a number
  @JsonType(t.int) count = 0n;
  // @ts-expect-error a Date is no string
  @JsonType(Date) day = "";
  // @ts-expect-error a string is no boolean
  @JsonType(String) flag = false;
  // @ts-expect-error the elements differ
  @JsonType(t.array(t.long)) ids: number[] = [];
  // @ts-expect-error the array was forgotten
  @JsonType(Dog) dogs: Dog[] = [];
  // @ts-expect-error an array is no Set
  @JsonType(t.array(String)) tags = new Set<string>();
  // @ts-expect-error the keys differ
  @JsonType(t.map(String, Crate)) bins = new Map<number, Crate>();
  // @ts-expect-error the order differs
  @JsonType(t.tuple(String, t.int)) pair!: [number, string];
  // @ts-expect-error a key's type differs
  @JsonType(t.object({ x: t.long })) point!: Point;
  // @ts-expect-error the members differ
  @JsonType(t.enum(["a", "b"])) letter!: "c" | "d";
  // @ts-expect-error the classes are unrelated
  @JsonType(Crate) dog!: Dog;
  // @ts-expect-error an arrow function is checked too
  @JsonType(() => Crate) cat!: Cat;
  // @ts-expect-error the type argument differs
  @JsonType(t.generic<Page<Crate>>(Page, Crate)) page!: Page<Dog>;
  // @ts-expect-error a static member is checked too
  @JsonType(t.long) static total = 0;
}

class Methods {
  @JsonType(t.int) get size(): number {
    return 0;
  }
  @JsonType(t.int) set limit(value: number) {}
  @JsonType(t.long) getId(): bigint {
    return 0n;
  }
  @JsonType(t.long) setId(_id: bigint): void {}
  @JsonType(t.long) withOwner(_id?: bigint): this {
    return this;
  }
  @JsonType(t.int) put(_key: string, _value: number): void {}

  // @ts-expect-error the getter returns a number
  @JsonType(t.long) get wrongSize(): number {
    return 0;
  }
  // @ts-expect-error the setter takes a number
  @JsonType(t.long) set wrongLimit(value: number) {}
  // @ts-expect-error the method returns a number
  @JsonType(t.long) getWrong(): number {
    return 0;
  }
  // @ts-expect-error the method takes a number
  @JsonType(t.long) setWrong(_id: number): void {}
  // @ts-expect-error the value is the last parameter
  @JsonType(String) putWrong(_key: string, _value: number): void {}
}

// @ts-expect-error a name is no type
JsonType("string");
// @ts-expect-error the type cannot be left out
JsonType();
