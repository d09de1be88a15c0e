import { meanOf, ratioText, type Rows } from "./table.js";

const [WIDTH, LEFT, RIGHT, TOP, STEP] = [760, 230, 60, 56, 24];

/** An SVG of each column's geometric mean. The scale is logarithmic, and the bars start at the baseline. */
export function chart(title: string, columns: readonly string[], rows: Rows): string {
  const bars = columns.flatMap((name, column) => {
    const mean = meanOf(rows, column);
    return mean ? [{ name, mean }] : [];
  });
  const powers = bars.map(({ mean }) => Math.log10(mean));
  const [low, high] = [Math.min(-1, Math.floor(Math.min(...powers))), Math.max(1, Math.ceil(Math.max(...powers)))];
  const x = (power: number): number => Math.round(LEFT + ((power - low) / (high - low)) * (WIDTH - LEFT - RIGHT));
  const bottom = TOP + bars.length * STEP;
  const text = (left: number, y: number, anchor: string, words: string): string =>
    `<text x="${left}" y="${y}" text-anchor="${anchor}">${words.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</text>`;

  const parts = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${bottom + 30}" font-family="sans-serif" font-size="13">`,
    `<rect width="100%" height="100%" fill="#fff"/>`,
    text(12, 22, "start", title),
    text(12, 40, "start", `Geometric mean of ${rows.size} workloads. Lower is faster.`),
  ];
  for (let power = low; power <= high; power++) {
    parts.push(`<path d="M${x(power)} ${TOP - 4}V${bottom}" stroke="${power ? "#ddd" : "#333"}"/>`);
    parts.push(text(x(power), bottom + 18, "middle", power ? `${Number(`1e${power}`)}×` : "native"));
  }
  bars.forEach(({ name, mean }, index) => {
    const [from, to] = [x(0), x(powers[index])].sort((a, b) => a - b);
    const y = TOP + index * STEP;
    const colour = name.includes("pollock") ? "#1f6feb" : "#999";
    parts.push(`<rect x="${from}" y="${y + 2}" width="${Math.max(1, to - from)}" height="16" fill="${colour}"/>`);
    parts.push(text(LEFT - 10, y + 15, "end", name), text(to + 6, y + 15, "start", ratioText(mean)));
  });
  return `${parts.join("\n")}\n</svg>\n`;
}
