/** Enters the definitions of a block, class body or package as symbols whose types and bodies are worked out late. */
import type {
  Definition,
  MethodDefinition,
  Span,
  Statement,
  TypeDefinition,
  ValueDefinition,
} from "../../../grammar/scala/syntax/tree.ts";
import { ANY } from "../model/builtins.ts";
import { fail } from "../model/diagnostics.ts";
import { lazy } from "../model/lazy.ts";
import {
  AliasSymbol,
  type ClassSymbol,
  type Declaration,
  MethodSymbol,
  type SymbolTable,
  type TermSymbol,
  type TypeSymbol,
  ValueSymbol,
} from "../model/symbols.ts";
import type { TypedStatement } from "../model/typed-tree.ts";
import { dealias, ownType, UNKNOWN, widen } from "../model/types.ts";
import { enterClass } from "./class-symbols.ts";
import { checkOverride, inheritedResult, typeMethod } from "./definition-bodies.ts";
import { typeExpression } from "./expressions.ts";
import { checkImport, withImport } from "./imports.ts";
import { enterParams, withEvidence } from "./parameter-symbols.ts";
import { expandPatternDefinition } from "./pattern-definitions.ts";
import { resolveReference } from "./references.ts";
import type { Context } from "./scope.ts";
import { enterTypeParams, resolveType } from "./type-trees.ts";

/** Where definitions go. */
export interface DefinitionSite extends Pick<Declaration, "owner" | "library" | "statement"> {
  readonly table: SymbolTable;
  /** Collects `def this`, in a class body. */
  readonly constructors?: MethodSymbol[];
}

export interface EnteredStatement {
  readonly tree: Statement;
  /** What the statement sees: the definitions of its block, and the imports above it. */
  readonly context: Context;
  readonly symbol?: TermSymbol | TypeSymbol;
  /** Types the statement. A declaration or an import gives no code. */
  typed(): TypedStatement[];
}

export function declarationOf(
  tree: Definition & { name: string },
  { owner, library, statement }: DefinitionSite,
): Declaration {
  return {
    name: tree.name,
    modifiers: tree.modifiers,
    annotations: tree.annotations,
    doc: tree.doc,
    owner,
    library,
    statement,
  };
}

export function define(symbol: TermSymbol | TypeSymbol, span: Span, { table, library }: DefinitionSite): void {
  const isType = symbol.kind === "class" || symbol.kind === "alias";
  const others = isType ? [table.types.get(symbol.name)] : (table.termsNamed(symbol.name) ?? []);
  const isOverload = (other: TermSymbol | TypeSymbol): boolean =>
    symbol.kind === "method"
      ? other.kind === "method" || !!symbol.constructs || !!symbol.owner
      : other.kind === "method" && (!!other.constructs || !!symbol.owner);
  if (!library && others.some((other) => other && !isOverload(other))) {
    fail(
      span,
      `${symbol.name} is already defined here`,
      "Give it another name, or make the first one a var and assign to it.",
    );
  }
  table.add(symbol);
}

/** `context` already sees `place.table`. Also gives the context after the last import. */
export function enterStatements(
  statements: readonly Statement[],
  start: Context,
  place: DefinitionSite,
): { entered: EnteredStatement[]; context: Context } {
  let context = start;
  const expanded = statements.flatMap(expand);
  const entered = expanded.map((tree): EnteredStatement => {
    const here = context;
    if (tree.kind === "Import") context = withImport(here, tree, place.table);
    return { tree, context: here, ...enter(tree, here, place, expanded) };
  });
  return { entered, context };
}

function expand(tree: Statement): Statement[] {
  if (tree.kind === "PatternDefinition") return expandPatternDefinition(tree);
  // A session has no packages: a package clause only says where the author kept the file.
  return tree.kind === "Package" ? (tree.body ?? []).flatMap(expand) : [tree];
}

type Entry = Pick<EnteredStatement, "symbol" | "typed">;

function enter(tree: Statement, context: Context, place: DefinitionSite, siblings: readonly Statement[]): Entry {
  switch (tree.kind) {
    case "ValueDefinition":
      return enterValue(tree, context, place);
    case "MethodDefinition":
      return enterMethod(tree, context, place);
    case "TypeDefinition":
      return enterAlias(tree, context, place);
    case "ClassDefinition":
      return enterClass(tree, context, place, siblings);
    case "Import":
      return {
        typed: () => {
          checkImport(tree, context);
          return [];
        },
      };
    case "PatternDefinition":
    case "Package":
      throw new Error(`${tree.kind} was not expanded`);
    default:
      return { typed: () => [typeExpression(tree, context, UNKNOWN)] };
  }
}

