// A table of iterations, as a worked solution would print it.

import { exactText } from "./entries.js";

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
    const lines = rounded(rows, digits).map((row) => `  ${row.map(latexPower).join(" & ")}`);
    const head = `  ${columns.map(({ latex }) => latex).join(" & ")} \\\\ \\hline`;
    const array = `\\begin{array}{${"r".repeat(columns.length)}}\n${head}\n${lines.join(" \\\\\n")}\n\\end{array}`;
    return `${note ? `% ${note}\n` : ""}\\[ ${array} \\]\n`;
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

export function latexPower(text: string): string {
  return text.replace(/e(.+)/, " \\times 10^{$1}");
}
