/** Decimals read from bytes have the bits that the engine's own parser gives. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { readDouble } from "../../src/sql/io/common/number-bytes.ts";

const read = (text) => readDouble(Buffer.from(`${text}7`), 0, text.length);
const digits = (minLength, maxLength) => fc.string({ unit: fc.constantFrom(..."0123456789"), minLength, maxLength });

test("any run of digits round a point", () => {
  const decimal = fc.tuple(fc.constantFrom("", "-"), digits(1, 12), digits(0, 12), digits(0, 12));
  const agrees = ([sign, whole, ...fraction]) => {
    const text = `${sign}${whole}.${fraction.join("")}`;
    return Object.is(read(text), Number(text));
  };
  fc.assert(fc.property(decimal, agrees), { seed: 5, numRuns: 30_000 });
});

test("numbers halfway between two doubles, and next to halfway", () => {
  for (let step = 0n; step < 2000n; step++)
    for (const text of [`${2n ** 53n + step}`, `${2n ** 52n + step}.5`, `${2n ** 51n + step}.2500001`])
      expect(read(text)).toBe(Number(text));
});

test.each(["", "-", ".", "-.", "1.2.3", "1-", "x"])("%j is no number", (text) => {
  expect(read(text)).toBeUndefined();
});
