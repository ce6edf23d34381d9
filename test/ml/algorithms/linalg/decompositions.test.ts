/** The SVD and the eigensolver give orthonormal vectors that rebuild the matrix. */
import { expect, test } from "vitest";
import { symmetricEigen } from "../../../../src/ml/algorithms/linalg/eigen.ts";
import { svd } from "../../../../src/ml/algorithms/linalg/svd.ts";

const noise = (i) => (Math.sin(i * 12.9898 + 1) * 43758.5453) % 1;
const dot = (a, b) => a.reduce((sum, x, i) => sum + x * b[i], 0);

const ENTRIES = {
  random: (i, j) => noise(i * 101 + j),
  "rank two": (i, j) => noise(i) * noise(j + 50) + (i % 3) * (j % 2),
  graded: (i, j) => noise(i * 101 + j) * 0.6 ** (i + j),
  "repeated values": (i, j) => (i === j ? 2 : 0) + (i >> 2 === j >> 2 ? 1 : 0),
  "nearly repeated values": (i, j) => (i === j ? 1 : 0) + (j === i + 1 ? 1e-15 : 0),
  zero: () => 0,
};

const matrixOf = (entry, rows, cols) =>
  Float64Array.from({ length: rows * cols }, (_, at) => entry(at % rows, Math.floor(at / rows)));

function expectDecomposes(matrix, rows, { values, left, right }) {
  const errors = matrix.map((entry, at) =>
    values.reduce((rest, value, k) => rest - value * left[k][at % rows] * right[k][Math.floor(at / rows)], entry),
  );
  expect(Math.max(...errors.map(Math.abs))).toBeLessThan(1e-11);
  for (const vectors of [left, right]) {
    const skews = vectors.flatMap((a, i) => vectors.map((b, j) => Math.abs(dot(a, b) - +(i === j))));
    expect(Math.max(...skews)).toBeLessThan(1e-12);
  }
}

test.each(Object.keys(ENTRIES))("svd: %s", (kind) => {
  for (const [rows, cols] of [
    [1, 1],
    [2, 2],
    [9, 4],
    [4, 9],
    [25, 25],
    [26, 26],
    [70, 60],
  ]) {
    const matrix = matrixOf(ENTRIES[kind], rows, cols);
    const result = svd(matrix, rows, cols);
    expectDecomposes(matrix, rows, result);
    expect(result.values).toEqual(result.values.map(Math.abs).sort().reverse());
  }
});

test.each(Object.keys(ENTRIES))("symmetricEigen: %s", (kind) => {
  for (const size of [1, 2, 7, 30]) {
    const matrix = matrixOf((i, j) => ENTRIES[kind](i, j) + ENTRIES[kind](j, i), size, size);
    const { values, vectors } = symmetricEigen(matrix, size);
    expectDecomposes(matrix, size, { values, left: vectors, right: vectors });
    expect(values).toEqual(values.toSorted());
  }
});
