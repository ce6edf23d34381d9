/** Overload resolution. Each overload has its own result type, which shows the one that was chosen. */
import { expect, test } from "vitest";
import { errorsOf, typeOf } from "./support.ts";

test.each([
  [
    "chooses by the number of arguments",
    'object O { def f(a: Int) = 1; def f(a: Int, b: Int) = "" }\nO.f(1, 2)',
    "String",
  ],
  ["chooses by type", 'object O { def f(a: Int) = 1; def f(a: String) = "" }\nO.f("a")', "String"],
  [
    "prefers the most specific",
    'object O { def f(a: Seq[Int]) = 1; def f(a: List[Int]) = "" }\nO.f(List(1))',
    "String",
  ],
  ["widens a number as little as it can", 'object O { def f(a: Double) = 1; def f(a: Long) = "" }\nO.f(1)', "String"],
  [
    "prefers a fixed parameter to a repeated one",
    'object O { def f(a: Int*) = 1; def f(a: Int) = "" }\nO.f(1)',
    "String",
  ],
  ["prefers a plain method to a generic one", 'object O { def f[A](a: A) = 1; def f(a: Int) = "" }\nO.f(1)', "String"],
  [
    "prefers one that needs no default",
    'object O { def f(a: Int, b: Int = 0) = 1; def f(a: Int) = "" }\nO.f(1)',
    "String",
  ],
  ["chooses by an argument's name", 'object O { def f(a: Int) = 1; def f(b: Long) = "" }\nO.f(b = 1)', "String"],
  ["chooses among the library's", "math.max(1, 2L)", "Long"],
])("%s", (_, code, type) => {
  expect(typeOf(code)).toBe(type);
});

test.each([
  [
    "a call that fits none",
    'object O { def f(a: Int) = 1; def f(a: String) = "" }\nO.f(true)',
    "no form of f takes (Boolean)",
  ],
])("rejects %s", (_, code, message) => {
  expect(errorsOf(code)).toMatchObject([{ message }]);
});
