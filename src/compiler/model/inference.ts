/** Makes type variables for a generic definition, and solves them from the bounds that they have gathered. */
import { seenFrom } from "./base-types.ts";
import { ANY, isExactly, NOTHING, numberName } from "./builtins.ts";
import { greatestLowerBound, leastUpperBound, weakUpperBound } from "./common-type.ts";
import { conforms, newVariable, setSolution } from "./subtyping.ts";
import type { TypeParamSymbol } from "./symbols.ts";
import { containsType, isFullyDefined, mapType, settle, type Type, type TypeVariable, UNKNOWN } from "./types.ts";

export function instantiate(params: readonly TypeParamSymbol[], receiver?: Type): TypeVariable[] {
  const variables = params.map(newVariable);
  for (const variable of variables) {
    const { lower, upper } = variable.param.bounds();
    if (lower) conforms(seenFrom(lower, receiver, params, variables), variable);
    if (upper) conforms(variable, seenFrom(upper, receiver, params, variables));
  }
  return variables;
}

const usable = (bounds: readonly Type[]): Type[] => bounds.filter(isFullyDefined).map(settle);

/** The least type that the variable's lower bounds allow, if they say anything. */
export function lowerSolution(variable: TypeVariable): Type | undefined {
  const strict = usable(variable.lower).filter((bound) => !isExactly(bound, NOTHING));
  const all = [...strict, ...variable.weakLower];
  if (all.length === 0) return undefined;
  const upper = usable(variable.upper);
  const wantedNumber = upper.find(numberName);
  if (wantedNumber && strict.length === 0) return wantedNumber;
  if (strict.length > 0 || upper.length > 0) {
    // An invariant position fixes the variable: `Array[Double]` for T leaves an Int argument to be widened.
    const exact = strict.find((bound) => upper.some((limit) => conforms(limit, bound)));
    if (exact) return exact;
    const joined = leastUpperBound(all);
    return upper.every((limit) => conforms(joined, limit)) ? joined : greatestLowerBound(upper);
  }
  return weakUpperBound(all);
}

export function upperSolution(variable: TypeVariable): Type | undefined {
  const bounds = usable(variable.upper);
  return bounds.length === 0 ? undefined : greatestLowerBound(bounds);
}

/** Solves the variable if `choose` has an answer for it, and passes the answer on to the variables in its bounds. */
export function solveBy(variable: TypeVariable, choose: (variable: TypeVariable) => Type | undefined): void {
  const solution = variable.solution ? undefined : choose(variable);
  if (!solution) return;
  setSolution(variable, solution);
  for (const upper of variable.upper) if (!isFullyDefined(upper)) conforms(solution, upper);
}

/** Solves every variable that is left. One about which nothing is known becomes Nothing, as in Scala. */
export function solveAll(variables: readonly TypeVariable[]): void {
  for (const variable of variables) solveBy(variable, lowerSolution);
  for (const variable of variables) solveBy(variable, (open) => lowerSolution(open) ?? upperSolution(open) ?? NOTHING);
}

/** For patterns, where a type argument about which nothing is known could be anything. */
export function solveWidely(variables: readonly TypeVariable[]): void {
  for (const variable of variables) solveBy(variable, (open) => lowerSolution(open) ?? upperSolution(open) ?? ANY);
}

export function variablesIn(type: Type): TypeVariable[] {
  const found = new Set<TypeVariable>();
  containsType(type, (part) => {
    if (part.kind === "variable") found.add(part);
    return false;
  });
  return [...found];
}

/** The type as an expectation: what is still open in it matches anything. */
export const withoutVariables = (type: Type): Type =>
  mapType(type, (part) => (part.kind === "variable" ? UNKNOWN : undefined));
