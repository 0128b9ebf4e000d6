// Every “Try this”, done as it is written. Each checks what the figure shows, and that the text says the same.

import { readCourse } from "../../scripts/lessons/index.mjs";
import { expect, expectClose, numbers, press, read, test } from "./fixtures.mjs";

/** A reader with one figure in front of them. */
function readerOf(figure) {
  const caption = figure.locator("[part=caption]");
  const cells = (name = "Matrix") => figure.getByRole("grid", { name: new RegExp(`^${name},`) }).getByRole("gridcell");
  const reader = {
    figure,
    cells,
    entries: (name) => numbers(cells(name)),
    entry: async (row, col) => read(await figure.locator(`#Matrix-${row}-${col}`).textContent()),
    hears: (text) => expect(caption).toContainText(text),
    slide: (name, value) => figure.getByRole("slider", { name }).fill(String(value)),
    choose: (name) => figure.getByRole("radio", { name, exact: true }).check({ force: true }),
    flip: (name) => figure.getByRole("switch", { name }).click(),
    async press(name, times = 1) {
      for (let i = 0; i < times; i++) await press(figure, name);
    },
    /** Formulas count as their TeX. */
    async wasTold(...texts) {
      const told = await figure.locator(".try").evaluate((task) => task.textContent.replace(/\s+/g, " "));
      for (const text of texts) expect(told).toContain(text);
    },
    async ends(button, effort) {
      await reader.press(button);
      await reader.hears(`After ${effort},`);
    },
    async givesUp() {
      await reader.press("Finish");
      await expect(figure.locator(".counters")).toContainText(/\d{3} sweeps/);
      await reader.press("Halt");
      await reader.hears("Unconverged, with 0 of");
    },
  };
  return reader;
}

