// Running a validator, whichever way it reports.
import type { StandardSchemaV1 } from "@standard-schema/spec";

/** The shape of class-validator's `ValidationError`. */
interface ConstraintError {
  readonly property?: string;
  readonly constraints?: Readonly<Record<string, string>>;
  readonly children?: readonly ConstraintError[];
}

type Findings = readonly (StandardSchemaV1.Issue | ConstraintError)[] | undefined | void;

/**
 * A Standard Schema, or a function that returns the faults of a value: as `{ path, message }`, where `path` has member
 * names and indexes, or as class-validator's errors.
 */
export type Validator<T = unknown> = StandardSchemaV1 | ((value: T) => Findings | Promise<Findings>);

export interface Step {
  readonly key: unknown;
  /** Valibot gives an element of a set by its value alone. */
  readonly value?: unknown;
}

export interface Issue {
  readonly path: readonly Step[];
  /** The text, given the JSON name of the last member on the path. */
  message(name: string | undefined): string;
}

/** class-validator's own messages start with the member's name, after these words at most. */
const LEAD = /^(each value in )?(nested )?(property )?/;

function renamed(message: string, path: readonly Step[], name: string | undefined): string {
  const [lead] = LEAD.exec(message)!;
  const rest = message.slice(lead.length);
  // The faults of an element speak of the member that holds the collection.
  const member = path.slice(-2).find(({ key }) => typeof key === "string" && rest.startsWith(`${key} `));
  return member && name !== undefined ? lead + name + rest.slice((member.key as string).length) : message;
}

function flatten(findings: Exclude<Findings, undefined | void>, above: readonly Step[]): Issue[] {
  return findings.flatMap((finding): Issue[] => {
    if (
      typeof finding !== "object" ||
      !finding ||
      !["message", "constraints", "children"].some((key) => key in finding)
    ) {
      throw new TypeError("A fault that validate returns must be { path, message }.");
    }
    if ("message" in finding) {
      const steps = Array.from(finding.path ?? [], (step) => (typeof step === "object" && step ? step : { key: step }));
      return [{ path: steps, message: () => finding.message }];
    }
    const { property, constraints = {}, children = [] } = finding;
    const path = property === undefined ? above : [...above, { key: property }];
    const own = Object.values(constraints).map((text): Issue => ({
      path,
      message: (name) => renamed(text, path, name),
    }));
    return [...own, ...flatten(children, path)];
  });
}

/** What a validator finds in a value. Throws a `TypeError` for an answer that is no list, and never takes it for a pass. */
export async function issuesOf<T>(validator: Validator<T>, value: T): Promise<Issue[]> {
  // A schema may be a function too, as ArkType's are.
  if ("~standard" in validator) {
    const { issues } = await validator["~standard"].validate(value);
    return issues ? flatten(issues.length ? issues : [{ message: "The value was refused." }], []) : [];
  }
  const findings = await validator(value);
  if (findings === undefined) return [];
  if (Array.isArray(findings)) return flatten(findings, []);
  throw new TypeError("validate must return a list of { path, message }, or nothing.");
}
