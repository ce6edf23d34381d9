/** The fused product and sum, against exact arithmetic on whole numbers. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { fusedAdd } from "../../../../src/ml/algorithms/linalg/fused-multiply-add.ts";

const bits = fc.integer({ min: 0, max: 52 });
/** Numbers of few bits, since they are the ones whose sums fall between two doubles. */
const sparse = fc.array(fc.tuple(bits, fc.boolean()), { minLength: 1, maxLength: 3 });
const whole = fc.oneof(
  fc.maxSafeInteger(),
  sparse.map((terms) => terms.reduce((sum, [bit, isNegative]) => sum + (isNegative ? -1 : 1) * 2 ** bit, 0)),
);

test("it rounds once", () => {
  const property = fc.property(whole, whole, whole, fc.integer({ min: 0, max: 110 }), (a, b, c, shift) => {
    const exact = BigInt(a) * BigInt(b) + (BigInt(c) << BigInt(shift));
    return fusedAdd(a, b, c * 2 ** shift) === Number(exact);
  });
  fc.assert(property, { seed: 1, numRuns: 50_000 });
});

test("what is not finite stays so", () => {
  expect([fusedAdd(Infinity, 2, 1), fusedAdd(NaN, 2, 1), fusedAdd(1e308, 1, 1)]).toEqual([Infinity, NaN, 1e308]);
});
