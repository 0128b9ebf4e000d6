// How long a newcomer waits for the first `npm start`.

import { firstStart, freshCheckout } from "../tests/build/first-start.mjs";

export async function benchStart() {
  const folder = freshCheckout();
  const start = performance.now();
  const { stop } = await firstStart(folder);
  const seconds = Math.round((performance.now() - start) / 1000);
  stop();
  console.log(`\nA first npm start, with no packages installed and no tools built: ${seconds} s (target: 120)`);
}
