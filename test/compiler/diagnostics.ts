/** What the compiler says about a wrong program, and which text it marks. */
import { expect, test } from "vitest";
import { errorsOf } from "./support.ts";

test.each([
  [
    "a misspelt name, with the edit that mends it",
    "val total = 1\ntotl + 1",
    { message: "not found: value totl", edit: { from: "totl", to: "total" }, marked: "totl" },
  ],
  [
    "a misspelt member",
    "List(1).lenght",
    { message: "List[Int] has no member lenght", edit: { from: "lenght", to: "length" }, marked: "lenght" },
  ],
  [
    "a missing import",
    "ArrayBuffer(1)",
    {
      message: "not found: value ArrayBuffer",
      edit: { import: "scala.collection.mutable.ArrayBuffer" },
      marked: "ArrayBuffer",
    },
  ],
  ["a type mismatch", 'val n: Int = "a"', { message: "type mismatch: found String, required Int", marked: '"a"' }],
  ["an assignment to a val", "val n = 1\nn = 2", { message: "n is a val, so it cannot be assigned to", marked: "n" }],
  [
    "an extra argument",
    "def f(a: Int) = a\nf(1, 2)",
    { message: "too many arguments: f takes 1, but is given 2", marked: "2" },
  ],
  ["a private member", "class A { private val s = 1 }\nnew A().s", { message: "s is private in A", marked: "s" }],
  [
    "an abstract member left out",
    "trait T { def f: Int }\nclass C extends T",
    { message: "C does not define f", marked: "class C extends T" },
  ],
  [
    "a call that breaks @tailrec",
    "@scala.annotation.tailrec def f(n: Int): Int = 1 + f(n)",
    { message: "f is marked @tailrec, but this is not a tail call", marked: "f" },
  ],
  ["a syntax error", "val = 1", { message: "expected a name, but found '='", isSyntax: true, marked: "=" }],
])("reports %s", (_, code, diagnostic) => {
  expect(errorsOf(code)).toMatchObject([diagnostic]);
});

test("reports each independent mistake, and none that follows from another", () => {
  const errors = errorsOf("{ val a = nope; val b = a + 1; val c: Int = true }");
  expect(errors.map(({ marked }) => marked)).toEqual(["nope", "true"]);
});

test("tells what Kindling lacks from what is wrong", () => {
  expect(errorsOf("new java.net.ServerSocket(0)")).toMatchObject([{ isRefusal: true }]);
  expect(errorsOf("new Nope")[0].isRefusal).toBeUndefined();
});
