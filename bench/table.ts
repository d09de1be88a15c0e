import type { Figure } from "./measure.js";

const duration = (ms: number): string => (ms < 0.1 ? `${(ms * 1000).toPrecision(3)} µs` : `${ms.toPrecision(3)} ms`);

const geometricMean = (values: number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** A Markdown table of ratios and their geometric means. With `times`, each cell also shows what was divided. */
export function table(
  columns: readonly string[],
  rows: ReadonlyMap<string, readonly Figure[]>,
  times: boolean,
): string {
  const cell = ({ ratio, subject, baseline }: Figure): string =>
    (times ? `${duration(subject)} ÷ ${duration(baseline)} ≈ ` : "") + ratio.toFixed(2);
  const means = columns.map((_, column) => geometricMean([...rows.values()].map((row) => row[column].ratio)));
  const lines = [
    ["", ...columns],
    ...[...rows].map(([name, figures]) => [name, ...figures.map(cell)]),
    [`geometric mean of ${rows.size}`, ...means.map((mean) => mean.toFixed(2))],
  ];

  const widths = lines[0].map((_, column) => Math.max(...lines.map((line) => line[column].length)));
  const rule = widths.map((width, column) => (column ? ":" : "").padStart(width, "-"));
  const pad = (text: string, column: number): string =>
    column ? text.padStart(widths[column]) : text.padEnd(widths[0]);
  return [lines[0], rule, ...lines.slice(1)].map((line) => `| ${line.map(pad).join(" | ")} |`).join("\n");
}
