/** Nested scopes, and the context in which a piece of code is typed. */
import { findTypeMember } from "../model/base-types.ts";
import { allMembers, findMembers, implicitMemberNames } from "../model/members.ts";
import type {
  ClassSymbol,
  MethodSymbol,
  PackageSymbol,
  SymbolTable,
  TermSymbol,
  TypeSymbol,
  ValueSymbol,
} from "../model/symbols.ts";
import type { Typed } from "../model/typed-tree.ts";
import { intersection, ownType, type Type } from "../model/types.ts";
import { packageNames, packageTable } from "./library.ts";

/** What a name means, with the value that it is a member of, if any. */
export interface TermBinding {
  readonly symbols: readonly TermSymbol[];
  readonly receiver?: Typed;
}

export interface TypeBinding {
  readonly symbol: TypeSymbol;
  readonly receiver?: Typed;
}

/** The names that one block, class body, package or import brings. */
export interface Names {
  term(name: string): TermBinding | undefined;
  type(name: string): TypeBinding | undefined;
  all(space: "terms" | "types"): string[];
  /** The names under which an implicit may be found. */
  implicitNames(): readonly string[];
}

export interface Scope {
  readonly names: Names;
  readonly outer?: Scope;
}

/** What the typing of one statement gathers besides its tree. */
export interface TypingState {
  readonly notes: Set<string>;
  /** Local values whose definitions have not been reached, with the method and the number of classes round their block. */
  readonly pending: Map<ValueSymbol, { readonly method?: MethodSymbol; readonly depth: number }>;
}

export interface Context {
  readonly scope: Scope;
  /** The classes round the code, the innermost first. */
  readonly classes: readonly ClassSymbol[];
  /** The method that a `return` would leave, and whether it declares its result. */
  readonly method?: { readonly symbol: MethodSymbol; readonly declaresResult: boolean };
  /** Inside a function or a by-name argument, which may run after the definitions below it. */
  readonly deferred?: boolean;
  /** The class whose constructor an `extends` clause calls, which may be protected. */
  readonly extending?: ClassSymbol;
  /** How many implicit searches are under way. */
  readonly implicitDepth?: number;
  readonly state: TypingState;
}

export const newTypingState = (): TypingState => ({ notes: new Set(), pending: new Map() });

export const withNames = (context: Context, names: Names): Context => ({
  ...context,
  scope: { names, outer: context.scope },
});

export function* scopesOf(context: Context): Generator<Names> {
  for (let scope: Scope | undefined = context.scope; scope; scope = scope.outer) yield scope.names;
}

export function lookUpTerm(context: Context, name: string): TermBinding | undefined {
  for (let scope: Scope | undefined = context.scope; scope; scope = scope.outer) {
    const found = scope.names.term(name);
    if (found) return found;
  }
  return undefined;
}

export function lookUpType(context: Context, name: string): TypeBinding | undefined {
  for (let scope: Scope | undefined = context.scope; scope; scope = scope.outer) {
    const found = scope.names.type(name);
    if (found) return found;
  }
  return undefined;
}

function namesIn(tableFor: (name: string) => SymbolTable): Pick<Names, "term" | "type"> {
  return {
    term: (name) => {
      const symbols = tableFor(name).terms.get(name);
      return symbols && { symbols };
    },
    type: (name) => {
      const symbol = tableFor(name).types.get(name);
      return symbol && { symbol };
    },
  };
}

export function tableNames(table: SymbolTable): Names {
  return {
    ...namesIn(() => table),
    all: (space) => [...table[space].keys()],
    implicitNames: () => table.implicitNames(),
  };
}

export function packageMembers(symbol: PackageSymbol): Names {
  return { ...namesIn((name) => packageTable(symbol, name)), all: () => packageNames(symbol), implicitNames: () => [] };
}

/** The members of a value. `receiver` is asked for late, because a class's parents are named before its type is known. */
export function valueMembers(receiver: () => Typed): Names {
  let implicits: readonly string[] | undefined;
  return {
    term: (name) => {
      const value = receiver();
      const symbols = findMembers(value.type, name);
      return symbols.length > 0 ? { symbols, receiver: value } : undefined;
    },
    type: (name) => {
      const value = receiver();
      const symbol = findTypeMember(value.type, name);
      return symbol && { symbol, receiver: value };
    },
    all: (space) => (space === "terms" ? allMembers(receiver().type).map((member) => member.name) : []),
    implicitNames: () => {
      implicits ??= implicitMemberNames(receiver().type);
      return implicits;
    },
  };
}

export function thisValue(symbol: ClassSymbol): Typed {
  const self = symbol.selfType();
  const underlying: Type = self ? intersection([ownType(symbol), self]) : ownType(symbol);
  return { kind: "this", symbol, type: { kind: "singleton", underlying } };
}
