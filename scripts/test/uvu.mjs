import { runNode } from "./process.mjs";

const SUMMARY = /^ {2}Total: +(\d+)\n {2}Passed: +(\d+)\n {2}Skipped: +(\d+)$/gm;
const SKIP_NOTE = /^Skipped: .+$/gm;

/**
 * Runs one uvu file in a process of its own. A file that does not load, finish or run any test counts as a failure.
 * One that prints a line `Skipped: REASON` may run none.
 */
export async function runSuite(name, seconds) {
  const { output, fault } = await runNode(["--expose-gc", "--import", "tsx", name], seconds);
  const summary = [...output.matchAll(SUMMARY)].at(-1);
  const [total, passed, skipped] = summary ? summary.slice(1).map(Number) : [0, 0, 0];
  const notes = [...new Set(output.match(SKIP_NOTE))];

  let problem;
  if (!summary) problem = `The file reported no result: it ${fault ?? "has no test.run(), or a test never settled"}.`;
  else if (fault && passed === total) problem = `No test failed, but the file ${fault}.`;
  else if (total === 0 && notes.length === 0) problem = "The file ran no test.";

  if (skipped) notes.push(`${skipped} skipped`);
  if (problem) notes.push(problem);
  return { name, passed, failed: problem ? 1 : total - passed, notes, output };
}
