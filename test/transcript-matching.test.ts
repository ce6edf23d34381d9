/** The rules that judge a replay must themselves be able to say no. */
import { expect, test } from "vitest";
import { agrees, readTranscript } from "./support/transcript.ts";

const judge = (expected, actual, tolerance = 1e-6, input = "scala> x") =>
  agrees({ input: [input], output: expected.split("\n") }, actual.split("\n"), tolerance);

test.each([
  ["uid=a_<*>, n=<*>!", "uid=a_12, n=3!", true],
  ["uid=a_<*>, n=1", "uid=a_12, n=2", false],
  ["res0: Double = 0.30000001", "res7: Double = 0.3", true],
  ["0.301", "0.3", false],
  ["1.0E7", "10000000.0", false],
  ["1", "1\n2", false],
  ["a\n<...>", "a\nb\nc", true],
  ["<varies>", "7", true],
  ["<varies>", "f:1: error: no", false],
  ["+----------+\n|0.10000001|", "+---+\n|0.1|", true],
  ["+---+\n|  a|", "+-+\n|a|", false],
  ["+----+\n| 0.1|", "+----+\n|0.1 |", false],
  ["+----+\n| 0.12|", "+-----+\n|  0.12|", false],
  ["|a b|0.10000001|", "|ab|0.1|", false],
  ["x = 0.5", "x=0.5", false],
  ["+-----+\n|a_<*>|", "+----+\n|a_12|", true],
  ["a\njava.lang.ArithmeticException: / by zero", "a\njava.lang.ArithmeticException: other words", true],
  ["a\njava.lang.ArithmeticException: x", "b\njava.lang.ArithmeticException: x", false],
  ["java.lang.ArithmeticException: x", "java.lang.RuntimeException: x", false],
  ["<*>MyException: x", "MyException: y", true],
  ["<console>:3: error: not found", "f:1:2: error: unknown name", true],
  ["<console>:3: error: not found", "f:1:2: error: this is not supported", false],
  ["1\n2", "2\n1", false],
])("%j against %j is %s", (expected, actual, verdict) => expect(judge(expected, actual)).toBe(verdict));

test("foreach may print in any order, unless the tolerance is zero", () => {
  expect(judge("1\n2", "2\n1", 1e-6, "scala> r.foreach(println)")).toBe(true);
  expect(judge("1\n2", "2\n1", 0, "scala> r.foreach(println)")).toBe(false);
  expect(judge("0.30000001", "0.3", 0)).toBe(false);
});

test("reads continuation lines as input", () => {
  expect(readTranscript("// note\nscala> f(\n     | 1)\n2  \n\n")).toEqual([
    { input: ["scala> f(", "     | 1)"], output: ["2"] },
  ]);
});
