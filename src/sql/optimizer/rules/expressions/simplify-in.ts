/**
 * Drops the repeats from a list of literals. A list of one is an equality, and a long one a set.
 *
 *     a IN (1, 1)  →  a = 1
 */

import { makeCall } from "../../../evaluation/calls.ts";
import { comparing, FALSE, isNotNull } from "../../../plan/predicates.ts";
import { isCall, literalNode, type Resolved } from "../../../plan/resolved.ts";
import { distinctExpressions } from "../../../plan/same-plan.ts";
import { BooleanType } from "../../../types/data-type.ts";
import { renamedCall } from "./calls.ts";

/** Spark's default for `spark.sql.optimizer.inSetConversionThreshold`. */
const LONGEST_LIST = 10;

export function simplifyIn(value: Resolved): Resolved | undefined {
  if (!isCall(value, "in")) return undefined;
  const [sought, ...list] = value.args;
  if (list.length === 0) return makeCall("if", isNotNull(sought), FALSE, literalNode(null, BooleanType));
  if (list.some(({ kind }) => kind !== "literal")) return undefined;
  const items = distinctExpressions(list);
  if (items.length === 1 && sought.dataType.kind !== "struct") return comparing("=", sought, items[0]);
  if (items.length > LONGEST_LIST) return renamedCall(value, "inset", [sought, ...items]);
  return items.length < list.length ? { ...value, args: [sought, ...items] } : undefined;
}
