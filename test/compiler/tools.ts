/** The contributor's tools: the outline of a typed tree, and the check on numbers of parameters. */
import { describe, expect, test } from "vitest";
import { typedTreeText } from "../../scripts/inspect/typed-tree-text.ts";
import { arityProblems } from "../../scripts/library/arity.ts";
import { compiled } from "./support.ts";

test("the outline of a typed tree shows the conversion that the typer added", () => {
  expect(typedTreeText(compiled("def half(n: Int) = n / 2.0").typed).split("\n")).toEqual([
    "methodDefinition def half(n: Int): Double",
    '  body: operation / on="Double" : Double',
    "    operands: convertNumber : Double",
    "      value: get n : Int",
    "    operands: literal 2 : Double",
  ]);
});

describe("an implementation's parameters", () => {
  const problems = (definitions, implementation, takesReceiver) =>
    arityProblems(
      implementation,
      compiled(definitions).typed.map(({ symbol }) => symbol),
      takesReceiver,
    );

  test.each([
    ["several lists", "def f(a: Int)(b: Int) = 0", (a, b) => a + b],
    ["defaults that hold commas", "def f(a: Int, b: Int) = 0", (a = [1, 2], b = ",)") => a + b],
    ["a rest parameter", "def f(a: Int, b: Int) = 0", (...all) => all],
    ["an implicit left out", "def f(a: Int)(implicit b: Int) = 0", (a) => a],
    ["the longest overload", "def f(a: Int) = 0; def f(a: Int, b: Int) = 0", (a, b) => a + b],
    ["an extension's receiver", "def f(a: Int) = 0", (self, a) => self + a, true],
  ])("may have %s", (_, definitions, implementation, takesReceiver = false) => {
    expect(problems(definitions, implementation, takesReceiver)).toEqual([]);
  });

  test.each([
    ["too few", "def f(a: Int, b: Int) = 0", (a = [1, 2]) => a, /2 parameters, .* takes 1/],
    ["too many", "def f(a: Int) = 0", (a, b) => a + b, /1 parameter, .* takes 2/],
    ["without the receiver", "def f(a: Int) = 0", (a) => a, /1 parameter, .* takes 0/, true],
  ])("may not be %s", (_, definitions, implementation, message, takesReceiver = false) => {
    expect(problems(definitions, implementation, takesReceiver)).toEqual([expect.stringMatching(message)]);
  });
});
