// `node zopfli.mjs FILE` writes FILE.gz, 5% smaller than zlib's best. It is a program of its own
// because the package is asynchronous, and is not yet installed when the build scripts are loaded.

import { readFileSync, writeFileSync } from "node:fs";
import zopfli from "@gfx/zopfli";

const file = process.argv[2];
writeFileSync(`${file}.gz`, await zopfli.gzipAsync(readFileSync(file), { numiterations: 5 }));
