// Numbers and counts as text.

const typeset = (text: string): string => text.replace("e+", "e").replaceAll("-", "−").replace("Infinity", "∞");

/** For a sentence: up to `digits` significant digits, without trailing zeros. */
export function number(x: number, digits = 4): string {
  const size = Math.abs(x);
  if (size === 0 || (size >= 1e-3 && size < 1e6)) return typeset(String(Number(x.toPrecision(digits))));
  return typeset(x.toExponential(digits - 1).replace(/\.?0+e/, "e"));
}

/** For a column: always `digits` significant digits. */
export function precise(x: number, digits: number): string {
  return typeset(x !== 0 && Math.abs(x) < 1e-3 ? x.toExponential(digits - 1) : x.toPrecision(digits));
}

/** Every digit that the double holds. */
export function full(x: number): string {
  return typeset(String(x));
}

/** For a cell: `digits` digits whatever the size, so that the text keeps its width as it changes. */
export function cell(x: number, digits: number): string {
  const size = Math.abs(x);
  if (size >= (digits > 3 ? 0.001 : 0.01) || size === 0) {
    for (let decimals = digits - 1; decimals >= 0; decimals--) {
      if (size.toFixed(decimals).replace(".", "").length <= digits) return typeset(x.toFixed(decimals));
    }
  }
  const exponentLength = typeset(size.toExponential(0)).length - 1;
  return typeset(x.toExponential(Math.max(0, digits - 1 - exponentLength)));
}

export function whole(n: number): string {
  return Math.round(n).toLocaleString("en");
}

export function count(n: number, noun: string): string {
  return `${whole(n)} ${noun}${n === 1 ? "" : "s"}`;
}

/** 12,300 as "12.3k". */
export function brief(n: number): string {
  return n < 1e4
    ? whole(n)
    : n.toLocaleString("en", { notation: "compact", maximumSignificantDigits: 3 }).replace("K", "k");
}

export function degrees(cos: number, sin: number): string {
  return `${number((Math.atan2(sin, cos) * 180) / Math.PI, 3)}°`;
}

export function capital(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}
