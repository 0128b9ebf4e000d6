// The pieces of LaTeX that the exports share. They need no package, and KaTeX reads them too.

/** In points: the text of a 10 pt article, less a little for the error in `widthOf`. */
export const PAGE_WIDTH = 342;
/** An array cannot break across pages, and this many rows fit on one. */
const PAGE_ROWS = 40;

const SIGN_WIDTHS: Record<string, number> = { ".": 3, "-": 8, "+": 12 };

export function latexPower(text: string): string {
  return text.replace(/e\+?(.+)/, " \\times 10^{$1}").replace("Infinity", "\\infty");
}

/** About how many points a number takes as an array's cell. */
export function widthOf(cell: string): number {
  const signs = [...cell.replaceAll("\\times", "+").replace(/\\[a-z]*|[{}^ ]/g, "")];
  return signs.reduce((width, sign) => width + (SIGN_WIDTHS[sign] ?? 5), 10);
}

/** The places in `sizes`, in runs that each fit the room. */
export function runsWithin(room: number, sizes: number[]): number[][] {
  const runs: number[][] = [];
  let used = room;
  sizes.forEach((size, at) => {
    used += size;
    if (used > room) {
      runs.push([]);
      used = size;
    }
    runs.at(-1)?.push(at);
  });
  return runs;
}

/** The places in a list of rows, a page at a time. */
export function pagesOf(rows: unknown[]): number[][] {
  return runsWithin(
    PAGE_ROWS,
    rows.map(() => 1),
  );
}

export function latexArray(rows: string[][], alignment = "r"): string {
  const lines = rows.map((row) => row.join(" & ")).join(" \\\\\n  ");
  return `\\begin{array}{${alignment.repeat(rows[0].length)}}\n  ${lines}\n\\end{array}`;
}
