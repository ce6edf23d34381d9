/** What the names in a part of a statement mean. */
import type { Name, Window } from "../../../grammar/sql/tree.ts";
import type { Expression } from "../expressions/expression.ts";
import type { Plan } from "../plan/plan.ts";

export type Resolver = (parts: Name) => Expression | undefined;

export interface Context {
  readonly parameters?: ReadonlyMap<string, Expression>;
  /** The tables of WITH, by their names in lower case. */
  readonly tables?: ReadonlyMap<string, Plan>;
  readonly windows?: readonly (readonly [string, Window])[];
  /** Gives what a name stands for, if that is not a column of the query's own input. */
  readonly resolve?: Resolver;
  /** Whether a name is a column of the query's own input. */
  readonly isColumn?: (parts: Name) => boolean;
  /** In a subquery, gives a column of the queries around it. */
  readonly outer?: Resolver;
}
