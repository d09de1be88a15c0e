import { asciiText, utf8Text } from "../bytes.js";
import { type JsonLocation, JsonParseError, type JsonPath, quote, StreamConstraintsError } from "../errors.js";
import { type JsonReadFeature, type Limits, pastLimit, type StreamSettings } from "../settings.js";
import { isNumeric, type JsonToken } from "../token.js";
import { diagnose } from "./diagnose.js";
import { type Input, LineCounter, release } from "./input.js";
import { afterSpace } from "./keys.js";
import { LONGEST_QUICK_NUMBER, quickBoolean, quickDouble, quickNull } from "./quick.js";
import { isDigit, scanNumber } from "./scan-number.js";
import { type Level, SeekableParser, takenAt } from "./seekable.js";
import { codePointAt, decodeString, detached, readName, readString, skipString } from "./strings.js";

type Allowance = keyof typeof JsonReadFeature;

// A slice keeps its parent string alive, so each window is decoded apart.
const WINDOW = 32 * 1024;

const isWordByte = (byte: number): boolean =>
  isDigit(byte) || ((byte | 32) >= 97 && (byte | 32) <= 122) || byte === 95 || byte === 36;

/**
 * The parser for JSON text. Quick readers work on its `bytes` themselves, and hand whatever they do not know back to
 * it through `resume`.
 */
export class Utf8Parser extends SeekableParser {
  readonly input: Input;
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly source: string | undefined;
  readonly end: number;
  /** `maxStringLength` with one quote. */
  readonly longestString: number;
  readonly maxDepth: number;
  /** Quick readers may run: they take the numbers that are too short to pass a usual limit. */
  readonly isQuick: boolean;
  readonly refusesRepeats: boolean;
  private window = "";
  private windowStart = 0;
  private windowEnd = 0;
  private lines: LineCounter | undefined = undefined;
  private counted = 0;

  constructor(input: Input, settings: StreamSettings) {
    super(settings);
    const { limits } = settings;
    this.input = input;
    this.bytes = input.block.bytes;
    this.view = input.block.view;
    this.source = input.source;
    this.end = input.end;
    this.start = this.pos = input.start;
    this.longestString = Math.min(limits.maxStringLength + 1, 0x3fffffff);
    this.maxDepth = Math.min(limits.maxNestingDepth, 0x3fffffff);
    this.isQuick = limits.maxNumberLength >= LONGEST_QUICK_NUMBER;
    this.refusesRepeats = settings.refusesRepeats;
  }

  /** Stands the parser in the array or object at `depth` that starts at `at`, as if it had just read `token` up to `pos`. */
  resume(pos: number, depth: number, at: number, token: JsonToken, name: string | null = null): this {
    const level = this.level(depth);
    if (level.start !== at) level.taken = level.seen = undefined;
    level.isObject = this.bytes[at] !== 91;
    level.start = at;
    level.name = name;
    this.pos = pos;
    this.depth = depth;
    this.token = token;
    return this;
  }

  /** Where the value ends, if the key at `key` was taken from the object at `at` and may be passed unseen; else -1. */
  takenEnd(key: number, depth: number, at: number): number {
    const level = depth < this.levels.length ? this.levels[depth] : undefined;
    return level === undefined || level.start !== at || this.refusesRepeats ? -1 : (takenAt(level, key)?.end ?? -1);
  }

  /** Notes that a quick reader met a key of its table, whose value is at `pos`. Throws if the object had it before. */
  noteKey(index: number, pos: number, depth: number, at: number): void {
    const seen = (this.level(depth).seenByIndex ??= []);
    if (index < seen.length && seen[index] > at && seen[index] < pos) {
      // Another class may have read this object with another table, so the keys themselves decide.
      const again = this.twin().resume(at + 1, depth, at, "START_OBJECT");
      while (again.nextFieldName() !== null && afterSpace(this.bytes, this.view, again.pos) < pos) {
        again.nextToken();
        again.skipChildren();
      }
    }
    seen[index] = pos;
  }

  /** ASCII text of the input. */
  slice(from: number, to: number): string {
    if (to > this.windowEnd || from < this.windowStart) {
      this.windowStart = from;
      this.windowEnd = Math.max(to, Math.min(from + WINDOW, this.end));
      this.window = asciiText(this.input.block, from, this.windowEnd);
    }
    return this.window.substring(from - this.windowStart, to - this.windowStart);
  }

