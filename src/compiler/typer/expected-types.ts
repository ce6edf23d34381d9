/** What an argument is expected to be while the method's type arguments are still being inferred. */
import type { Expression } from "../../../grammar/scala/syntax/tree.ts";
import { asFunction } from "../model/builtins.ts";
import { lowerSolution, upperSolution, withoutVariables } from "../model/inference.ts";
import {
  asClassType,
  type ClassType,
  dealias,
  isFullyDefined,
  mapType,
  settle,
  type Type,
  UNKNOWN,
} from "../model/types.ts";

/** A FunctionN or a PartialFunction: its last type argument is the result. */
export function asFunctionLike(type: Type): ClassType | undefined {
  const exact = asClassType(type);
  return exact && (asFunction(exact) || exact.symbol.fullName === "scala.PartialFunction") ? exact : undefined;
}

/** An upper bound stands in for its variable only where a narrower type would do as well. */
function widestAllowed(type: Type): Type {
  const plain = dealias(type);
  if (plain.kind === "variable") return upperSolution(plain) ?? UNKNOWN;
  if (plain.kind !== "class") return withoutVariables(type);
  const args = plain.args.map((arg, i) =>
    plain.symbol.typeParams[i].variance > 0 ? widestAllowed(arg) : withoutVariables(arg),
  );
  return { ...plain, args };
}

export function expectation(type: Type): Type {
  if (isFullyDefined(type)) return settle(type);
  const fn = asFunctionLike(type);
  if (!fn) return widestAllowed(type);
  const input = (param: Type): Type =>
    mapType(param, (part) =>
      part.kind === "variable" ? (lowerSolution(part) ?? upperSolution(part) ?? UNKNOWN) : undefined,
    );
  return { ...fn, args: [...fn.args.slice(0, -1).map(input), expectation(fn.args[fn.args.length - 1])] };
}

/** The number of parameters of a function literal, with "any" for `{ case ... }`. */
export function literalArity(tree: Expression): number | "any" | undefined {
  if (tree.kind === "Parenthesized") return literalArity(tree.inner);
  if (tree.kind === "Block" && tree.statements.length > 0) return literalArity(tree.statements.at(-1) as Expression);
  if (tree.kind === "Cases") return "any";
  return tree.kind === "Lambda" ? tree.params.length : undefined;
}
