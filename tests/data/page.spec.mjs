// An outside matrix, pasted into the playground as rows.

import { enter, expect, expectClose, numbers, press, test } from "../browser/fixtures.mjs";
import { matrixMarket } from "./outside.mjs";

for (const method of ["QR", "Jacobi"]) {
  test(`bcsstk01 reaches its listed eigenvalues by ${method}`, async ({ playground }) => {
    const { matrix, expected } = matrixMarket().find(({ name }) => name === "bcsstk01.mtx");
    const { rows, data } = matrix;
    const scope = await playground();
    await scope.getByRole("radio", { name: method }).check();
    await enter(
      scope,
      Array.from({ length: rows }, (_, i) => data.subarray(i * rows, (i + 1) * rows).join(" ")).join("\n"),
    );
    await press(scope, "Finish");
    await expect(scope.locator(".caption")).toContainText("Done");
    // The page shows thirteen digits.
    expectClose(await numbers(scope.locator(".results .value")), expected, 1e-12 * expected.at(-1));
  });
}
