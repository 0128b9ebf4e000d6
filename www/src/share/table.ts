// A table of iterations, as a worked solution would print it.

import { exactText } from "./entries.js";
import { latexArray, latexPower, PAGE_WIDTH, pagesOf, runsWithin, widthOf } from "./latex.js";

export interface Column {
  text: string;
  latex: string;
}

export interface Table {
  columns: Column[];
  /** Each begins with its iteration's number. What does not exist yet, such as the start's factor, is left out. */
  rows: (number | undefined)[][];
  /** What its columns mean, and what has been left out of a long or wide one. */
  note?: string;
}

/** For CSV every digit is kept. */
export const TABLE_FORMS: Record<"Markdown" | "LaTeX" | "CSV", (table: Table, digits: number) => string> = {
  Markdown({ columns, rows, note }, digits) {
    const lines = [columns.map(({ text }) => text), columns.map(() => "--:"), ...rounded(rows, digits)];
    return `${lines.map((line) => `| ${line.join(" | ")} |\n`).join("")}${note ? `\n${note}\n` : ""}`;
  },
  LaTeX({ columns, rows, note }, digits) {
    const head = columns.map(({ latex }) => latex);
    const cells = rounded(rows, digits).map((row) => row.map(latexPower));
    const [first, ...widths] = head.map((title, j) => Math.max(widthOf(title), ...cells.map((row) => widthOf(row[j]))));
    // What a page cannot hold goes on in further tables, each with the heading and the iterations' numbers.
    const tables = runsWithin(PAGE_WIDTH - first, widths).flatMap((run) =>
      pagesOf(cells).map((page) => {
        const lines = [head, ...page.map((i) => cells[i])].map((row) => [row[0], ...run.map((j) => row[j + 1])]);
        return `\\[ ${latexArray(lines).replace("\\\\", "\\\\ \\hline")} \\]\n`;
      }),
    );
    return (note ? `% ${note}\n` : "") + tables.join("");
  },
  CSV({ columns, rows }) {
    const lines = rows.map((row) => row.map((x) => (x === undefined ? "" : exactText(x))));
    return `${[columns.map(({ text }) => `"${text}"`), ...lines].join("\r\n")}\r\n`;
  },
};

function rounded(rows: Table["rows"], digits: number): string[][] {
  const text = (x: number, at: number): string => {
    const kept = at === 0 ? x : Number(x.toPrecision(digits));
    return kept !== 0 && Math.abs(kept) < 1e-4 ? kept.toExponential() : exactText(kept + 0);
  };
  return rows.map((row) => row.map((x, at) => (x === undefined ? "" : text(x, at))));
}
