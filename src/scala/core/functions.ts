/** The members of function values: composition, currying and tupling. */
import type { CaseClass } from "../runtime/product.ts";

type Function1 = (x: unknown) => unknown;
type FunctionN = (...args: unknown[]) => unknown;

export const function1Members = {
  andThen:
    (self: Function1, next: Function1): Function1 =>
    (x) =>
      next(self(x)),
  compose:
    (self: Function1, first: Function1): Function1 =>
    (x) =>
      self(first(x)),
};

const curry =
  (f: FunctionN, arity: number, given: unknown[] = []): Function1 =>
  (x) =>
    arity === 1 ? f(...given, x) : curry(f, arity - 1, [...given, x]);

const membersOfArity = (arity: number): Record<"curried" | "tupled", (self: FunctionN) => Function1> => ({
  curried: (self) => curry(self, arity),
  tupled: (self) => (tuple) => self(...(tuple as CaseClass).$fields()),
});

export const function2Members = membersOfArity(2);
export const function3Members = membersOfArity(3);
export const function4Members = membersOfArity(4);
