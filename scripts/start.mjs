// Sets up, builds, and serves the site on localhost. PORT chooses the port.

import { build } from "./lib/build.mjs";
import { root, say } from "./lib/shell.mjs";

await build({ withSite: true });

const { preview } = await import("vite");
const server = await preview({
  root,
  configFile: false,
  appType: "mpa",
  build: { outDir: "dist/site" },
  preview: { port: Number(process.env.PORT ?? 4173) },
});
const address = server.resolvedUrls?.local[0];
say(`Lessons:    ${address}`);
say(`Playground: ${address}playground.html`);
say("Press Ctrl+C to stop.");
