/** Symbols for the parameters of a method or constructor. */
import type { Param, ParamList as ParamListTree, TypeParam, TypeTree } from "../../../grammar/scala/syntax/tree.ts";
import { fail } from "../model/diagnostics.ts";
import { lazy } from "../model/lazy.ts";
import { type ParamList, SymbolTable, type TermSymbol, type TypeSymbol, ValueSymbol } from "../model/symbols.ts";
import { type Context, tableNames, withNames } from "./scope.ts";
import { resolveType } from "./type-trees.ts";

/** The lists as written, with an implicit parameter added for each context bound (`T: Ordering`) and view bound. */
export function withEvidence(
  lists: readonly ParamListTree[],
  typeParams: readonly TypeParam[],
): readonly ParamListTree[] {
  const types = typeParams.flatMap((param): TypeTree[] => {
    const span = { start: param.start, end: param.end };
    const self: TypeTree = { ...span, kind: "TypeName", path: [param.name] };
    const views = param.viewBounds.map(
      (result): TypeTree => ({ ...span, kind: "TypeFunction", params: [self], result }),
    );
    const contexts = param.contextBounds.map((base): TypeTree => {
      if (base.kind !== "TypeName") fail(base, "a context bound names a class that takes one type parameter");
      return { ...span, kind: "TypeApplied", base, args: [self] };
    });
    return [...views, ...contexts];
  });
  if (types.length === 0) return lists;
  const evidence = types.map(
    (type, i): Param => ({
      kind: "Param",
      start: type.start,
      end: type.end,
      name: `evidence$${i + 1}`,
      type,
      modifiers: [],
      annotations: [],
    }),
  );
  const declared = lists.find((list) => list.implicit)?.params ?? [];
  return [...lists.filter((list) => !list.implicit), { params: [...evidence, ...declared], implicit: true }];
}

function paramSymbol(tree: Param, implicit: boolean, context: Context): ValueSymbol {
  const { type } = tree;
  const inner = type.kind === "TypeByName" ? type.result : type.kind === "TypeRepeated" ? type.element : type;
  const symbol = new ValueSymbol(
    { name: tree.name, modifiers: implicit ? ["implicit"] : [] },
    lazy(() => resolveType(inner, context)),
  );
  symbol.passing = type.kind === "TypeByName" ? "name" : type.kind === "TypeRepeated" ? "repeated" : "value";
  symbol.default = tree.default;
  return symbol;
}

export function enterParams(lists: readonly ParamListTree[], context: Context): ParamList[] {
  const names = new Set<string>();
  for (const param of lists.flatMap((list) => list.params)) {
    if (names.has(param.name)) fail(param, `there is already a parameter named ${param.name}`);
    names.add(param.name);
  }
  return lists.map(({ params, implicit }) => ({
    params: params.map((param) => paramSymbol(param, implicit, context)),
    implicit,
  }));
}

export function withSymbols(context: Context, symbols: readonly (TermSymbol | TypeSymbol)[]): Context {
  if (symbols.length === 0) return context;
  const table = new SymbolTable();
  for (const symbol of symbols) table.add(symbol);
  return withNames(context, tableNames(table));
}