  protected advance(): JsonToken | null {
    if (this.closed) return null;
    const { bytes, token, depth } = this;
    let i = this.space(this.pos);
    if (token === "FIELD_NAME") return bytes[i] === 44 ? this.missingValue(i) : this.value(i);
    if (depth === 0) return this.rootValue(i);
    const level = this.levels[depth];
    const closer = level.isObject ? 125 : 93;
    if (bytes[i] !== closer && token !== "START_OBJECT" && token !== "START_ARRAY") {
      if (bytes[i] !== 44) throw this.unexpected(i, level.isObject ? "a comma or }" : "a comma or ]");
      const comma = i;
      i = this.space(i + 1);
      if (bytes[i] === closer && !this.allows("ALLOW_TRAILING_COMMA")) {
        if (!level.isObject && this.allows("ALLOW_MISSING_VALUES")) return this.missingValue(comma + 1);
        this.need("ALLOW_TRAILING_COMMA", comma, "A trailing comma is not JSON");
      }
    }
    if (bytes[i] === closer) {
      this.pos = (this.start = i) + 1;
      this.depth--;
      return level.isObject ? "END_OBJECT" : "END_ARRAY";
    }
    if (level.isObject) return this.key(i, level);
    return bytes[i] === 44 ? this.missingValue(i) : this.value(i);
  }

  private missingValue(i: number): JsonToken {
    this.need("ALLOW_MISSING_VALUES", i, "A value is missing before this comma");
    this.start = this.pos = i;
    return "VALUE_NULL";
  }

  private rootValue(i: number): JsonToken | null {
    if (i >= this.end) {
      this.start = this.pos = i;
      return null;
    }
    const token = this.value(i);
    // With no comma to end it, a bare word or number would otherwise be split in two.
    const next = this.bytes[this.pos];
    if (this.depth === 0 && token !== "VALUE_STRING" && (isWordByte(next) || (next > 42 && next < 47 && next !== 44))) {
      throw this.unexpected(this.pos, "the end of the value");
    }
    return token;
  }

  private value(i: number): JsonToken {
    const byte = this.bytes[i];
    this.start = i;
    if (byte === 34) {
      if (this.skipping) skipString(this, i);
      else this.text = readString(this, i);
      return "VALUE_STRING";
    }
    if (byte === 123 || byte === 91) {
      if (this.depth >= this.maxDepth) throw this.pastLimit(i, "maxNestingDepth");
      this.pos = i + 1;
      return this.open(byte === 123);
    }
    if (byte > 96) {
      if (quickNull(this, i)) return "VALUE_NULL";
      const flag = quickBoolean(this, i);
      if (flag !== undefined) return flag ? "VALUE_TRUE" : "VALUE_FALSE";
    }
    if (byte !== 39) return scanNumber(this, i);
    this.text = this.singleQuoted(i, "maxStringLength");
    return "VALUE_STRING";
  }

  private key(i: number, level: Level): JsonToken {
    const byte = this.bytes[i];
    this.start = i;
    const name =
      byte === 34 ? readName(this, i) : byte === 39 ? this.singleQuoted(i, "maxNameLength") : this.unquotedName(i);
    this.text = level.name = name;
    if (this.refusesRepeats) {
      const seen = (level.seen ??= new Map<string, number>());
      if ((seen.get(name) ?? i) !== i) {
        throw new JsonParseError("DUPLICATE_KEY", `The key ${quote(name)} comes twice.`, this.placeAt(i));
      }
      seen.set(name, i);
    }
    const colon = this.space(this.pos);
    if (this.bytes[colon] !== 58) throw this.unexpected(colon, "a colon");
    this.pos = colon + 1;
    return "FIELD_NAME";
  }

  private singleQuoted(i: number, limit: "maxStringLength" | "maxNameLength"): string {
    this.need("ALLOW_SINGLE_QUOTES", i, "JSON needs double quotes, not single quotes");
    return decodeString(this, i, limit, true);
  }

