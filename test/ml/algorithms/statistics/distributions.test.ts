/** Distributions and special functions, against known values. */
import { expect, test } from "vitest";
import { chiSquareCdf, normalCdf, studentCdf } from "../../../../src/ml/algorithms/statistics/distributions.ts";
import { logGamma } from "../../../../src/ml/algorithms/statistics/special-functions.ts";

test.each([0, 0.01, 0.7, 2, 9, 300])("distributions meet their closed forms at %d", (x) => {
  expect(studentCdf(-x, 1)).toBeCloseTo(0.5 - Math.atan(x) / Math.PI, 13);
  expect(studentCdf(x, 2)).toBeCloseTo(0.5 + x / (2 * Math.sqrt(2 + x * x)), 13);
  expect(chiSquareCdf(x, 4)).toBeCloseTo(1 - Math.exp(-x / 2) * (1 + x / 2), 13);
  expect(studentCdf(x, 1e7)).toBeCloseTo(normalCdf(x), 6);
});

test("known values", () => {
  expect(normalCdf(1.959963984540054)).toBeCloseTo(0.975, 13);
  expect(logGamma(0.5)).toBeCloseTo(Math.log(Math.PI) / 2, 13);
  expect(logGamma(13)).toBeCloseTo(Math.log(479001600), 13);
});
