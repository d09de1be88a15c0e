/** The edits that turn one word into another, where swapping two neighbours is one. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, index) => index)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
  }
  return rows[a.length][b.length];
}

/** The name that was probably meant, if any is near. */
export function nearest(given: string, names: readonly string[]): string | undefined {
  const bare = (name: string): string =>
    name
      .slice(0, 64)
      .toLowerCase()
      .replace(/[-_. ]/g, "");
  let best: string | undefined;
  let least = Math.max(2, bare(given).length / 2) + 1;
  for (const name of names) {
    const edits = distance(bare(given), bare(name));
    if (edits >= least || edits >= Math.max(name.length, given.length)) continue;
    least = edits;
    best = name;
  }
  return best;
}
