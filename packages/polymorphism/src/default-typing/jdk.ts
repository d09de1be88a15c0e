// The JDK's value types: the only names that input may give besides those of registered classes.
import { t, type TypeRef } from "@pollock/annotations";
import type { ResolvedType } from "@pollock/databind";

/** Java classes that are one type here. */
export interface Family {
  /** The first is the one that is written. */
  readonly ids: readonly string[];
  /** What it is read as where nothing is declared. */
  readonly type: TypeRef;
  /** Whether a type stands for these classes. */
  has(type: ResolvedType): boolean;
}

const inPackage = (prefix: string, ...names: string[]): string[] => names.map((name) => prefix + name);
const never = (): boolean => false;

export const LONG = "java.lang.Long";

export const FAMILIES: readonly Family[] = [
  {
    ids: [
      ...inPackage("java.util.", "ArrayList", "LinkedList", "ArrayDeque", "Vector", "Arrays$ArrayList"),
      ...inPackage("java.util.ImmutableCollections$", "List12", "ListN"),
      ...inPackage("java.util.Collections$", "EmptyList", "SingletonList"),
      ...inPackage("java.util.Collections$", "UnmodifiableList", "UnmodifiableRandomAccessList"),
      "java.util.concurrent.CopyOnWriteArrayList",
    ],
    type: t.array(t.unknown),
    has: ({ kind }) => kind === "array",
  },
  {
    ids: [
      ...inPackage("java.util.", "LinkedHashSet", "HashSet", "TreeSet"),
      ...inPackage("java.util.ImmutableCollections$", "Set12", "SetN"),
      ...inPackage("java.util.Collections$", "EmptySet", "SingletonSet", "UnmodifiableSet"),
    ],
    type: t.set(t.unknown),
    has: ({ kind }) => kind === "set",
  },
  {
    ids: [
      ...inPackage("java.util.", "LinkedHashMap", "HashMap", "TreeMap", "concurrent.ConcurrentHashMap"),
      ...inPackage("java.util.ImmutableCollections$", "Map1", "MapN"),
      ...inPackage("java.util.Collections$", "EmptyMap", "SingletonMap", "UnmodifiableMap"),
    ],
    type: t.record(t.unknown),
    has: ({ kind }) => kind === "map" || kind === "record",
  },
  { ids: ["java.math.BigInteger"], type: BigInt, has: (type) => type.class === BigInt },
  { ids: ["java.math.BigDecimal"], type: t.decimal, has: ({ kind }) => kind === "decimal" },
  { ids: ["java.util.Date", "java.sql.Timestamp", "java.sql.Date"], type: Date, has: (type) => type.class === Date },
  { ids: ["java.net.URL"], type: () => URL, has: (type) => type.class === URL },
  { ids: ["[B"], type: Uint8Array, has: (type) => type.class === Uint8Array },
  // These are final, so they have an id only where nothing is declared.
  { ids: [LONG], type: t.long, has: never },
  { ids: inPackage("java.lang.", "Integer", "Short", "Byte"), type: t.int, has: never },
  { ids: inPackage("java.lang.", "Double", "Float"), type: t.double, has: never },
  { ids: ["java.lang.Character", "java.util.UUID", "java.net.URI"], type: String, has: never },
];

export const familyOf = (type: ResolvedType): Family | undefined => FAMILIES.find((family) => family.has(type));

export const isLong = (value: bigint): boolean => BigInt.asIntN(64, value) === value;
