/** The value that `share` of the values lie below. */
export function quantile(values, share) {
  const sorted = values.toSorted((a, b) => a - b);
  const place = (sorted.length - 1) * share;
  const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  return below + (above - below) * (place % 1);
}

export const median = (values) => quantile(values, 0.5);

/** Progress goes to stderr, so that stdout is only Markdown. */
export const progress = (message) => console.error(`… ${message}`);

/** Prints rows of `{ column: value }` as a Markdown table. */
export function printTable(title, rows) {
  const lines = [Object.keys(rows[0]), ...rows.map((row) => Object.values(row).map(String))];
  const widths = lines[0].map((_, column) => Math.max(3, ...lines.map((l) => l[column].length)));
  const rule = widths.map((width) => '-'.repeat(width));
  console.log(`\n### ${title}\n`);
  for (const cells of lines.toSpliced(1, 0, rule)) {
    console.log(`| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`);
  }
}
