/** What the names in a part of a statement mean. */

import type { Name, Term, Window } from "../../../grammar/sql/syntax/tree.ts";
import type { Scope } from "../../compiler/typer/scope.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { sameName } from "../expressions/attribute.ts";
import type { Expression } from "../expressions/expression.ts";
import type { Plan } from "../plan/written.ts";

export type Resolver = (parts: Name) => Expression | undefined;

export interface Context {
  readonly parameters?: ReadonlyMap<string, Expression>;
  /** The tables of WITH, by their names in lower case. */
  readonly tables?: ReadonlyMap<string, Plan>;
  readonly windows?: readonly (readonly [string, Window])[];
  /** Gives what a name stands for, if that is not a column of the query's own input. */
  readonly resolve?: Resolver;
  /** The query's own input. */
  readonly scope?: Scope;
  /** Terms that an earlier node of the plan has already computed. */
  readonly computed?: ReadonlyMap<Term, Expression>;
  /** In a subquery, gives a column of the queries around it. */
  readonly outer?: Resolver;
}

/** The context of expressions over these columns. A name that is none of them is tried with `otherwise`, then outside. */
export function over(scope: Scope, context: Context, otherwise?: Resolver): Context {
  const resolve: Resolver = (parts) => {
    if (findColumn(scope, parts)) return { kind: "name", parts };
    // Columns know their table's name, but not its database's.
    if (parts.length > 2 && findColumn(scope, parts.slice(1, 3))?.fields.length === 0)
      return { kind: "name", parts: parts.slice(1) };
    return otherwise?.(parts) ?? context.outer?.(parts);
  };
  return { ...context, scope, resolve };
}

export function windowOf(written: Window | string, context: Context): Window {
  if (typeof written !== "string") return written;
  const found = context.windows?.find(([name]) => sameName(name, written));
  if (!found) throw new AnalysisException(`No WINDOW clause defines ${written}`);
  return found[1];
}
