// Figures as Markdown, ready for docs/speed.md.

/**
 * Three significant digits.
 * @param {number | undefined} x
 */
export const figure = (x) => x?.toLocaleString("en", { maximumSignificantDigits: 3 }) ?? "";

/**
 * @param {string} title
 * @param {string[]} headings
 * @param {(string | number)[][]} rows
 */
export function printTable(title, headings, rows) {
  const lines = [headings, headings.map(() => "---:"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`\n${title}\n\n${lines.join("\n")}`);
}
