// Large texts, made on demand.

/**
 * @param {number} order
 * @param {(x: number) => string} write
 */
const cells = (order, write) =>
  Array.from({ length: order }, (_, i) => Array.from({ length: order }, (_, j) => write(Math.sin((i + 1) * (j + 1)))));

/** @type {(rows: string[][], between: string) => string} */
const lines = (rows, between) => rows.map((row) => row.join(between)).join("\n");
const short = (/** @type {number} */ x) => x.toFixed(4);
const MARKET = "%%MatrixMarket matrix array real general\n";

/** @type {Record<string, (order: number) => string>} */
export const TEXTS = {
  "CSV, 4 decimals": (n) => lines(cells(n, short), ","),
  "CSV, 17 digits": (n) =>
    lines(
      cells(n, (x) => x.toPrecision(17)),
      ",",
    ),
  "semicolons and decimal commas": (n) => lines(cells(n, short), ";").replaceAll(".", ","),
  JSON: (n) => `[${cells(n, short).map((row) => `[${row}]`)}]`,
  "Matrix Market array": (n) => `${MARKET}${n} ${n}\n${lines(cells(n, short), "\n")}`,
};

/** @type {Record<string, () => string>} */
export const REFUSED = {
  "text over the limit": () => "1 ".repeat(70e6),
  "a Matrix Market header that claims 10⁹ rows": () => `${MARKET}1000000000 1000000000\n1`,
  "CSV of order 2,049": () => TEXTS["CSV, 4 decimals"](2049),
  "opening brackets": () => "[".repeat(120e6),
  "`[1, [1, [1, …`": () => "[1, ".repeat(30e6),
  "one column of 60 million rows": () => "1\n".repeat(60e6),
};