  private unquotedName(from: number): string {
    const { bytes, source } = this;
    let i = from;
    for (let byte = bytes[i]; ; byte = bytes[i]) {
      if (isWordByte(byte) || byte === 35 || byte === 42 || byte === 43 || byte === 45 || byte === 64) i++;
      else if (byte < 0x80) break;
      else if (source !== undefined) i++;
      else if (codePointAt(bytes, i) < 0) throw this.unexpected(i, "a key");
      else i += byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
    }
    const name = source?.slice(from, i) ?? utf8Text(this.input.block, from, i);
    if (!/^[^\s‘’“”]/.test(name)) throw this.unexpected(from, "a key in double quotes");
    this.need("ALLOW_UNQUOTED_FIELD_NAMES", from, "An unquoted name is not JSON: a key needs double quotes");
    if (name.length > this.limits.maxNameLength) throw this.pastLimit(from, "maxNameLength");
    this.pos = i;
    return detached(name);
  }

  /** The offset of the next token. */
  private space(i: number): number {
    const { bytes } = this;
    const byte = bytes[i];
    return byte > 47 || byte === 34 || byte === 44 ? i : this.spaceAndComments(i);
  }

  private spaceAndComments(i: number): number {
    const { bytes, end } = this;
    for (;;) {
      const byte = bytes[(i = afterSpace(bytes, this.view, i))];
      if (byte === 30) {
        this.need("ALLOW_RS_CONTROL_CHAR", i++, "A record separator (U+001E) is not JSON");
        continue;
      }
      const isBlock = byte === 47 && bytes[i + 1] === 42;
      if (byte !== 35 && !isBlock && (byte !== 47 || bytes[i + 1] !== 47)) return i;
      this.need(byte === 35 ? "ALLOW_YAML_COMMENTS" : "ALLOW_JAVA_COMMENTS", i, "A comment is not JSON");
      if (isBlock) {
        for (i += 2; bytes[i] !== 42 || bytes[i + 1] !== 47; i++) {
          if (i >= end) throw this.unexpected(end, "the end of the comment");
        }
        i += 2;
      } else while (i < end && bytes[i] !== 10 && bytes[i] !== 13) i++;
    }
  }

  protected passSeparator(): boolean {
    const { bytes } = this;
    // A key that comes again must find this one before it.
    if (this.refusesRepeats) return false;
    const next = afterSpace(bytes, this.view, this.pos);
    if (bytes[next] !== 44) return bytes[next] === 125;
    this.pos = next + 1;
    return bytes[afterSpace(bytes, this.view, next + 1)] === 34;
  }

  override getText(): string {
    return isNumeric(this.token) ? (this.text ??= this.slice(this.start, this.pos)) : super.getText();
  }

  override getDoubleValue(): number {
    return this.quickNumber() ?? super.getDoubleValue();
  }

  override getNumberValue(): number | bigint {
    return this.quickNumber() ?? super.getNumberValue();
  }

  private quickNumber(): number | undefined {
    return isNumeric(this.token) && this.text === undefined ? quickDouble(this, this.start) : undefined;
  }

  allows(feature: Allowance): boolean {
    return this.settings.features.has(`JsonReadFeature.${feature}`);
  }

  /** Throws unless the feature allows what is at `offset`. */
  need(feature: Allowance, offset: number, fault: string): true {
    if (this.allows(feature)) return true;
    const message = `${fault}. To accept it, enable JsonReadFeature.${feature}.`;
    throw new JsonParseError("NON_STANDARD_SYNTAX", message, this.placeAt(offset));
  }

  unexpected(offset: number, expected: string): JsonParseError {
    return new JsonParseError(...diagnose(this, offset, expected), this.placeAt(Math.min(offset, this.end)));
  }

  pastLimit(offset: number, name: keyof Limits): StreamConstraintsError {
    return new StreamConstraintsError(...pastLimit(this.limits, name), this.placeAt(offset));
  }

  protected locationAt(offset: number): JsonLocation {
    if (!this.lines || this.counted > offset) {
      this.lines = new LineCounter();
      this.counted = this.input.start;
    }
    this.lines.count(this.bytes, this.counted, offset, this.source === undefined);
    this.counted = offset;
    const { origin, start, scale } = this.input;
    return origin ? origin.locate(this.lines.at(offset - start)) : this.lines.at(offset * scale);
  }

  protected override pathAt(offset: number): JsonPath {
    const { origin } = this.input;
    return origin ? [...origin.path, ...super.pathAt(offset)] : super.pathAt(offset);
  }

  protected twin(): Utf8Parser {
    return new Utf8Parser(this.input, this.settings);
  }

  override close(): void {
    if (!this.closed) release(this.input);
    super.close();
  }
}
