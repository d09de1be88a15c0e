import type { JsonLocation, JsonPath } from "../errors.js";
import type { Limits, StreamSettings } from "../settings.js";
import { FIXED_TEXT, isStart, type JsonToken } from "../token.js";
import { type Bookmark, JsonParser } from "./parser.js";

/** An open array or object. */
export class Level {
  isObject = false;
  name: string | null = null;
  /** The index of the current element. Only a tracer counts. */
  index = -1;
  /** Where the container starts. */
  start = 0;
  /** The keys that `takeField` took. */
  taken: Taken | undefined = undefined;
  /** Where each key was first met, if duplicates are refused. */
  seen: Map<string, number> | undefined = undefined;
  /** The same for the keys of a `KeyTable`, by index. Offsets before `start` are those of earlier objects. */
  seenByIndex: number[] | undefined = undefined;
}

/** A key that whoever reads its object does not meet, and those that were taken before it. */
export interface Taken {
  readonly name: string;
  /** Where the key starts, and where its value ends. */
  readonly start: number;
  readonly end: number;
  readonly next: Taken | undefined;
}

export function takenAt(level: Level, start: number): Taken | undefined {
  let { taken } = level;
  while (taken !== undefined && taken.start !== start) taken = taken.next;
  return taken;
}

export interface Place {
  readonly path: JsonPath;
  readonly location?: JsonLocation;
}

/** A token that `addField` put before an object's own. */
export type Added = readonly [token: JsonToken, text?: string, next?: Added];

interface Position extends Bookmark {
  readonly added: Added | undefined;
  readonly token: JsonToken | null;
  readonly text: string | undefined;
  readonly start: number;
  readonly pos: number;
  readonly depth: number;
  readonly inner: Level;
  readonly outer: Level | undefined;
}

// Shorter objects are quicker to scan again than to remember.
const WORTH_REMEMBERING = 128;
const MOST_REMEMBERED = 4_000_000;

const copyOf = (level: Level): Level => Object.assign(new Level(), level);

/** A parser whose whole input is at hand, so that it can look ahead and come back with nothing buffered. */
export abstract class SeekableParser extends JsonParser {
  readonly limits: Limits;
  readonly settings: StreamSettings;
  token: JsonToken | null = null;
  /** The text of a string, key or number, once it is known. */
  text: string | undefined = undefined;
  /** Where the token starts, and where the next is looked for. */
  start = 0;
  pos = 0;
  depth = 0;
  readonly levels: Level[] = [];
  /** Tokens are checked, but the text of values is not needed. */
  skipping = false;
  protected closed = false;
  /** The ends of objects already skipped, by their starts. They keep nested look-ahead linear. */
  ends: Map<number, number> | undefined = undefined;
  /** The tokens that `addField` put first. */
  added: Added | undefined = undefined;
  private tracer: SeekableParser | undefined = undefined;
  /** Its errors need no place, as those of a tracer. */
  isQuiet = false;

  constructor(settings: StreamSettings) {
    super();
    this.settings = settings;
    this.limits = settings.limits;
  }

  /** Moves to the next token, hidden or not. */
  protected abstract advance(): JsonToken | null;
  protected abstract locationAt(offset: number): JsonLocation | undefined;
  /** Another parser at the start of the same input. */
  protected abstract twin(): SeekableParser;
  /** From the last token of an object's first value, moves `pos` to its second key or its end, if that is simple. */
  protected abstract passSeparator(): boolean;
  /** For a format whose tokens depend on it: says which type is wanted of the value that the parser stands on. */
  expect?(type: object, property?: object, properties?: readonly object[]): void;

  level(depth: number): Level {
    const { levels } = this;
    while (levels.length <= depth) levels.push(new Level());
    return levels[depth];
  }

  protected open(isObject: boolean): JsonToken {
    const level = this.level(++this.depth);
    level.isObject = isObject;
    level.name = null;
    level.index = -1;
    level.start = this.start;
    level.taken = level.seen = undefined;
    return isObject ? "START_OBJECT" : "START_ARRAY";
  }

  nextToken(): JsonToken | null {
    if (this.added !== undefined) {
      [this.token, this.text, this.added] = this.added;
      if (this.token === "FIELD_NAME") this.levels[this.depth].name = this.text!;
      if (this.token !== "START_OBJECT") return this.token;
    }
    let token = (this.token = this.advance());
    while (token === "FIELD_NAME" && takenAt(this.levels[this.depth], this.start)) {
      this.token = this.advance();
      this.skipChildren();
      token = this.token = this.advance();
    }
    return token;
  }

  currentToken(): JsonToken | null {
    return this.token;
  }

  currentName(): string | null {
    return this.level(isStart(this.token) ? this.depth - 1 : this.depth).name;
  }

  getText(): string {
    return (this.token && (FIXED_TEXT[this.token] ?? this.text)) ?? "";
  }

  getNestingDepth(): number {
    return this.depth;
  }