function isAbstract(tree: ValueDefinition | MethodDefinition, hasBody: boolean, place: DefinitionSite): boolean {
  if (place.library) return tree.annotations.some(({ name }) => name === "abstract");
  if (!hasBody && !place.owner)
    fail(tree, `${tree.name} needs a body: only a member of a class or trait can be left undefined`);
  return !hasBody;
}

function enterValue(tree: ValueDefinition, outer: Context, place: DefinitionSite): Entry {
  // A lazy value has no method to return from.
  const context = tree.modifiers.includes("lazy") ? { ...outer, method: undefined, deferred: true } : outer;
  const { type: written, value: body } = tree;
  const value = lazy(
    () => body && typeExpression(body, context, written ? symbol.type() : (inheritedResult(symbol) ?? UNKNOWN)),
  );
  const type = lazy(
    () => {
      if (written) return resolveType(written, context);
      const inferred = value()?.type ?? fail(tree, `${tree.name} needs a type or a value`);
      return tree.mutable || !place.statement || body?.kind === "Identifier" ? widen(inferred) : inferred;
    },
    () =>
      inheritedResult(symbol) ??
      fail(
        tree,
        `${tree.name} is defined in terms of itself`,
        "Give the new value another name, or write its type if the recursion is meant.",
      ),
  );
  const symbol: ValueSymbol = new ValueSymbol(declarationOf(tree, place), type);
  symbol.mutable = tree.mutable;
  symbol.abstract = isAbstract(tree, body !== undefined || tree.zeroed === true, place);
  if (place.library && body && !written) symbol.aliasOf = lazy(() => resolveReference(body, context));
  define(symbol, tree, place);
  const typed = (): TypedStatement[] => {
    symbol.type();
    checkOverride(symbol, tree);
    return symbol.abstract ? [] : [{ kind: "valueDefinition", symbol, value: value() }];
  };
  return { symbol, typed };
}

function enterMethod(tree: MethodDefinition, outer: Context, place: DefinitionSite): Entry {
  const constructed = tree.name === "this" ? (place.owner as ClassSymbol | undefined) : undefined;
  const header = lazy(() => {
    const { params: typeParams, context } = enterTypeParams(tree.typeParams, outer);
    const paramLists = enterParams(withEvidence(tree.paramLists, tree.typeParams), context);
    return { typeParams: constructed?.typeParams ?? typeParams, paramLists, context };
  });
  const definition = lazy(() => typeMethod(symbol, tree, header().context));
  const result = lazy(
    () => {
      if (constructed) return ownType(constructed);
      if (tree.result) return resolveType(tree.result, header().context);
      return tree.body ? widen(definition().body.type) : fail(tree, `${tree.name} needs a result type`);
    },
    () =>
      inheritedResult(symbol) ??
      fail(
        tree,
        `${tree.name} calls itself, so it needs a result type`,
        `Write it after the parameters: def ${tree.name}(...): Int = ...`,
      ),
  );
  const symbol: MethodSymbol = new MethodSymbol(declarationOf(tree, place), header, result);
  symbol.abstract = isAbstract(tree, tree.body !== undefined, place);
  if (tree.name === "this") {
    if (!place.constructors) fail(tree, "only a class can have a constructor");
    symbol.constructs = symbol;
    place.constructors.push(symbol);
  } else {
    define(symbol, tree, place);
  }
  const typed = (): TypedStatement[] => {
    for (const param of symbol.params) param.type();
    symbol.result();
    checkOverride(symbol, tree);
    return symbol.abstract ? [] : [definition()];
  };
  return { symbol, typed };
}

function enterAlias(tree: TypeDefinition, outer: Context, place: DefinitionSite): Entry {
  const { params, context } = enterTypeParams(tree.typeParams, outer);
  const written = tree.alias ?? tree.upper;
  const target = lazy(
    () => {
      const type = written ? resolveType(written, context) : ANY;
      if (!place.library) dealias(type);
      return type;
    },
    () => fail(tree, `the type ${tree.name} is defined in terms of itself`),
  );
  const symbol = new AliasSymbol(declarationOf(tree, place), params, target);
  symbol.abstract = !tree.alias;
  define(symbol, tree, place);
  const typed = (): TypedStatement[] => {
    target();
    return [];
  };
  return { symbol, typed };
}
