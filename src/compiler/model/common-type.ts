/** The least type above several types, and the greatest below them. */
import { baseType, classParts, derivesFrom } from "./base-types.ts";
import { ANY, isExactly, NOTHING, NUMBERS, numberName, scalaPackage, widestNumber } from "./builtins.ts";
import { conforms, isSameType } from "./subtyping.ts";
import type { ClassSymbol } from "./symbols.ts";
import { type ClassType, classType, intersection, type Type, widen } from "./types.ts";

/** Recursive ancestors such as `Ordered[A]` would make the exact answer infinite. */
const MAX_DEPTH = 3;

export function leastUpperBound(given: readonly Type[], depth = 0): Type {
  let types: Type[] = [];
  for (const type of given.map(widen)) {
    if (types.some((kept) => conforms(type, kept))) continue;
    types = [...types.filter((kept) => !conforms(kept, type)), type];
  }
  if (types.length <= 1) return types[0] ?? NOTHING;
  if (depth >= MAX_DEPTH) return ANY;
  const ancestors = new Set(classParts(types[0]).flatMap((part) => part.symbol.linearization()));
  const shared = [...ancestors].filter((ancestor) => types.every((type) => derivesFrom(type, ancestor)));
  const nearest = shared.filter(
    (ancestor) => !shared.some((other) => other !== ancestor && other.derivesFrom(ancestor)),
  );
  const ordered = nearest.toSorted((a, b) => printRank(a) - printRank(b));
  return intersection(ordered.map((ancestor) => mergeArguments(types, ancestor, depth)));
}

/** Scala prints `Product with Serializable with Shape`. */
function printRank(symbol: ClassSymbol): number {
  const rank = symbol.owner === scalaPackage ? ["Product", "Serializable"].indexOf(symbol.name) : -1;
  return rank < 0 ? 2 : rank;
}

function mergeArguments(types: readonly Type[], ancestor: ClassSymbol, depth: number): ClassType {
  const bases = types.map((type) => baseType(type, ancestor) as ClassType);
  const args = ancestor.typeParams.map(({ variance }, i): Type => {
    const options = bases.map((base) => base.args[i]);
    if (options.every((option) => isSameType(option, options[0]))) return options[0];
    if (variance < 0) return greatestLowerBound(options);
    const upper = leastUpperBound(options, depth + 1);
    return variance > 0 ? upper : { kind: "wildcard", upper: isExactly(upper, ANY) ? undefined : upper };
  });
  return classType(ancestor, args);
}

/** As `leastUpperBound`, but numbers meet at the widest of them. */
export function weakUpperBound(types: readonly Type[]): Type {
  const names = types.filter((type) => !isExactly(type, NOTHING)).map(numberName);
  if (new Set(names).size > 1 && names.every((name) => name !== undefined)) return NUMBERS[widestNumber(names)];
  return leastUpperBound(types);
}

export function greatestLowerBound(given: readonly Type[]): Type {
  let types: Type[] = [];
  for (const type of given) {
    if (types.some((kept) => conforms(kept, type))) continue;
    types = [...types.filter((kept) => !conforms(type, kept)), type];
  }
  return types.length === 0 ? ANY : intersection(types);
}
