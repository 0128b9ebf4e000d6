// Builds everything into dist/. With the argument `package`, it leaves the site out.

import { build } from "./lib/build.mjs";

await build({ withSite: process.argv[2] !== "package" });
