import {
  type Class,
  Id,
  JsonSubTypes,
  JsonTypeIdResolver,
  JsonTypeInfo,
  JsonTypeName,
  type Subtype,
  type TypeIdResolver,
} from "@pollock/annotations";
import { type Annotated, type CodecRequest, InvalidDefinitionError } from "@pollock/databind";
import { classFrom, force, isWithin, lineage, listOf, quote } from "./classes.js";
import { keyOf, type Level, levelsOf } from "./levels.js";

const listIn = (place: Annotated | undefined): readonly Subtype[] =>
  listOf(force(place?.getAnnotation(JsonSubTypes)?.value) as Subtype | undefined);

function resolverFrom(ref: unknown, base: Class): TypeIdResolver {
  const given = force(ref);
  const resolver = (typeof given === "function" ? new (given as new () => unknown)() : given) as
    TypeIdResolver | undefined;
  if (typeof resolver?.idFromValue === "function" && typeof resolver.typeFromId === "function") return resolver;
  throw new InvalidDefinitionError(
    `The @JsonTypeIdResolver for ${base.name} must be an object with the methods idFromValue and typeFromId, or its class.`,
  );
}

/** The classes that one type id can name. Input reaches no class but through here. */
export class Subtypes {
  /** The ids of each class, the one that is written first. */
  readonly ids = new Map<Class, string[]>();
  readonly resolver: TypeIdResolver | undefined;
  private readonly classes = new Map<string, Class>();
  /** For `Id.MINIMAL_CLASS`, the Java package of the base. */
  private readonly prefix: string | undefined;

  constructor(
    private readonly request: CodecRequest<unknown>,
    private readonly level: Level,
    private readonly declared: Class,
    registered: readonly Subtype[],
  ) {
    const { base, holder, info } = level;
    const given = [holder, request.annotationsOf(declared), request.annotationsOf(base)]
      .map((place) => place?.getAnnotation(JsonTypeIdResolver))
      .find(Boolean);
    this.resolver = given && resolverFrom(given.value, base);
    if (info.use === Id.CUSTOM && !given) {
      throw new InvalidDefinitionError(`${base.name} has Id.CUSTOM, which needs a @JsonTypeIdResolver: add one.`);
    }
    if (info.use === Id.MINIMAL_CLASS) this.prefix = this.ownName(base)?.replace(/\.?[^.]*$/, "");

    const inherited = [...new Set([base, ...lineage(declared)])].flatMap((each) => this.listOn(each));
    const ours = registered.filter((entry) => !this.isForInnerId(this.parse(entry).type));
    for (const entry of [...listIn(holder), ...ours, ...inherited]) this.add(entry);
    // Whether a class is abstract cannot be known at run time, so a base is read only if something says that it may be.
    for (const each of lineage(declared)) {
      const isLeaf =
        each === declared && ![...this.ids.keys()].some((other) => other !== each && isWithin(other, each));
      const isNamed = this.ownName(each) !== undefined;
      if (each === Object || this.isForInnerId(each)) continue;
      // A class that only inherits a name is written with it, and that id is its parent's.
      const isHeir = info.use !== Id.DEDUCTION && this.typeName(each) !== undefined;
      if ((isLeaf && !isHeir) || isNamed || (each !== base && this.nestsAt(each))) this.add(each);
    }
    if (info.defaultImpl) this.add(info.defaultImpl);
    for (const [type, ids] of this.ids) this.name(type, ids);
  }

  private ownName(type: Class): string | undefined {
    return this.request.annotationsOf(type, true).getAnnotation(JsonTypeName)?.value || undefined;
  }

  /** With its parents'. */
  private typeName(type: Class): string | undefined {
    return this.request.annotationsOf(type).getAnnotation(JsonTypeName)?.value || undefined;
  }

  /** Whether a class lies below one that nests a further id, so that its name belongs to that id. */
  private isForInnerId(type: Class): boolean {
    const bases = levelsOf(this.request, this.declared, type).map(({ base }) => base);
    const index = bases.indexOf(this.level.base);
    return index >= 0 && index + 1 < bases.length && bases[index + 1] !== type;
  }

  /** Whether a class has an id of its own under another key, which then tells its subtypes apart. */
  private nestsAt(type: Class): boolean {
    const info = this.request.annotationsOf(type, true).getAnnotation(JsonTypeInfo);
    return !!info && !this.level.holder && info.use !== Id.NONE && keyOf(info) !== this.level.key;
  }

  /** What a class lists for this id. A list above the base belongs to an outer id, if there is one. */
  private listOn(type: Class): readonly Subtype[] {
    const isOurs = type === this.level.base || !this.nestsAt(type);
    return isOurs ? listIn(this.request.annotationsOf(type, true)) : [];
  }

  private parse(entry: Subtype): { type: Class; ids: string[] } {
    const { value, name, names } =
      typeof entry === "object" && entry ? entry : { value: entry, name: undefined, names: undefined };
    const type = classFrom(value, `A subtype of ${this.level.base.name}`);
    return { type, ids: [...listOf(name || undefined), ...listOf(names)].map(String) };
  }

  private add(entry: Subtype): void {
    const { type, ids } = this.parse(entry);
    if (!isWithin(type, this.level.base)) return;
    const before = this.ids.get(type);
    this.ids.set(type, [...(before ?? []), ...ids]);
    if (!before) for (const inner of this.listOn(type)) this.add(inner);
  }

  private name(type: Class, ids: string[]): void {
    if (!ids.length) ids.push(this.ownName(type) ?? type.name);
    if (this.prefix) ids.unshift(this.shortened(ids[0]));
    if (this.level.info.use === Id.DEDUCTION || this.resolver) return;
    for (const id of ids) {
      const rival = this.classes.get(id) ?? type;
      if (rival !== type) {
        throw new InvalidDefinitionError(
          `${rival.name} and ${type.name} both have the type id ${quote(id)}: give each its own with @JsonTypeName.`,
        );
      }
      this.classes.set(id, type);
    }
  }

  private shortened(name: string): string {
    return this.prefix && name.startsWith(`${this.prefix}.`) ? name.slice(this.prefix.length) : name;
  }

  /** The id that is written for a class. */
  idOf(type: Class): string {
    return this.ids.get(type)?.[0] ?? this.shortened(this.typeName(type) ?? type.name);
  }

  /** Whether input with this id is read as `type`, going by the lists. */
  reads(id: string, type: Class): boolean {
    return !this.resolver && (this.classes.get(id) ?? force(this.level.info.defaultImpl)) === type;
  }

  classOf(id: string, anyCase: boolean): Class | undefined {
    const exact = this.classes.get(id);
    if (exact || !anyCase) return exact;
    const lower = id.toLowerCase();
    return [...this.classes].find(([known]) => known.toLowerCase() === lower)?.[1];
  }
}
