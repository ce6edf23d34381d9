/** An aggregate with no keys gives a row even for no input. A join by the outer values loses that row, so it is put back. */

import { makeCall } from "../../../evaluation/calls.ts";
import { compileAggregate } from "../../../evaluation/compile.ts";
import { withNullability } from "../../../expressions/attribute.ts";
import { type LogicalPlan, outputOf } from "../../../plan/logical.ts";
import { isNull, TRUE } from "../../../plan/predicates.ts";
import {
  type AggregateCall,
  type Alias,
  aliasNode,
  attributeOf,
  type Literal,
  literalNode,
  type Named,
  type Resolved,
} from "../../../plan/resolved.ts";

export function valueOverNoRows(call: AggregateCall, input: LogicalPlan): Literal {
  const states = compileAggregate(call, outputOf(input), () => null).start();
  states.grow(1);
  return literalNode(states.result(0), call.dataType);
}

/** A column of constants, which is null only where an outer join found no row. */
export const foundMarker = (): Alias => aliasNode(TRUE, "alwaysTrue");

export function unlessMissing(marker: Named, value: Named, whenMissing: Resolved): Resolved {
  const [found, own] = [marker, value].map((column) => withNullability(attributeOf(column), true));
  return makeCall("if", isNull(found), whenMissing, own);
}
