// The package in React and Vue apps, which include the recipes of docs/embedding.md word for word.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { before, test } from "node:test";
import { expect } from "@playwright/test";
import { build, createServer } from "vite";
import { root } from "../../scripts/lib/shell.mjs";
import { cellsOf } from "../browser/embed-helpers.mjs";
import { press } from "../browser/fixtures.mjs";
import { recipe } from "./markdown.mjs";
import { project, sh, write } from "./outside.mjs";
import { expectWorkingFigure, visit } from "./reader.mjs";

const FRAMEWORKS = ["react@19.3.1", "react-dom@19.3.1", "@types/react@19.3.0", "vue@3.5.47"];

const page = (script, inside = "") =>
  `<!doctype html><link rel="icon" href="data:,"><div id="app">${inside}</div><script type="module" src="/${script}"></script>`;

/** Each app's figure takes its props from `window.props()` on every render, and `window.render()` causes one. */
const CHANGING = {
  React: `
    import "eigenscope/elements";
    import { useReducer } from "react";
    import { createRoot } from "react-dom/client";
    function App() {
      const [renders, render] = useReducer((count) => count + 1, 0);
      window.render = render;
      return <><eigen-scope example="swap" {...window.props?.()} oneigen-step={render} /><output>{renders}</output></>;
    }
    createRoot(document.querySelector("#app")).render(<App />);`,
  Vue: `
    import "eigenscope/elements";
    import { createApp, h, reactive, ref } from "vue";
    const renders = ref(0);
    window.render = () => renders.value++;
    const figure = () => h("eigen-scope", { example: "swap", ...reactive(window.props?.() ?? {}), onEigenStep: render });
    createApp(() => [figure(), h("output", renders.value)]).mount("#app");`,
};

const MISTAKES = `
  import { useRef } from "react";
  import type { EigenRaceElement } from "eigenscope/elements";
  export function Figures() {
    const race = useRef<EigenRaceElement>(null);
    return <>
      <eigen-race key="a" ref={race} className="wide" style={{ margin: 0 }} start={[1, 0]} index-base={1} autoplay />
      <eigen-spectrum function="exp" labels={["a"]} oneigen-change={() => {}}>2</eigen-spectrum>
      <eigen-scope ref={(scope) => void scope?.run?.seek(1)} />
      {/* @ts-expect-error */}
      <eigen-scope matrix={7} />
      {/* @ts-expect-error */}
      <eigen-scope methods="jacobi" />
      {/* @ts-expect-error */}
      <eigen-scope run={undefined} />
      {/* @ts-expect-error */}
      <eigen-scope oneigen-end={({ detail }) => detail.step} />
    </>;
  }`;

