/** The search for implicit values and conversions. */
import { expect, test } from "vitest";
import { errorsOf, typeOf } from "./support.ts";

test.each([
  [
    "finds a value in scope",
    "class K[A]; implicit val k: K[Long] = new K; def get[A](implicit k: K[A]): List[A] = Nil\nget",
    "List[Long]",
  ],
  ["finds a value in a companion", "class K; object K { implicit val k: K = new K }\nimplicitly[K]", "K"],
  [
    "builds a value from others",
    "class K[A]; implicit val int: K[Int] = new K; implicit def list[A: K]: K[List[A]] = new K\nimplicitly[K[List[List[Int]]]]",
    "K[List[List[Int]]]",
  ],
  ["finds the library's type classes", "List(1L).sum", "Long"],
  ["adds a member by an implicit class", "implicit class Half(n: Int) { def half = n / 2.0 }\n3.half", "Double"],
  ["converts to the expected type", "class M; implicit def toM(n: Int): M = new M\n(1: M)", "M"],
  [
    "prefers a value's own member to a conversion's",
    'implicit class Long2(s: String) { def length = 1.5 }\n"a".length',
    "Int",
  ],
  ["makes a ClassTag", "def one[A: scala.reflect.ClassTag](a: A) = Array(a)\none(1.5)", "Array[Double]"],
])("%s", (_, code, type) => {
  expect(typeOf(code)).toBe(type);
});

test.each([
  ["a missing value", "class K\nimplicitly[K]", "implicitly needs an implicit K, and there is none"],
  [
    "two values that fit equally",
    "class K; implicit val a: K = new K; implicit val b: K = new K\nimplicitly[K]",
    "both a and b are implicit values of type K",
  ],
  [
    "a chain of two conversions",
    "class A; class B; implicit def a(n: Int): A = new A; implicit def b(a: A): B = new B\n(1: B)",
    "type mismatch: found Int, required B",
  ],
  [
    "a value whose name is shadowed",
    "class K; implicit val k: K = new K\n{ val k = 1; implicitly[K] }",
    "implicitly needs an implicit K, and there is none",
  ],
])("rejects %s", (_, code, message) => {
  expect(errorsOf(code)).toMatchObject([{ message }]);
});