const TRIES = {
  async map(reader) {
    const box = await reader.figure.getByRole("img", { name: "The vectors x and Mx" }).boundingBox();
    const { mouse } = reader.figure.page();
    const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
    await mouse.move(x, y - 50);
    await mouse.down();
    await mouse.move(x + 80, y - 80);
    await reader.hears("x = (0.707, 0.707) stays on its line: Mx is x times 3,");
    await mouse.move(x - 80, y - 80);
    await reader.hears("x = (−0.707, 0.707) stays on its line: Mx is x times 1,");
    await reader.wasTold("45°", "is 3 times", "135°, where the factor is 1.");
  },
  async "close-pair"(reader) {
    await reader.ends("Step", "1 rotation");
    expect(await reader.entries()).toEqual([0.999999999, 0, 0, 1.000000001]);
    await reader.wasTold("0.999999999 and 1.000000001");
  },
  async axes(reader) {
    await reader.ends("Play", "9 rotations");
    expectClose(
      (await reader.entries()).filter((_, at) => at % 4),
      Array(6).fill(0),
      1e-15,
    );
    await reader.wasTold("After 9 rotations");
  },
  async repeated(reader) {
    const columns = async (value) => {
      const [m, v] = [await reader.entries(), await reader.entries("V")];
      return [0, 1, 2].filter((j) => m[4 * j] === value).map((j) => [v[j], v[j + 3], v[j + 6]]);
    };
    const before = (await columns(1)).map((v) => String(v.map(Math.abs)));
    await reader.choose("QR");
    await reader.ends("Finish", "1 sweep");
    const [[single], pair] = [await columns(4), await columns(1)];
    expect(new Set(single).size).toBe(1);
    expectClose(
      pair.map(([x, y, z]) => x + y + z),
      [0, 0],
      0.002,
    );
    for (const v of pair) expect(before).not.toContain(String(v.map(Math.abs)));
  },
  async lopsided(reader) {
    await reader.press("Use (M + Mᵀ)/2");
    await expect.poll(() => reader.entries("Λ")).toEqual([0.5, 0, 0, 1.5]);
    await reader.wasTold("0.5 and 1.5");
  },
  async "one-rotation"(reader) {
    await reader.press("Step");
    await reader.hears("by 26.6°");
    expect(await reader.entries()).toEqual([1, 0, 0, 6]);
    await reader.wasTold("26.6°", "1 and 6");
  },
  async "fill-in"(reader) {
    for (const value of [5, 0, -0.126]) {
      await expect.poll(() => reader.entry(1, 2)).toBe(value);
      await reader.press("Step");
    }
    await reader.wasTold("-0.126");
  },
  async "jacobi-speed"(reader) {
    await reader.ends("Play", "54 rotations");
    await reader.choose("Cyclic");
    await reader.ends("Finish", "73 rotations");
    await reader.wasTold("54 rotations", "73 rotations");
  },
  async beat(reader) {
    for (const cell of ["0-1", "2-3", "1-3"]) await reader.figure.locator(`#Matrix-${cell}`).click({ force: true });
    await reader.hears("After 3 rotations,");
    await expect(reader.figure.locator(".counters")).toHaveText(/You: 3 rotations.*21/);
    await reader.wasTold("needs 21 rotations", "done in 3.", "(1, 2), then (3, 4)", "(2, 4)");
  },
  async reflections(reader) {
    const column = async (j) => (await reader.entries()).filter((_, at) => at % 4 === j).slice(j + 1);
    for (const below of [
      [1, -2, 2],
      [-3, 0, 0],
    ]) {
      await expect.poll(() => column(0)).toEqual(below);
      await reader.press("Step");
    }
    await reader.hears("tridiagonal");
    expect([await column(0), await reader.entry(3, 1)]).toEqual([[-3, 0, 0], 0]);
    await reader.wasTold("(-3, 0, 0)");
  },
  async clearing(reader) {
    await reader.press("Play");
    await expect(reader.figure.locator(".counters")).toContainText(/^28 reflections.* [1-9]\d* rotation/);
    await reader.wasTold("28 reflections");
  },
  async triangle(reader) {
    await reader.press("Step", 4);
    await reader.hears("the block is a triangle");
    expect([await reader.entry(1, 0), await reader.entry(2, 1), await reader.entry(3, 2)]).toEqual([0, 0, 0]);
    await reader.press("Step", 4);
    await reader.hears("leaves 0.799 at (4, 3)");
    await reader.wasTold("from 1 to 0.799");
  },
  async unshifted(reader) {
    await expect(reader.figure.getByText("× 0.67 a sweep")).toBeVisible();
    await reader.ends("Play", "85 sweeps");
    await reader.wasTold("85 sweeps");
  },
  async swap(reader) {
    await reader.givesUp();
    // Halt can land inside a sweep.
    expect((await reader.entries()).map(Math.abs).sort()).toEqual([0, 0, 1, 1]);
  },
  async "your-shift"(reader) {
    const sweep = async (shift) => {
      await reader.figure.getByLabel("Your shift").fill(shift);
      await reader.press("Sweep");
      await expect(reader.figure.locator(".counters")).toContainText("1 sweep ");
    };
    await sweep("2.9");
    expect(Math.abs(await reader.entry(2, 1))).toBeCloseTo(0.11, 2);
    await reader.press("Reset");
    await sweep("6");
    await expect.poll(async () => (await reader.entries()).slice(6)).toEqual([0, 0, 6]);
    await reader.wasTold("from 2 to 0.11");
  },
  async "simple-shift"(reader) {
    await reader.ends("Finish", "19 sweeps");
    await reader.flip("Shift");
    await reader.ends("Finish", "163 sweeps");
    await reader.wasTold("19 sweeps", "163 sweeps");
  },
  async stall(reader) {
    await reader.givesUp();
    await expect(reader.figure.locator(".stall")).toContainText("The shift 2 is stuck");
    await reader.choose("Wilkinson");
    await reader.ends("Finish", "12 sweeps");
    await reader.wasTold("12 sweeps");
  },
  async tie(reader) {
    await reader.press("Step");
    await expect(reader.figure.locator(".working dd b")).toHaveText(["= 1", "= 0", "= −1"]);
    await reader.ends("Finish", "1 sweep");
    await reader.wasTold("\\sigma = -1");
  },
  async race(reader) {
    await reader.press("Play");
    await reader.hears("Wilkinson shift: 12 sweeps.");
    await reader.press("Finish");
    await reader.hears("Simple shift: 19 sweeps. No shift: 163 sweeps.");
    await reader.wasTold("takes 12 sweeps, the simple shift 19, and no shift 163");
  },
  async chase(reader) {
    await reader.press("Step");
    for (const place of ["(3, 1)", "(4, 2)", "(5, 3)", "(6, 4)", "off the end"]) {
      await reader.press("Step");
      await reader.hears(place);
      await reader.wasTold(place);
    }
  },
  async pair(reader) {
    // Entries at the level of rounding have no digits to agree on.
    const sizes = async (name) => (await reader.entries(name)).map((x) => (Math.abs(x) < 1e-12 ? 0 : Math.abs(x)));
    for (const sweep of [1, 2, 3]) {
      await reader.press("Step");
      await reader.hears(`Sweep ${sweep}`);
      expect(await sizes("Explicit")).toEqual(await sizes("Implicit"));
    }
    await reader.press("Finish");
    await reader.hears(/never differed by more than [\d.]+e−1[3-9],/);
    await expect(reader.figure.locator(".lane .counters b")).toHaveText(["6 sweeps", "6 sweeps"]);
    await reader.wasTold("all 6 sweeps", "10^{-12}");
  },
  async tiny(reader) {
    await reader.ends("Finish", "2 sweeps");
    expect(await reader.entry(0, 0)).toBe(0);
    await reader.flip("Implicit");
    await reader.ends("Finish", "2 sweeps");
    expect(await reader.entry(0, 0)).toBe(9.85e-21);
    await reader.wasTold("exactly 0", "9.85 \\times 10^{-21}");
  },
  async modes({ figure, wasTold }) {
    const changes = await figure.locator(".chain").evaluateAll((chains) =>
      chains.map((chain) => {
        const colours = [...chain.querySelectorAll(".mass")].map((mass) => getComputedStyle(mass).fill);
        return colours.filter((colour, i) => i > 0 && colour !== colours[i - 1]).length;
      }),
    );
    const frequencies = (await figure.locator(".mode").allTextContents()).map((text) => read(text.split(" ").at(-1)));
    await wasTold(`: ${changes.join(", ")}.`, `${(frequencies[4] / frequencies[0]).toFixed(1)} times as fast`);
  },
  async fibonacci(reader) {
    await reader.slide("Power", 6);
    await expect.poll(() => reader.entries("M to the power 6")).toEqual([13, 8, 8, 5]);
    await reader.slide("Power", 0.5);
    await expect(reader.figure.locator(".problem")).toContainText(/[−-]0\.618/);
    await reader.wasTold("13, 8 and 5", "1.618");
  },
  async functions(reader) {
    await reader.choose("Square root");
    await expect.poll(() => reader.entries("√M")).toEqual([2, 1, 1, 2]);
    await reader.wasTold("2 & 1 \\\\ 1 & 2");
  },
  async stable(reader) {
    const [error, dropped] = [".error.stable", ".counters.dropped"].map((name) => reader.figure.locator(name));
    await expect(dropped).toHaveText("0 of 8 dropped");
    await expect(error).toHaveText(/off by [2-9]\d{3} times its size/);
    await reader.slide("Tolerance", -5);
    await expect(dropped).toHaveText("3 of 8 dropped");
    await expect(error).toHaveText(/off by [0-4](\.\d+)?%/);
    await reader.slide("Tolerance", -1);
    await expect(error).toHaveText(/off by [1-9]\d%/);
    await reader.wasTold("thousands of times", "3 eigenvalues are dropped", "under 5%");
  },
  async tall(reader) {
    await reader.press("Show the left inverse");
    await expect.poll(async () => (await reader.entries("Left inverse")).slice(4)).toEqual([-0.3, -0.1, 0.1, 0.3]);
    await reader.wasTold("(-0.3,-0.1,0.1,0.3)");
  },
  async methods(reader) {
    await reader.press("Finish");
    await reader.hears("Done");
    const counts = await reader.figure.getByText(/^[\d.]+[kM] ops$/).allTextContents();
    const [jacobi, qr] = counts.map((text) => Number.parseFloat(text) * (text.includes("M") ? 1000 : 1));
    expect(Math.floor(jacobi / qr)).toBe(2);
    await reader.wasTold("more than twice");
  },
  async graded(reader) {
    await reader.ends("Finish", "1 sweep");
    expect(Math.min(...(await reader.entries()))).toBe(-8.1e19);
    await reader.choose("Jacobi");
    await reader.ends("Finish", "3 rotations");
    expect((await reader.entries()).filter((_, at) => at % 4 === 0)).toEqual([0.981818, 9.9e19, 1e40]);
    await reader.wasTold("-8.1 \\times 10^{19}", "0.981818", "9.9 \\times 10^{19}", "10^{40}");
  },
};

for (const { file, text } of readCourse().sources) {
  const blocks = text.split("::: figure ").filter((block) => block.includes("\nTry this. "));
  for (const [name] of blocks.map((block) => block.split(/\s/))) {
    test(`try this: ${name}`, async ({ page, site }) => {
      expect(Object.keys(TRIES), "Every “Try this” needs a test").toContain(name);
      await page.goto(site.url(`${file}#${name}`));
      await page.locator("body.settled").waitFor();
      // Play is no test of patience.
      await page.locator(`#${name} > [playground]`).evaluate((figure) => {
        if (figure.speed) figure.speed = 10 * figure.speed;
      });
      await TRIES[name](readerOf(page.locator(`#${name}`)));
    });
  }
}