/** `source` gives what to hand to `npm install`. */
export function testFrameworks(source) {
  const [figure, types] = recipe("React");
  const [served] = recipe("Server rendering");
  const compilerOptions = {
    module: "ESNext",
    moduleResolution: "bundler",
    jsx: "react-jsx",
    strict: true,
    noEmit: true,
  };
  const folder = project({
    "package.json": { private: true, type: "module" },
    "tsconfig.json": { compilerOptions: { ...compilerOptions, lib: ["ES2022", "DOM"], skipLibCheck: false } },
    "figure.tsx": figure,
    "served.tsx": served,
    "eigenscope.d.ts": types,
    "mistakes.tsx": MISTAKES,
    "recipe.html": page("recipe.jsx"),
    "recipe.jsx": `
      import { StrictMode } from "react";
      import { createRoot } from "react-dom/client";
      import { Figure } from "./figure";
      createRoot(document.querySelector("#app")).render(<StrictMode><Figure /></StrictMode>);`,
    "server.jsx": `
      import { renderToString } from "react-dom/server";
      import { Figure } from "./served";
      console.log(renderToString(<Figure />));`,
    "hydrate.jsx": `
      import { useEffect } from "react";
      import { hydrateRoot } from "react-dom/client";
      import { Figure } from "./served";
      function App() {
        useEffect(() => void (window.isHydrated = true));
        return <Figure />;
      }
      hydrateRoot(document.querySelector("#app"), <App />);`,
    ...Object.fromEntries(Object.entries(CHANGING).map(([name, code]) => [`${name}.jsx`, code])),
    ...Object.fromEntries(Object.keys(CHANGING).map((name) => [`${name}.html`, page(`${name}.jsx`)])),
  });
  before(() => sh(folder, "npm", "install", "--prefer-offline", "--no-audit", source(), ...FRAMEWORKS));

  const vite = { root: folder, logLevel: "warn" };
  /** In development, where a framework reports a mismatch or a bad prop. Any such report fails the test. */
  async function inApp(name, use) {
    const server = await (await createServer({ ...vite, server: { host: "127.0.0.1", port: 0 } })).listen();
    const complaints = [];
    await visit("about:blank", async (page) => {
      page.on("pageerror", (error) => complaints.push(error.message));
      page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
      await page.goto(`${server.resolvedUrls.local[0]}${name}.html`);
      await use(page, page.locator("eigen-scope"));
    }).finally(() => server.close());
    assert.deepEqual(complaints, []);
  }

  test("the JSX types take the recipes, and refuse mistakes", () => {
    sh(folder, join(root, "node_modules/.bin/tsc"), "-p", ".");
    assert.doesNotMatch(readFileSync(join(folder, "node_modules/eigenscope/package.json"), "utf8"), /react/);
  });

  test("the React recipe steps, although each step renders it again", () =>
    inApp("recipe", async (page, scope) => {
      for (const index of [1, 2, 3]) {
        await press(scope, "Step");
        await expect(page.locator("#app > p")).toHaveText(`Step ${index}`);
      }
      await press(scope, "Reset");
      await expect(scope.locator(".axis.rows span")).toHaveText(["left", "middle", "right"]);
      await expectWorkingFigure(page);
    }));

  test("the server-rendering recipe keeps its matrix, labels and settings, and hydrates", async () => {
    await build({ ...vite, build: { ssr: "server.jsx", outDir: "server" } });
    write(folder, { "hydrate.html": page("hydrate.jsx", sh(folder, process.execPath, "server/server.js").trim()) });
    await inApp("hydrate", async (page, scope) => {
      await page.waitForFunction(() => window.isHydrated);
      await expect(scope.locator(".axis.rows span")).toHaveText(["left", "middle", "right"]);
      assert.deepEqual(await scope.evaluate(({ implicit, indexBase }) => [implicit, indexBase]), ["false", "1"]);
      await expectWorkingFigure(page);
    });
  });

  for (const name of Object.keys(CHANGING)) {
    test(`${name}: fresh arrays keep the run, and a prop that is cleared goes back to its default`, () =>
      inApp(name, async (page, scope) => {
        const give = async (props) => {
          await scope.waitFor();
          const renders = await page.locator("#app > output").textContent();
          await page.evaluate(`window.props = () => (${props}); render()`);
          await expect(page.locator("#app > output")).not.toHaveText(renders);
          await scope.evaluate((element) => element.ready);
        };
        await give('{ matrix: [[2, 1], [1, 3]], labels: ["a", "b"], method: "power", start: [1, 0] }');
        for (let i = 0; i < 3; i++) await press(scope, "Step");
        await expect(page.locator("#app > output")).toHaveText("4");
        assert.equal(await scope.evaluate(({ run }) => run.index), 3);

        for (const matrix of ["[[7]]", '"7"']) {
          for (const cleared of ["{ matrix: null, digits: null }", "{ matrix: undefined }", "{}"]) {
            await give(`{ matrix: ${matrix}, digits: 6, shift: "none" }`);
            assert.deepEqual(await cellsOf(scope), [7]);
            await give(cleared);
            assert.deepEqual(await cellsOf(scope), [0, 1, 1, 0], `${matrix}, then ${cleared}`);
          }
        }
      }));
  }
}
