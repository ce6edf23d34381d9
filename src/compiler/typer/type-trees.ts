/** Resolves types as they are written. */
import type { Span, TypeName, TypeParam, TypeTree } from "../../../grammar/scala/syntax/tree.ts";
import { findTypeMember, seenFrom } from "../model/base-types.ts";
import { ANY_REF, functionType, MAX_ARITY } from "../model/builtins.ts";
import { fail, plural, refuse } from "../model/diagnostics.ts";
import { lazy } from "../model/lazy.ts";
import { type ClassSymbol, SymbolTable, TypeParamSymbol } from "../model/symbols.ts";
import { classType, intersection, ownType, paramType, type Type, widen } from "../model/types.ts";
import { libraryType } from "./library.ts";
import { missingMember, missingName } from "./not-found-errors.ts";
import { checkUsable, membersOf, qualifierValue, resolvePath, singletonOf } from "./references.ts";
import { type Context, lookUpTerm, lookUpType, type TypeBinding, tableNames, withNames } from "./scope.ts";
import { quotedType } from "./typed-splices.ts";

export function checkArity(count: number, span: Span, what: string): void {
  if (count > MAX_ARITY) fail(span, `a ${what} can have at most ${MAX_ARITY} elements, and this one has ${count}`);
}

export function resolveTypeName(tree: TypeName, context: Context): TypeBinding {
  const name = tree.path[tree.path.length - 1];
  const prefix = tree.path.slice(0, -1);
  if (prefix.length === 0) return lookUpType(context, name) ?? missingName(name, "types", tree, context);
  const projected =
    prefix.length === 1 && !lookUpTerm(context, prefix[0]) ? lookUpType(context, prefix[0])?.symbol : undefined;
  const inner = projected?.kind === "class" ? findTypeMember(ownType(projected), name) : undefined;
  if (inner) return { symbol: inner };
  const qualifier = resolvePath(prefix, tree, context);
  return membersOf(qualifier).type(name) ?? missingMember(qualifier, name, tree);
}

/** A named type with these arguments. Without arguments, a generic class keeps none, for `new` and patterns to infer. */
export function applyTypeName({ symbol, receiver }: TypeBinding, args: readonly Type[]): Type {
  if (symbol.kind === "typeParam") return paramType(symbol);
  const type: Type = symbol.kind === "class" ? classType(symbol, args) : { kind: "alias", symbol, args };
  // Inside its class a type member stays open, to be looked up again on each receiver.
  if (!receiver || (receiver.kind === "this" && !receiver.symbol.instance)) return type;
  const open: Type = { ...type, args: symbol.typeParams.slice(0, args.length).map(paramType) };
  return seenFrom(open, receiver.type, symbol.typeParams, args);
}

function namedType(tree: TypeName, argTrees: readonly TypeTree[], context: Context): Type {
  const known = quotedType(tree);
  if (known) return known;
  const binding = resolveTypeName(tree, context);
  const { symbol } = binding;
  checkUsable(symbol, tree, context);
  const wanted = symbol.kind === "typeParam" ? [] : symbol.typeParams;
  if (wanted.length !== argTrees.length) {
    const example =
      wanted.length > 0 ? `Write it as ${symbol.name}[${wanted.map(({ name }) => name).join(", ")}].` : undefined;
    fail(
      tree,
      `${symbol.name} takes ${plural(wanted.length, "type parameter")}, but is given ${argTrees.length}`,
      example,
    );
  }
  return applyTypeName(
    binding,
    argTrees.map((arg) => resolveType(arg, context)),
  );
}

export function resolveType(tree: TypeTree, context: Context): Type {
  const resolve = (part: TypeTree): Type => resolveType(part, context);
  switch (tree.kind) {
    case "TypeName":
      return namedType(tree, [], context);
    case "TypeApplied":
      return namedType(tree.base, tree.args, context);
    case "TypeFunction":
      checkArity(tree.params.length, tree, "function");
      if (tree.params.some(({ kind }) => kind === "TypeByName"))
        refuse(tree, "a function type with a by-name parameter");
      return functionType(tree.params.map(resolve), resolve(tree.result));
    case "TypeTuple":
      checkArity(tree.elements.length, tree, "tuple");
      return libraryType(`scala.Tuple${tree.elements.length}`, ...tree.elements.map(resolve));
    case "TypeSingleton": {
      const value = qualifierValue(resolvePath(tree.path, tree, context), tree);
      return value.kind === "this" ? { kind: "singleton", underlying: widen(value.type) } : singletonOf(value);
    }
    case "TypeCompound":
      if (tree.refinement?.length) refuse(tree, "a structural type", "Declare a trait with these members instead.");
      return tree.parts.length === 0 ? ANY_REF : intersection(tree.parts.map(resolve));
    case "TypeWildcard":
      return { kind: "wildcard", lower: tree.lower && resolve(tree.lower), upper: tree.upper && resolve(tree.upper) };
    case "TypeByName":
    case "TypeRepeated":
      return fail(tree, "only a parameter can have this type");
  }
}

/** Symbols for a definition's type parameters, and the context in which they are visible. */
export function enterTypeParams(
  trees: readonly TypeParam[],
  outer: Context,
  owner?: ClassSymbol,
): { params: TypeParamSymbol[]; context: Context } {
  if (trees.length === 0) return { params: [], context: outer };
  const table = new SymbolTable();
  const context = withNames(outer, tableNames(table));
  const params = trees.map((tree) => {
    if (tree.params.length > 0) refuse(tree, `a higher-kinded type parameter (${tree.name}[_])`);
    const bounds = lazy(
      () => {
        const [lower, upper] = [tree.lower, tree.upper].map((bound) => bound && resolveType(bound, context));
        for (const bound of [lower, upper]) if (bound?.kind === "param") bound.symbol.bounds();
        return { lower, upper };
      },
      () => fail(tree, `the bounds of ${tree.name} lead back to itself`),
    );
    const symbol = new TypeParamSymbol({ name: tree.name, owner }, tree.variance, bounds);
    table.add(symbol);
    return symbol;
  });
  return { params, context };
}
