const SLICE = 12;

/** Does `work` for each number below `count`, and lets the page draw as it goes. */
export async function inSlices(count: number, work: (i: number) => void): Promise<void> {
  for (let i = 0, pause = performance.now() + SLICE; i < count; i++) {
    work(i);
    if (performance.now() < pause) continue;
    await new Promise((resume) => setTimeout(resume));
    pause = performance.now() + SLICE;
  }
}
