/** Type inference: what the typer works out where no type is written. */
import { expect, test } from "vitest";
import { errorsOf, typeOf } from "./support.ts";

test.each([
  ["widens mixed numbers", "List(1, 2.5)", "List[Double]"],
  ["widens the branches of an if", "if (true) 1 else 2L", "Long"],
  ["finds Any above unrelated types", 'List(1, "a")', "List[Any]"],
  ["infers Nothing with no evidence", "List()", "List[Nothing]"],
  ["types a lambda's parameter from the receiver", 'List("a").map(_.length)', "List[Int]"],
  ["carries a type from one argument list to the next", "List(1).foldLeft(0.0)(_ + _)", "Double"],
  [
    "keeps a map when its function gives pairs",
    'Map(1 -> "a").map { case (k, v) => (v, k) }',
    "scala.collection.immutable.Map[String,Int]",
  ],
  ["leaves the map when it does not", 'Map(1 -> "a").map(_._1)', "scala.collection.immutable.Iterable[Int]"],
  ["follows a lower bound", 'Option(1).getOrElse("none")', "Any"],
  ["types a for as its calls", 'for (i <- List(1); s <- List("a") if i > 0) yield (i, s)', "List[(Int, String)]"],
  ["infers a generic method's result", "def twice[A](a: A) = (a, a)\ntwice(1.5)", "(Double, Double)"],
  ["turns a method into a function", "def add(a: Int, b: Long) = a + b\nadd _", "(Int, Long) => Long"],
  ["ignores a branch that throws", 'if (true) "a" else throw new Exception', "String"],
  [
    "finds the nearest common parent",
    "trait Pet; class Cat extends Pet; class Dog extends Pet\nList(new Cat, new Dog)",
    "List[Pet]",
  ],
])("%s", (_, code, type) => {
  expect(typeOf(code)).toBe(type);
});

test.each([
  [
    "a lambda's parameter with nothing to infer it from",
    "val f = x => x",
    "the type of the parameter x is not known here",
  ],
  [
    "a recursive method with no result type",
    "def down(n: Int) = if (n == 0) 0 else down(n - 1)",
    "down calls itself, so it needs a result type",
  ],
])("rejects %s", (_, code, message) => {
  expect(errorsOf(code)).toMatchObject([{ message }]);
});
