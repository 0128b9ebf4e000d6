import { expect, numbers, press, read, test } from "./fixtures.mjs";

const efforts = (race) => race.locator(".lane .counters b");

test("the three shifts share one clock", async ({ show }) => {
  const race = await show("<eigen-race></eigen-race>");
  await expect(race.locator(".lane .name")).toHaveText(["No shift", "Simple shift", "Wilkinson shift"]);
  for (const name of ["Step", "Step", "Step", "Back"]) await press(race, name);
  await expect(efforts(race)).toHaveText(["2 sweeps", "2 sweeps", "2 sweeps"]);
  await press(race, "Finish");
  await expect(race.locator(".caption")).toHaveText(
    "Done · Wilkinson shift: 12 sweeps. Simple shift: 19 sweeps. No shift: 163 sweeps.",
  );
  const costs = await race.locator(".lane .counters span:first-of-type").allTextContents();
  const [none, simple, wilkinson] = costs.map((text) => read(text.replace("k", "e3").replace(" ops", "")));
  expect(none > simple && simple > wilkinson && wilkinson > 0).toBe(true);
});

test("one Halt stops every lane, and each stall is explained", async ({ show }) => {
  const race = await show('<eigen-race example="swap"></eigen-race>');
  await press(race, "Finish");
  await expect(race.locator(".stall")).toHaveText([/No shift.*equal in size/, /Simple shift.*stuck midway/]);
  await press(race, "Halt");
  await expect(race.locator(".lane .counters span:last-child")).toHaveText(["unconverged", "unconverged", "done"]);
  const halted = await efforts(race).allTextContents();
  expect(halted[2]).toBe("1 sweep");
  await press(race, "Step");
  await expect(efforts(race).first()).not.toHaveText(halted[0]);
});

test("Jacobi can join, and the clock then counts arithmetic", async ({ show }) => {
  const race = await show('<eigen-race methods="wilkinson" controls="methods buttons"></eigen-race>');
  await race.getByRole("checkbox", { name: "Jacobi, cyclic" }).check();
  await expect(race.locator(".plot")).toContainText("arithmetic operations");
  await press(race, "Finish");
  await expect(efforts(race)).toHaveText(["12 sweeps", /^\d+ rotations$/]);
  const [byQr, byJacobi] = await Promise.all(
    [0, 1].map((i) => numbers(race.locator(".lane").nth(i).locator(".found"))),
  );
  expect(byQr).toHaveLength(6);
  expect(byJacobi.sort()).toEqual(byQr.sort());
});

test("explicit and implicit agree after each sweep, signs aside", async ({ show }) => {
  const race = await show('<eigen-race mode="pair" example="springs"></eigen-race>');
  for (let sweep = 1; sweep <= 2; sweep++) {
    await press(race, "Step");
    const caption = await race.locator(".caption").textContent();
    expect(read(caption.match(/at most (\S+), which is rounding/)[1])).toBeLessThan(1e-13);
    const [explicit, implicit] = await Promise.all(
      [0, 1].map((i) => numbers(race.locator(".lane").nth(i).getByRole("gridcell"))),
    );
    expect(implicit.map(Math.abs)).toEqual(explicit.map(Math.abs));
    await expect(efforts(race).first()).toContainText(`${sweep} sweep`);
  }
});
