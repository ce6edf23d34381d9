/** Which types conform to which, with no conversion and no widening of numbers. */
import { expect, test } from "vitest";
import { conforms } from "../../src/compiler/model/subtyping.ts";
import { compiled } from "./support.ts";

const DEFINITIONS =
  "trait Pet; trait Tame; class Cat extends Pet with Tame; class Sink[-A]; class Cell[A]; type Cats = List[Cat]";

function conformsEachWay(a, b) {
  const [method] = compiled(`${DEFINITIONS}\ndef f(a: ${a}, b: ${b}) = 0`).typed;
  const [first, second] = method.symbol.params.map((param) => param.type());
  return [conforms(first, second), conforms(second, first)];
}

test.each([
  ["Cat", "Pet"],
  ["Nothing", "Int"],
  ["Null", "String"],
  ["Int", "AnyVal"],
  ["Cat", "Pet with Tame"],
  ["Pet with Tame", "Tame"],
  ["List[Cat]", "Seq[Pet]"],
  ["Sink[Pet]", "Sink[Cat]"],
  ["Cell[Cat]", "Cell[_ <: Pet]"],
  ["Pet => Cat", "Cat => Pet"],
  ["(Cat, Int)", "(Pet, Any)"],
  ["Map[Int, Cat]", "Int => Pet"],
  ["Cats", "Seq[Pet]"],
  ["None.type", "Option[Cat]"],
])("%s is a proper subtype of %s", (a, b) => {
  expect(conformsEachWay(a, b)).toEqual([true, false]);
});

test.each([
  ["Int", "Long"],
  ["Null", "Int"],
  ["Int", "AnyRef"],
  ["Cell[Cat]", "Cell[Pet]"],
  ["Array[Cat]", "Array[Pet]"],
  ["Set[Cat]", "Set[Pet]"],
  ["Map[Cat, Int]", "Map[Pet, Int]"],
])("%s and %s are unrelated", (a, b) => {
  expect(conformsEachWay(a, b)).toEqual([false, false]);
});

test("an alias and its target conform to each other", () => {
  expect(conformsEachWay("Cats", "List[Cat]")).toEqual([true, true]);
});
