/** Whether one type conforms to another. Asking about a type variable records a bound on it. */
import { baseType, derivesFrom, upperBound } from "./base-types.ts";
import { ANY, ANY_VAL, NOTHING, NULL, numberName, widensTo } from "./builtins.ts";
import type { TypeParamSymbol } from "./symbols.ts";
import { type ClassType, dealias, type Type, type TypeVariable, widen } from "./types.ts";

let lastSerial = 0;
const trail: { readonly variable: TypeVariable; readonly undo: () => void }[] = [];

export function newVariable(param: TypeParamSymbol): TypeVariable {
  return { kind: "variable", serial: ++lastSerial, param, lower: [], weakLower: [], upper: [] };
}

export function forgetTrail(): void {
  trail.length = 0;
}

export function setSolution(variable: TypeVariable, solution: Type): void {
  variable.solution = solution;
  trail.push({ variable, undo: () => (variable.solution = undefined) });
}

/** Runs `work`, and takes back what it recorded on the variables that existed before, unless `keep` accepts its result. */
function tentatively<T>(work: () => T, keep: (result: T) => boolean): T {
  const [mark, newest] = [trail.length, lastSerial];
  const result = work();
  if (keep(result)) return result;
  for (const { variable, undo } of trail.splice(mark).reverse()) if (variable.serial <= newest) undo();
  return result;
}

/** Keeps what `work` recorded only if it succeeds. */
export const keepIf = <T>(work: () => T): T => tentatively(work, Boolean);
/** Keeps nothing that `work` recorded. */
export const probe = <T>(work: () => T): T => tentatively(work, () => false);

export const conforms = (type: Type, bound: Type): boolean => keepIf(() => isSubtype(type, bound));

export const isSameType = (a: Type, b: Type): boolean => keepIf(() => isSubtype(a, b) && isSubtype(b, a));

/** As `conforms`, but an Int also does for a Double. */
export function conformsWeakly(type: Type, bound: Type): boolean {
  const [from, target] = [numberName(type), dealias(bound)];
  if (from && target.kind === "variable") {
    return keepIf(
      () => !record(target, target.weakLower, widen(type)) || target.upper.every((u) => conformsWeakly(type, u)),
    );
  }
  const to = numberName(bound);
  return from && to ? widensTo(from, to) : conforms(type, bound);
}

/** Adds a bound, and says whether it is new. An F-bound leads back to the bound that is being checked. */
function record(variable: TypeVariable, bounds: Type[], bound: Type): boolean {
  if (bounds.some((known) => isIdentical(known, bound))) return false;
  bounds.push(bound);
  trail.push({ variable, undo: () => bounds.pop() });
  return true;
}

function isIdentical(a: Type, b: Type): boolean {
  if (a === b) return true;
  if (a.kind === "param" && b.kind === "param") return a.symbol === b.symbol;
  if ((a.kind !== "class" && a.kind !== "alias") || b.kind !== a.kind || a.symbol !== b.symbol) return false;
  return a.args.every((arg, i) => isIdentical(arg, b.args[i]));
}

function isSubtype(given: Type, wanted: Type): boolean {
  if (given === wanted) return true;
  const [type, bound] = [dealias(given), dealias(wanted)];
  if (type === bound || type.kind === "unknown" || bound.kind === "unknown") return true;
  if (type.kind === "class" && type.symbol === NOTHING.symbol) return true;
  if (bound.kind === "class" && bound.symbol === ANY.symbol && type.kind !== "variable") return true;
  if (type.kind === "variable" || bound.kind === "variable") return constrain(given, type, wanted, bound);
  if (bound.kind === "intersection") return bound.parts.every((part) => isSubtype(type, part));
  if (bound.kind === "wildcard") return !bound.upper || isSubtype(type, bound.upper);
  if (type.kind === "intersection") return type.parts.some((part) => conforms(part, bound));
  if (bound.kind === "singleton") {
    // `this.type` is taken as the class itself, so that a subclass's `this` does for its parent's.
    if (!bound.symbol) return isSubtype(type, bound.underlying);
    return type.kind === "singleton" ? type.symbol === bound.symbol : false;
  }
  if (bound.kind !== "class") {
    if (type.kind === bound.kind && type.symbol === bound.symbol) return true;
    const lower = bound.kind === "param" ? bound.symbol.bounds().lower : undefined;
    if (lower && conforms(type, lower)) return true;
    return type.kind !== "class" && isSubtype(upperBound(type), bound);
  }
  if (type.kind === "class" && type.symbol === NULL.symbol) {
    return bound.symbol !== NOTHING.symbol && !derivesFrom(bound, ANY_VAL.symbol);
  }
  const base = baseType(type, bound.symbol);
  return base !== undefined && argumentsConform(base, bound);
}

/** The bounds keep the types as they were written, so that an inferred type still shows its alias. */
function constrain(given: Type, type: Type, wanted: Type, bound: Type): boolean {
  if (bound.kind === "variable" && record(bound, bound.lower, widen(given))) {
    if (![...bound.upper].every((upper) => isSubtype(given, upper))) return false;
  }
  if (type.kind === "variable" && record(type, type.upper, wanted)) {
    if (![...type.lower].every((lower) => isSubtype(lower, wanted))) return false;
    return [...type.weakLower].every((lower) => conformsWeakly(lower, wanted));
  }
  return true;
}

function argumentsConform(type: ClassType, bound: ClassType): boolean {
  return bound.args.every((wanted, i) => {
    const given = type.args[i];
    if (wanted.kind === "wildcard") {
      return (!wanted.upper || isSubtype(given, wanted.upper)) && (!wanted.lower || isSubtype(wanted.lower, given));
    }
    const { variance } = bound.symbol.typeParams[i];
    if (given.kind === "wildcard" && variance === 0) return isSubtype(upperBound(given), wanted);
    return (variance < 0 || isSubtype(given, wanted)) && (variance > 0 || isSubtype(wanted, given));
  });
}
