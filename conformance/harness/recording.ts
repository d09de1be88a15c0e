/** What Jackson did with one case. An outcome is JSON, a dump, or `!ErrorName at /path`. */
export interface Recorded {
  readonly name: string;
  /** Switches such as `UNWRAP_ROOT_VALUE on`, under each of which every input was read again. */
  readonly variants: string[];
  readonly writes: { readonly value: string; readonly outcome: string }[];
  /** `varied` has the variants whose outcome is another. */
  readonly reads: { readonly input: string; readonly outcome: string; readonly varied: Map<string, string> }[];
}

const LINE = /^(variants|write|read| {4}with) (.*?)(?: → (.*))?$/s;

function parseCase(section: string): Recorded {
  const [name, ...lines] = section.split("\n").filter(Boolean);
  const recorded: Recorded = { name, variants: [], writes: [], reads: [] };
  for (const line of lines) {
    const match = LINE.exec(line.replaceAll("␤", "\n"));
    if (!match) throw new Error(`The recording of "${name}" has a line that the recorder does not write: ${line}`);
    const [, step, subject, outcome] = match;
    if (step === "variants") recorded.variants.push(...subject.split(", "));
    else if (step === "write") recorded.writes.push({ value: subject, outcome });
    else if (step === "read") recorded.reads.push({ input: subject, outcome, varied: new Map() });
    else recorded.reads.at(-1)!.varied.set(subject, outcome);
  }
  return recorded;
}

/** Parses the text that Recording.java writes. */
export function parseRecording(text: string): Recorded[] {
  return text.replaceAll("\r\n", "\n").split("\n\n# ").slice(1).map(parseCase);
}
