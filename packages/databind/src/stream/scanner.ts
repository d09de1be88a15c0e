import type { Window } from "./window.js";

/** The window ends before the answer is known. */
export const MORE = -2;
export const END = -1;

const IN_LINE_COMMENT = 1;
const IN_BLOCK_COMMENT = 2;

/** What ends a number or a word. */
const isDelimiter = (byte: number): boolean =>
  byte <= 32 || byte === 44 || byte === 58 || byte === 34 || byte === 47 || (byte | 32) === 123 || (byte | 32) === 125;

/**
 * Finds where values end, and goes on where it stopped when more has come. It judges nothing: where the syntax is
 * wrong it ends the value early, and the parser says why.
 */
export class Scanner {
  /** How much of the current value has been passed. */
  #passed = 0;
  private depth = 0;
  /** The quote that is open, the kind of comment, or 0. */
  private inside = 0;
  readonly #javaComments: boolean;
  readonly #yamlComments: boolean;
  readonly #singleQuotes: boolean;
  readonly #controls: boolean;
  readonly #separators: boolean;
  /** Only double quotes can hide a bracket. */
  private readonly isPlain: boolean;

  constructor(
    private readonly window: Window,
    features: ReadonlySet<string>,
  ) {
    const allows = (name: string): boolean => features.has(`JsonReadFeature.ALLOW_${name}`);
    this.#javaComments = allows("JAVA_COMMENTS");
    this.#yamlComments = allows("YAML_COMMENTS");
    this.#singleQuotes = allows("SINGLE_QUOTES");
    this.#controls = allows("UNESCAPED_CONTROL_CHARS");
    this.#separators = allows("RS_CONTROL_CHAR");
    this.isPlain = !this.#javaComments && !this.#yamlComments && !this.#singleQuotes;
  }

  /** A block comment was open when the input ended. */
  get isInComment(): boolean {
    return this.inside === IN_BLOCK_COMMENT;
  }

  /** From `i`, passes one step of a comment. Returns `i` if none starts or is open there, and `MORE` if it cannot tell. */
  #comment(i: number): number {
    const { bytes, end, isEnded } = this.window;
    const { inside } = this;
    const byte = bytes[i];
    if (inside === IN_LINE_COMMENT) {
      if (byte === 10 || byte === 13) this.inside = 0;
      return i + 1;
    }
    if (!inside && byte === 35 && this.#yamlComments) {
      this.inside = IN_LINE_COMMENT;
      return i + 1;
    }
    if (byte === (inside ? 42 : 47)) {
      // Even a comment that is not allowed waits for its second character, so that the error can name it.
      if (i + 1 >= end && !isEnded) return MORE;
      const next = i + 1 < end && this.#javaComments ? bytes[i + 1] : 0;
      if (next === 47 || (next === 42 && !inside)) {
        this.inside = inside ? 0 : next === 47 ? IN_LINE_COMMENT : IN_BLOCK_COMMENT;
        return i + 2;
      }
    }
    return inside ? i + 1 : i;
  }

  /** Drops white space and comments, and returns the next byte, `END` or `MORE`. */
  peek(): number {
    const { window } = this;
    while (window.start < window.end) {
      const byte = window.bytes[window.start];
      const isSpace = byte === 32 || byte === 10 || byte === 13 || byte === 9 || (byte === 30 && this.#separators);
      const next = isSpace && !this.inside ? window.start + 1 : this.#comment(window.start);
      if (next === MORE) return MORE;
      if (next === window.start) return byte;
      window.start = next;
    }
    return window.isEnded ? END : MORE;
  }

  /** Whether a value that starts with this byte has no closing mark, as a number or a word. */
  isBare(first: number): boolean {
    return first !== 123 && first !== 91 && first !== 34 && (first !== 39 || !this.#singleQuotes);
  }

  /** Where the value at the window's start ends, or `MORE`. */
  valueEnd(): number {
    const { bytes, start, end, isEnded } = this.window;
    const first = bytes[start];
    const isBare = this.isBare(first);
    let i = isBare ? start + Math.max(this.#passed, first === 47 ? 2 : 1) : this.#scan(start + this.#passed);
    if (isBare) while (i < end && !isDelimiter(bytes[i]) && (bytes[i] !== 35 || !this.#yamlComments)) i++;
    const isOpen = isBare ? i >= end : this.depth > 0 || this.inside > 0;
    if (isOpen && !isEnded) {
      this.#passed = i - start;
      return MORE;
    }
    this.#passed = this.depth = this.inside = 0;
    return isOpen ? end : i;
  }

  #scan(i: number): number {
    const { bytes, view, end } = this.window;
    const { isPlain } = this;
    let { depth, inside } = this;
    while (i < end) {
      if (depth > 0 && isPlain) {
        // Stopping at each quote would be a branch that no processor predicts. So this goes a word at a time to the
        // next bracket, backslash or control character, and only notes whether the quotes on the way were odd.
        let quotes = 0;
        for (; i + 4 < end; i += 4) {
          const word = view.getInt32(i, true);
          const other = word ^ 0x22222222;
          const isQuote = ~(((other & 0x7f7f7f7f) + 0x7f7f7f7f) | other);
          const folded = word & 0x5f5f5f5f;
          const special =
            (((folded + 0x25252525) & ~(folded + 0x22222222)) | ((word - 0x20202020) & ~word)) & 0x80808080;
          if (special === 0) {
            quotes ^= isQuote;
            continue;
          }
          const before = ~special & (special - 1);
          quotes ^= isQuote & before;
          i += (32 - Math.clz32(before)) >> 3;
          break;
        }
        quotes ^= quotes >>> 16;
        inside ^= (((quotes ^ (quotes >>> 8)) >>> 7) & 1) * 34;
      } else if (inside === 34) {
        for (; i + 4 < end; i += 4) {
          const word = view.getInt32(i, true);
          const special =
            ((word - 0x20202020) | ((word ^ 0x22222222) - 0x01010101) | ((word ^ 0x5c5c5c5c) - 0x01010101)) &
            ~word &
            0x80808080;
          if (special === 0) continue;
          i += (31 - Math.clz32(special & -special)) >> 3;
          break;
        }
      }
      const byte = bytes[i];
      if (inside > IN_BLOCK_COMMENT) {
        i += byte === 92 ? 2 : 1;
        if (byte === inside) inside = 0;
        else if (byte < 32 && !this.#controls) inside = depth = 0;
      } else if (inside > 0 || byte === 47 || byte === 35) {
        this.inside = inside;
        const next = this.#comment(i);
        if (next === MORE) break;
        inside = this.inside;
        i = Math.max(next, i + 1);
      } else {
        i++;
        if (byte === 34 || (byte === 39 && this.#singleQuotes)) inside = byte;
        else if ((byte | 32) === 123) depth++;
        else if ((byte | 32) === 125) depth--;
      }
      if (depth === 0 && inside === 0) break;
    }
    this.depth = depth;
    this.inside = inside;
    return i;
  }
}