  skipChildren(): this {
    if (!isStart(this.token)) return this;
    const { depth, ends, skipping } = this;
    this.added = undefined;
    this.skipping = true;
    try {
      for (let token = this.token; this.depth >= depth; token = this.token = this.advance()) {
        const end = token === "START_OBJECT" ? ends?.get(this.start) : undefined;
        if (end !== undefined) {
          this.pos = (this.start = end) + 1;
          this.token = "END_OBJECT";
          if (--this.depth < depth) break;
        } else if (token === "END_OBJECT") this.remember(this.levels[this.depth + 1].start, this.start);
      }
    } finally {
      this.skipping = skipping;
    }
    return this;
  }

  /** Notes where a skipped object ends, if anything may skip it again. */
  remember(start: number, end: number): void {
    const { ends } = this;
    if (ends === undefined || end - start < WORTH_REMEMBERING) return;
    if (ends.size >= MOST_REMEMBERED) ends.clear();
    ends.set(start, end);
  }

  bookmark(): Bookmark {
    const { token, text, start, pos, depth, added } = this;
    this.ends ??= new Map();
    const outer = isStart(token) ? copyOf(this.level(depth - 1)) : undefined;
    return { token, text, start, pos, depth, added, inner: copyOf(this.level(depth)), outer } as Position;
  }

  rewind(bookmark: Bookmark): void {
    // The memory of a closed parser may hold another document by now.
    if (this.closed) return;
    const { token, text, start, pos, depth, added, inner, outer } = bookmark as Position;
    this.added = added;
    this.token = token;
    this.text = text;
    this.start = start;
    this.pos = pos;
    this.depth = depth;
    this.levels[depth] = copyOf(inner);
    if (outer) this.levels[depth - 1] = copyOf(outer);
    // An object further in may be read again, and whole.
    for (let deeper = depth + 1; deeper < this.levels.length; deeper++) this.levels[deeper].taken = undefined;
  }

  peekField<T>(name: string, read: (parser: JsonParser) => T): T | undefined {
    return this.visitField(name, read, false);
  }

  takeField<T>(name: string, read: (parser: JsonParser) => T): T | undefined {
    return this.visitField(name, read, true);
  }

  addField(name: string, text: string): void {
    if (this.token !== "START_OBJECT") return;
    this.added = ["FIELD_NAME", name, ["VALUE_STRING", text, this.added ?? ["START_OBJECT"]]];
  }

  /**
   * From the last token of the value of a key that starts at `start`, keeps whoever reads the object from meeting it.
   * Returns where that reading begins: at `from`, which is before the first key that is left, or else after this one.
   */
  take(name: string, start: number, depth: number, from: number, isFirst: boolean): number {
    const { pos } = this;
    if (isFirst && this.passSeparator()) return this.pos;
    const level = this.levels[depth];
    level.taken = { name, start, end: this.depth === depth ? pos : -1, next: level.taken };
    return from;
  }

  private visitField<T>(name: string, read: (parser: JsonParser) => T, take: boolean): T | undefined {
    if (this.token !== "START_OBJECT") return undefined;
    const { start, pos, depth, added } = this;
    let resumeAt = pos;
    this.added = undefined;
    try {
      for (let first = true; this.nextToken() === "FIELD_NAME"; first = false) {
        const key = this.start;
        const found = this.text === name;
        this.nextToken();
        const result = found ? read(this) : undefined;
        if (result !== undefined) {
          if (take) resumeAt = this.take(name, key, depth, pos, first && this.depth === depth);
          return result;
        }
        if (this.depth > depth) this.ends ??= new Map();
        while (this.depth > depth)
          if (isStart(this.token)) this.skipChildren();
          else this.nextToken();
      }
      return undefined;
    } finally {
      this.token = "START_OBJECT";
      this.start = start;
      this.pos = resumeAt;
      this.added = added;
      this.depth = depth;
    }
  }

  close(): void {
    this.closed = true;
    this.token = null;
    this.depth = 0;
  }

  /** The place of the token that starts at `offset`. Keeping the offset is all that a later error needs. */
  placeAt(offset: number): Place {
    return this.isQuiet ? { path: [] } : { path: this.pathAt(offset), location: this.locationAt(offset) };
  }

  currentTokenLocation(): JsonLocation | undefined {
    return this.closed ? undefined : this.locationAt(this.start);
  }

  currentPath(): JsonPath {
    return this.token === null ? [] : this.pathAt(this.start);
  }

  /**
   * The path of the token that starts at `offset`, or of the value in which the input goes wrong before it.
   * Reading keeps no path; a tracer finds it again, and goes on from there for the next error.
   */
  protected pathAt(offset: number): JsonPath {
    const tracer = this.tracer && this.tracer.start <= offset ? this.tracer : this.twin();
    tracer.isQuiet = tracer.skipping = true;
    this.tracer = undefined;
    let depth = tracer.depth;
    try {
      while (tracer.token === null || tracer.start < offset) {
        depth = tracer.depth;
        const level = tracer.level(depth);
        level.index++;
        if (level.isObject && tracer.token !== "FIELD_NAME") level.name = null;
        if (tracer.nextToken() === null) return [];
      }
      depth = isStart(tracer.token) ? tracer.depth - 1 : tracer.depth;
      this.tracer = tracer;
    } catch {
      // The tracer has met the fault that is being reported, and stands on its path.
    }
    const levels = tracer.levels.slice(1, depth + 1);
    return levels.flatMap<string | number>((level) => (level.isObject ? (level.name ?? []) : level.index));
  }
}
