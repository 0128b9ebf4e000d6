// Which eigenvalues are zero to working precision is decided in wasm, and must travel with a Spectrum.

import assert from "node:assert/strict";
import { test } from "node:test";
import { eigh, gallery, init, parseMatrix, steps } from "eigenscope";
import { assertNear } from "./measure.mjs";

await init();

const TRIANGLE = parseMatrix("2e6 -1e6 -1e6; -1e6 2e6 -1e6; -1e6 -1e6 2e6");

function byEveryRoute(m) {
  return ["qr", "jacobi"].flatMap((method) => {
    const run = steps(m, { method });
    run.runFor(Number.POSITIVE_INFINITY);
    const stepped = run.spectrum();
    run.dispose();
    return [eigh(m, { method }), stepped];
  });
}

test("a singular matrix has determinant 0, no negative power and no logarithm", () => {
  for (const spectrum of [parseMatrix("1 1; 1 1"), TRIANGLE].flatMap(byEveryRoute)) {
    assert.deepEqual([spectrum.determinant(), spectrum.conditionNumber()], [0, Number.POSITIVE_INFINITY]);
    for (const call of [() => spectrum.power(-1), () => spectrum.power(-0.5), () => spectrum.apply(Math.log)]) {
      assert.throws(call, { code: "domain", message: /singular, to working precision.*inverse/ });
    }
  }
});

test("its roots have full precision, by power and by apply", () => {
  for (const spectrum of byEveryRoute(parseMatrix("1 1; 1 1"))) {
    assertNear(spectrum.power(0.1).data, Array(4).fill(0.5358867312681466), 5e-16);
  }
  const root = TRIANGLE.data.map((x) => x / Math.sqrt(3e6));
  for (const spectrum of byEveryRoute(TRIANGLE)) {
    assertNear(spectrum.apply(Math.sqrt).data, root, 2e-12);
    assertNear(spectrum.power(0.5).data, root, 2e-12);
  }
});

test("small eigenvalues that are right are kept", () => {
  for (const spectrum of byEveryRoute(parseMatrix("1 0 0; 0 3 0; 0 0 1e-30"))) {
    assertNear([spectrum.determinant() / 3e-30], [1], 1e-15);
  }
  const graded = eigh(parseMatrix("1 1e9 1e19; 1e9 1e20 1e29; 1e19 1e29 1e40"), { method: "jacobi" });
  assertNear([graded.determinant() / 9.72e59], [1], 1e-14);
  for (const spectrum of byEveryRoute(gallery("hilbert", 10))) {
    assertNear([spectrum.conditionNumber() / 1.6026e13], [1], 1e-3);
  }
  for (const spectrum of byEveryRoute(gallery("hilbert", 12))) assert.equal(spectrum.determinant(), 0);
});

test("the values stay as computed, and the judgement is no member", () => {
  const spectrum = eigh(TRIANGLE);
  assert.equal(spectrum.determinant(), 0);
  assert.notEqual(spectrum.values[0], 0);
  assert.deepEqual(Reflect.ownKeys(spectrum).sort(), ["values", "vectors"]);
  assert.deepEqual([spectrum.values.length, spectrum.vectors.length], [3, 3]);
});

test("the judgement holds behind a proxy, and gives way to a value written over it", () => {
  const spectrum = eigh(TRIANGLE);
  assert.equal(new Proxy(spectrum, {}).determinant(), 0);
  spectrum.values[0] = 1;
  assertNear([spectrum.determinant() / 9e12], [1], 1e-14);
});
