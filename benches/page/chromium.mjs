import { chromium } from "@playwright/test";
import { ensureBrowser } from "../../scripts/lib/setup.mjs";

/** @param {(browser: import("@playwright/test").Browser) => Promise<void>} use */
export async function withChromium(use) {
  const executablePath = ensureBrowser().chromium;
  const browser = await chromium.launch({ executablePath, args: ["--disable-background-networking"] });
  console.log(`\nChromium ${browser.version()}`);
  await use(browser).finally(() => browser.close());
}
