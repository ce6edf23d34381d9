/** What the names in a part of a statement mean. */

import type { Window } from "../../../grammar/sql/syntax/tree.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { sameName } from "../expressions/attribute.ts";
import type { Expression } from "../expressions/expression.ts";
import type { Plan } from "../plan/written.ts";

export interface Context {
  readonly parameters?: ReadonlyMap<string, Expression>;
  /** The tables of WITH, by their names in lower case. */
  readonly tables?: ReadonlyMap<string, Plan>;
  readonly windows?: readonly (readonly [string, Window])[];
}

export function windowOf(written: Window | string, context: Context): Window {
  if (typeof written !== "string") return written;
  const found = context.windows?.find(([name]) => sameName(name, written));
  if (!found) throw new AnalysisException(`No WINDOW clause defines ${written}`);
  return found[1];
}
