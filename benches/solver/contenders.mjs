// Each solver as a function from a matrix to a call that is ready to be timed.

/** @import { Matrix } from "../../www/src/api/types.js" */
/** @typedef {typeof import("../../www/src/api/index.js")} Api */
/** @typedef {{ values: ArrayLike<number>, vector: (i: number) => ArrayLike<number> }} Answer */
/** @typedef {{ name: string, largestOrder?: number, prepare: (m: Matrix) => () => Answer }} Contender */

/**
 * The JavaScript peers are untyped because the type check must pass without them installed.
 * @typedef {{ api: Api, peersWasm: BufferSource, mlMatrix: any, math: any }} Libraries
 */

/** @param {Matrix} m */
const toRows = ({ rows, cols, data }) =>
  Array.from({ length: rows }, (_, i) => Array.from(data.subarray(i * cols, (i + 1) * cols)));

/**
 * Like `eigh`, it copies the matrix into wasm and the answer out.
 * @param {string} name
 * @param {WebAssembly.Exports} exports
 * @returns {Contender}
 */
function wasmPeer(name, exports) {
  const memory = /** @type {WebAssembly.Memory} */ (exports.memory);
  const [buffer, solve] = /** @type {((n: number) => number)[]} */ ([exports.buffer, exports[name]]);
  return {
    name,
    prepare:
      ({ rows: n, data }) =>
      () => {
        const address = buffer(n);
        new Float64Array(memory.buffer, address, n * n).set(data);
        solve(n);
        const packed = new Float64Array(memory.buffer, address, n + n * n).slice();
        return { values: packed, vector: (i) => packed.subarray((i + 1) * n, (i + 2) * n) };
      },
  };
}

/**
 * Eigenscope, then the two wasm peers, then the two JavaScript ones.
 * @param {Libraries} libraries
 * @returns {Promise<Contender[]>}
 */
export async function contenders({ api, peersWasm, mlMatrix, math }) {
  await api.init();
  const { exports } = (await WebAssembly.instantiate(peersWasm)).instance;
  return [
    {
      name: "Eigenscope",
      prepare: (m) => () => {
        const { values, vectors } = api.eigh(m);
        return { values, vector: (i) => vectors[i] };
      },
    },
    wasmPeer("nalgebra", exports),
    wasmPeer("faer", exports),
    {
      name: "ml-matrix",
      prepare(m) {
        const matrix = new mlMatrix.Matrix(toRows(m));
        return () => {
          const found = new mlMatrix.EigenvalueDecomposition(matrix, { assumeSymmetric: true });
          return { values: found.realEigenvalues, vector: (i) => found.eigenvectorMatrix.getColumn(i) };
        };
      },
    },
    {
      name: "mathjs",
      largestOrder: 128,
      prepare(m) {
        const rows = toRows(m);
        return () => {
          const { values, eigenvectors } = math.eigs(rows);
          return { values, vector: (i) => eigenvectors[i].vector };
        };
      },
    },
  ];
}
