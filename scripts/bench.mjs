// Measures speed. Arguments choose the parts, as in `npm run bench -- solver`; with none, all run.

import { cpus } from "node:os";
import { build } from "./lib/build.mjs";
import { stop } from "./lib/shell.mjs";

/**
 * Imported only when wanted, because they need the npm packages and the build.
 * @type {Record<string, () => Promise<void>>}
 */
const PARTS = {
  solver: async () => (await import("../benches/solver/index.mjs")).benchSolver(),
  scaling: async () => (await import("../benches/solver/scaling.mjs")).benchScaling(),
  reader: async () => (await import("../benches/reader/index.mjs")).benchReader(),
  page: async () => (await import("../benches/page/playground.mjs")).benchPlayground(),
  embed: async () => (await import("../benches/page/embed.mjs")).benchEmbed(),
  start: async () => (await import("../benches/start.mjs")).benchStart(),
};

const names = Object.keys(PARTS);
const chosen = process.argv.length > 2 ? process.argv.slice(2) : names;
const unknown = chosen.find((name) => !names.includes(name));
if (unknown) stop(`There is no benchmark “${unknown}”. Use any of: ${names.join(", ")}.`);

await build({ withSite: true });
console.log(`${cpus()[0]?.model}, ${cpus().length} cores`);
for (const name of chosen) await PARTS[name]();
