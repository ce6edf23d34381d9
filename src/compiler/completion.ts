/** What can be named at a cursor in unfinished code. Nothing is run. */
import { parse } from "../../grammar/scala/parse.ts";
import type { Statement } from "../../grammar/scala/syntax/tree.ts";
import { attempt } from "./model/diagnostics.ts";
import { forgetUnfinished } from "./model/lazy.ts";
import { allMembers, findMembers } from "./model/members.ts";
import { type MemberSymbol, SymbolTable, type TermSymbol, type TypeSymbol } from "./model/symbols.ts";
import type { Typed } from "./model/typed-tree.ts";
import type { Type } from "./model/types.ts";
import { CURSOR, CursorReached } from "./typer/cursor.ts";
import { typesReachedByViews } from "./typer/implicit-conversions.ts";
import { enterStatements } from "./typer/namer.ts";
import { membersOf } from "./typer/references.ts";
import { type Context, type Names, newTypingState, scopesOf, tableNames, withNames } from "./typer/scope.ts";
import { isAccessible } from "./typer/selection.ts";

export interface VisibleNames {
  /** The value before the dot, if there is one. */
  readonly receiver?: Typed;
  names(): string[];
  meanings(name: string): { readonly symbol: TermSymbol | TypeSymbol; readonly seenFrom?: Type }[];
}

/** Types statements only for their definitions: those with mistakes are passed over. */
export function declare(statements: readonly Statement[], outer: Context): Context {
  forgetUnfinished();
  const table = new SymbolTable();
  const { entered, context } = enterStatements(
    statements,
    withNames({ ...outer, state: newTypingState() }, tableNames(table)),
    { table },
  );
  for (const entry of entered) attempt(() => entry.typed());
  return context;
}

function inScopes(scopes: readonly Names[], space: CursorReached["space"]): VisibleNames {
  const spaces = space === "both" ? (["terms", "types"] as const) : [space];
  return {
    names: () => scopes.flatMap((names) => spaces.flatMap((each) => orNone(() => names.all(each)))),
    meanings(name) {
      for (const names of scopes) {
        const [term, type] = [
          space === "types" ? undefined : orNone(() => [names.term(name)])[0],
          space === "terms" ? undefined : orNone(() => [names.type(name)])[0],
        ];
        const symbols = [...(type ? [type.symbol] : []), ...(term?.symbols ?? [])];
        if (symbols.length > 0) return symbols.map((symbol) => ({ symbol, seenFrom: term?.receiver?.type }));
      }
      return [];
    },
  };
}

function orNone<T>(list: () => T[]): T[] {
  const found = attempt(list);
  return Array.isArray(found) ? found : [];
}

function ofValue(receiver: Typed, context: Context): VisibleNames {
  const types = [receiver.type, ...typesReachedByViews(receiver, context)];
  const isOpen = (member: MemberSymbol): boolean => isAccessible(member, receiver, context);
  return {
    receiver,
    names: () =>
      types.flatMap((type) =>
        allMembers(type)
          .filter(isOpen)
          .map(({ name }) => name),
      ),
    meanings(name) {
      const seenFrom = types.find((type) => findMembers(type, name).length > 0);
      return seenFrom ? findMembers(seenFrom, name).map((symbol) => ({ symbol, seenFrom })) : [];
    },
  };
}

/** `before` is one statement up to the cursor, and each of `endings` a way to finish it. */
export function visibleAt(before: string, endings: readonly string[], context: Context): VisibleNames | undefined {
  const parsed = endings.map((ending) => parse(before + CURSOR + ending)).find(({ problems }) => problems.length === 0);
  try {
    if (parsed) attempt(() => declare(parsed.statements, context));
    return undefined;
  } catch (reached) {
    if (!(reached instanceof CursorReached)) throw reached;
    forgetUnfinished();
    const { qualifier, space, context: there } = reached;
    if (!qualifier) return inScopes([...scopesOf(there ?? context)], space);
    return qualifier.kind !== "package" && there ? ofValue(qualifier, there) : inScopes([membersOf(qualifier)], space);
  }
}
