import type { Figure } from "./measure.js";

const duration = (ms: number): string =>
  ms < 0.1 ? `${(ms * 1000).toPrecision(3)} µs` : `${Number(ms.toPrecision(3))} ms`;

export type Rows = ReadonlyMap<string, readonly (Figure | undefined)[]>;

export const ratioText = (ratio: number): string => ratio.toFixed(ratio < 10 ? 2 : ratio < 100 ? 1 : 0);

/** The geometric mean of a column, unless it has a gap: that mean would not compare with the others. */
export function meanOf(rows: Rows, column: number): number | undefined {
  const logs = [...rows.values()].map((row) => Math.log(row[column]?.ratio ?? NaN));
  return Math.exp(logs.reduce((sum, log) => sum + log, 0) / logs.length) || undefined;
}

/** A Markdown table of ratios and their geometric means. With `times`, each cell also shows what was divided. */
export function table(columns: readonly string[], rows: Rows, times: boolean): string {
  const cell = (figure: Figure | undefined): string =>
    figure
      ? (times ? `${duration(figure.subject)} ÷ ${duration(figure.baseline)} ≈ ` : "") + ratioText(figure.ratio)
      : "–";
  const means = columns.map((_, column) => meanOf(rows, column));
  const lines = [
    ["", ...columns],
    ...[...rows].map(([name, figures]) => [name, ...figures.map(cell)]),
    [`geometric mean of ${rows.size}`, ...means.map((mean) => (mean ? ratioText(mean) : "–"))],
  ];

  const widths = lines[0].map((_, column) => Math.max(...lines.map((line) => line[column].length)));
  const rule = widths.map((width, column) => (column ? ":" : "").padStart(width, "-"));
  const pad = (text: string, column: number): string =>
    column ? text.padStart(widths[column]) : text.padEnd(widths[0]);
  return [lines[0], rule, ...lines.slice(1)].map((line) => `| ${line.map(pad).join(" | ")} |`).join("\n");
}
