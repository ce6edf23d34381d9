/** Lists the implicit definitions that a search may use: those in scope, and those in the companions of a type's parts. */

import { classParts } from "../model/base-types.ts";
import { attempt, CompileError } from "../model/diagnostics.ts";
import type { ClassSymbol, MemberSymbol } from "../model/symbols.ts";
import type { Typed } from "../model/typed-tree.ts";
import { containsType, dealias, type Type } from "../model/types.ts";
import { enclosingInstance, readObject } from "./references.ts";
import { type Context, lookUpTerm, type Names, scopesOf, valueMembers } from "./scope.ts";

export interface ImplicitCandidate {
  readonly symbol: MemberSymbol;
  readonly receiver?: Typed;
}

function implicitsOf(names: Names): ImplicitCandidate[] {
  const found = attempt(() =>
    names.implicitNames().flatMap((name) => {
      const binding = names.term(name);
      const symbols = (binding?.symbols ?? []).filter((symbol) => symbol.is("implicit")) as MemberSymbol[];
      return symbols.map((symbol) => ({ symbol, receiver: binding?.receiver }));
    }),
  );
  // An import whose own path is being typed, or is wrong, brings nothing.
  return found instanceof CompileError ? [] : found;
}

/** The innermost first. */
export function candidatesInScope(context: Context): ImplicitCandidate[] {
  const seen = new Set<MemberSymbol>();
  return [...scopesOf(context)].flatMap(implicitsOf).filter(({ symbol }) => !seen.has(symbol) && seen.add(symbol));
}

/** Whether a nearer definition has taken the candidate's name. */
export function isShadowed({ symbol }: ImplicitCandidate, context: Context): boolean {
  const visible = lookUpTerm(context, symbol.name)?.symbols;
  return visible !== undefined && !visible.includes(symbol);
}

const companionMembers = new WeakMap<ClassSymbol, ImplicitCandidate[]>();

function candidatesOfObject(objectClass: ClassSymbol, context: Context): ImplicitCandidate[] {
  const { instance, library, owner } = objectClass;
  if (!instance) return [];
  const known = companionMembers.get(objectClass);
  if (known) return known;
  const outer = enclosingInstance(objectClass, context);
  if (owner?.kind === "class" && !outer) return [];
  const found = implicitsOf(valueMembers(() => readObject(instance, outer)));
  if (library) companionMembers.set(objectClass, found);
  return found;
}

export function candidatesInCompanions(types: readonly Type[], context: Context): ImplicitCandidate[] {
  const objects = new Set<ClassSymbol>();
  const visit = (type: Type): boolean =>
    containsType(type, (part) => {
      if (part.kind === "alias" && !part.symbol.abstract) visit(dealias(part));
      if (part.kind !== "class" && part.kind !== "param") return false;
      for (const { symbol, prefix } of classParts(part)) {
        for (const ancestor of symbol.linearization()) if (ancestor.companion) objects.add(ancestor.companion);
        const around = prefix ?? symbol.owner;
        if (around?.kind === "class") objects.add(around);
      }
      return false;
    });
  types.forEach(visit);
  return [...objects].flatMap((objectClass) => candidatesOfObject(objectClass, context));
}

/** Orders items so that one comes before those that it is strictly more specific than; ties keep their order. */
export function mostSpecificFirst<T>(items: readonly T[], isAsSpecific: (a: T, b: T) => boolean): T[] {
  if (items.length < 2) return [...items];
  const beatenBy = (item: T): number =>
    items.filter((other) => other !== item && isAsSpecific(other, item) && !isAsSpecific(item, other)).length;
  return items
    .map((item) => ({ item, rank: beatenBy(item) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}
