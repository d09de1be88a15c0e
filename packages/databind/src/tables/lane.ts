import type { Lane } from "../engine/lane.js";
import { isStackOverflow } from "../errors.js";

/** What each kind of quick function is, as far as a lane cares. */
type Quick = (...args: never[]) => unknown;

/** How a lane gets its functions. Either may give `undefined`, and the lane then stays where it is. */
export interface Makers<F extends Quick> {
  table(lane: Climber<F>): F | undefined;
  generated?(): F | undefined;
}

/** A lane takes those that it holds with it, but not a chain of them so long that it would fill the stack. */
const MOST_CLIMBING = 40;
let climbing = 0;

/** A lane that is prepared when its first value is met, and gets generated code when it has had many. */
export class Climber<F extends Quick> implements Lane<F> {
  run: F;
  /** How many more values it takes on its table. */
  heat: number;
  private state: "new" | "closed" | "table" | "climbing" | "top" = "new";

  constructor(
    private readonly decline: F,
    private readonly makers: Makers<F>,
    heat: number,
    /** Whether a call has a value that is worth preparing for. */
    isMet: (...args: Parameters<F>) => boolean,
  ) {
    this.heat = heat;
    this.run = ((...args: Parameters<F>) => (isMet(...args) && this.isOpen() ? this.run : decline)(...args)) as F;
  }

  isOpen(): boolean {
    if (this.state !== "new") return this.state !== "closed";
    let table: F | undefined;
    try {
      table = this.makers.table(this);
    } catch (error) {
      // The ordinary codec meets the same fault, where it is due.
      if (isStackOverflow(error)) throw error;
      return false;
    }
    this.run = table ?? this.decline;
    this.state = table ? "table" : "closed";
    if (this.heat <= 0) this.climb();
    return !!table;
  }

  /** Moves to generated code, if it is prepared. Returns its function if that is there to stay. */
  climb(): F | undefined {
    if (this.state === "table" && climbing < MOST_CLIMBING) {
      // A class that holds itself meets its own lane again while it climbs.
      this.state = "climbing";
      climbing++;
      try {
        this.run = this.makers.generated?.() ?? this.run;
      } finally {
        climbing--;
        this.state = "top";
      }
    }
    if (this.state === "top") this.heat = NEVER;
    return this.state === "top" || this.state === "closed" ? this.run : undefined;
  }
}

/** A heat that is not used up in earnest, and is still a small integer. */
export const NEVER = 0x3fffffff;

/** A lane that has one function for good. */
export const fixedLane = <F>(run: F, isOpen = true): Lane<F> => ({ run, isOpen: () => isOpen });
