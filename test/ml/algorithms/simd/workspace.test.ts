/** The exponential and logarithm of the WebAssembly kernels, against those of JavaScript. */
import { expect, test } from "vitest";
import { Workspace } from "../../../../src/ml/algorithms/simd/workspace.ts";

/** Each number goes through both lanes, beside an ordinary one. */
function apply(kernel, numbers) {
  const space = Workspace.emptied();
  const at = space.put(Float64Array.from(numbers.flatMap((x) => [x, 1, 1, x])));
  space.kernels[kernel](at, at + numbers.length * 32);
  const results = space.view(at, numbers.length * 4);
  expect(numbers.every((_, i) => Object.is(results[4 * i], results[4 * i + 3]))).toBe(true);
  return numbers.map((_, i) => results[4 * i]);
}

const steps = (from, to) => Array.from({ length: 20_011 }, (_, i) => from + ((to - from) * i) / 20_011);

function worstError(kernel, exact, numbers) {
  const errors = apply(kernel, numbers).map((found, i) => {
    const wanted = exact(numbers[i]);
    return Math.abs(found - wanted) / Math.max(Math.abs(wanted) * Number.EPSILON, Number.MIN_VALUE);
  });
  return errors.reduce((a, b) => Math.max(a, b));
}

test("the exponential stays within rounding of Math.exp", () => {
  expect(worstError("expEach", Math.exp, [...steps(-750, 709.78), ...steps(-1, 1)])).toBeLessThan(2);
  const edges = [NaN, -Infinity, -1e300, -746, -745, -0, 0, 1e-300, 709.79, 1e300, Infinity];
  expect(apply("expEach", edges)).toEqual(edges.map(Math.exp));
});

test("the logarithm stays within rounding of Math.log", () => {
  const numbers = [...steps(-745, 709.78).map(Math.exp), ...steps(0.5, 2), ...steps(1 - 1e-9, 1 + 1e-9)];
  expect(worstError("logEach", Math.log, numbers)).toBeLessThan(2);
  const edges = [NaN, -Infinity, -1, -0, 0, Number.MIN_VALUE, 1, Number.MAX_VALUE, Infinity];
  expect(apply("logEach", edges)).toEqual(edges.map(Math.log));
});
