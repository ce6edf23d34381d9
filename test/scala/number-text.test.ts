/** Numbers that Java 17 prints with more digits than it needs. The expected texts came from its `toString`. */
import { expect, test } from "vitest";
import { doubleToString, floatToString } from "../../src/scala/runtime/number-text.ts";

test.each([
  "1.02197835043212262E18",
  "-7.6767660262756006E17",
  "6.0400000000000004E22",
  "9.289999999999999E21",
  "6.3108872417680944E-30",
])("the Double %s", (text) => expect(doubleToString(Number(text))).toBe(text));

test.each(["1.07647949E9", "-1.65832177E15", "483643.12", "-43930.562"])("the Float %s", (text) =>
  expect(floatToString(Math.fround(Number(text)))).toBe(text),
);
