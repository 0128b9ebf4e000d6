// The site: pages, styles, fonts and scripts in one folder, with relative links only.

import { cpSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { bundleScript } from "./bundle.mjs";
import { buildLessons } from "./lessons.mjs";
import { root, say } from "./shell.mjs";

export const site = join(root, "dist/site");

const FONTS = {
  "source-serif-4": ["latin-wght-normal", "latin-wght-italic"],
  "source-sans-3": ["latin-wght-normal", "greek-wght-normal"],
};

export async function buildSite() {
  say("Building the site");
  rmSync(site, { recursive: true, force: true });
  const pages = readdirSync(join(root, "www")).filter((name) => /\.(html|css|svg)$/.test(name));
  for (const name of pages) cpSync(join(root, "www", name), join(site, name));
  cpSync(join(root, "dist/eigenscope.js"), join(site, "eigenscope.js"));

  for (const [family, cuts] of Object.entries(FONTS)) {
    const from = join(root, "node_modules/@fontsource-variable", family);
    for (const file of cuts.map((cut) => `${family}-${cut}.woff2`))
      cpSync(join(from, "files", file), join(site, "fonts", file));
    cpSync(join(from, "LICENSE"), join(site, "fonts", `${family}-licence.txt`));
  }
  for (const page of ["playground", "embed", "lesson"])
    await bundleScript(`www/src/pages/${page}.ts`, site, `${page}.js`);
  await buildLessons(site);
}
