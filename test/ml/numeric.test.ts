import { expect, test } from "vitest";
import { chiSquareCdf, normalCdf, studentCdf } from "../../src/ml/numeric/distributions.ts";
import { EXP_TABLE, fastExp } from "../../src/ml/numeric/fast-exp.ts";
import { logGamma } from "../../src/ml/numeric/special-functions.ts";

test("fastExp stays within rounding of Math.exp", () => {
  let worst = 0;
  for (let x = -708; x < 709; x += 0.0137) worst = Math.max(worst, Math.abs(fastExp(x, EXP_TABLE) / Math.exp(x) - 1));
  expect(worst).toBeLessThan(3 * Number.EPSILON);
  expect([-800, 0, 800, NaN].map((x) => fastExp(x, EXP_TABLE))).toEqual([0, 1, Infinity, NaN]);
});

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
