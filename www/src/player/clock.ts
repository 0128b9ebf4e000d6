// One animation-frame loop for every figure on the page.

/** Solver time per frame, shared by all figures. The rest is for drawing and for the reader's input. */
export const FRAME_BUDGET = 12;
/** After a pause, playing goes on from where it was instead of catching up. */
const LONGEST_TICK = 100;
/** A page or a frame that is out of sight is never painted, but may yet be printed. */
const LONGEST_WAIT = 1000;

export type Ticker = (elapsed: number, budget: number) => void;

const tickers = new Set<Ticker>();
let request = 0;
let previous = 0;

function frame(now: number): void {
  const elapsed = Math.min(Math.max(now - previous, 0), LONGEST_TICK);
  const budget = FRAME_BUDGET / tickers.size;
  previous = now;
  request = requestAnimationFrame(frame);
  for (const ticker of [...tickers]) if (tickers.has(ticker)) ticker(elapsed, budget);
}

export function setTicking(ticker: Ticker, ticking: boolean): void {
  if (ticking) tickers.add(ticker);
  else tickers.delete(ticker);

  if (tickers.size > 0 && !request) {
    previous = performance.now();
    request = requestAnimationFrame(frame);
  } else if (tickers.size === 0 && request) {
    cancelAnimationFrame(request);
    request = 0;
  }
}

/** Repeats `piece` until it returns true or the time is up, and says which. */
export function repeatFor(milliseconds: number, piece: (remaining: number) => boolean): boolean {
  const deadline = performance.now() + milliseconds;
  for (let remaining = milliseconds; !piece(remaining); ) {
    remaining = deadline - performance.now();
    if (remaining <= 0) return false;
  }
  return true;
}

export function afterPaint(): Promise<void> {
  return new Promise((painted) => {
    requestAnimationFrame(() => setTimeout(painted));
    setTimeout(painted, LONGEST_WAIT);
  });
}
