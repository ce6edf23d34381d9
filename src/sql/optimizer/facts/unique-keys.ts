/** Sets of columns whose values no two rows of a plan share. */

import { type LogicalOf, type LogicalPlan, outputOf } from "../../plan/logical.ts";
import { attributeOf, type Named, type Resolved } from "../../plan/resolved.ts";
import { isDeterministic } from "../../plan/rewriting.ts";
import { expressionKey } from "../../plan/same-plan.ts";
import { perNode } from "../../plan/tree.ts";
import { joinKeysOf } from "./join-keys.ts";

type Key = readonly Resolved[];

/** The keys that can still be told from these columns, in terms of them. */
function keysThrough(keys: readonly Key[], columns: readonly Named[]): Key[] {
  if (keys.length === 0) return [];
  const outputs = new Map(
    columns.filter(isDeterministic).map((column) => [expressionKey(column), attributeOf(column)]),
  );
  for (const column of columns) if (column.kind === "attribute") outputs.set(expressionKey(column), column);
  return keys.flatMap((key) => {
    const found = key.flatMap((part) => outputs.get(expressionKey(part)) ?? []);
    return found.length === key.length ? [found] : [];
  });
}

/** For each side, whether it has at most one row for any value of its keys. */
export function uniqueSides(join: LogicalOf<"join">): [left: boolean, right: boolean] {
  const keys = uniqueKeysOf(join.left).length + uniqueKeysOf(join.right).length > 0 && joinKeysOf(join);
  return keys ? [isUniqueBy(join.left, keys.leftKeys), isUniqueBy(join.right, keys.rightKeys)] : [false, false];
}

function joinedKeys(join: LogicalOf<"join">): readonly Key[] {
  const { type, left, right } = join;
  if (type === "semi" || type === "anti") return uniqueKeysOf(left);
  const [isLeftUnique, isRightUnique] = uniqueSides(join);
  return [
    ...(isRightUnique && (type === "inner" || type === "left") ? uniqueKeysOf(left) : []),
    ...(isLeftUnique && (type === "inner" || type === "right") ? uniqueKeysOf(right) : []),
  ];
}

function deriveKeys(plan: LogicalPlan): readonly Key[] {
  switch (plan.kind) {
    case "aggregate":
      return keysThrough([plan.groups, ...uniqueKeysOf(plan.child)], plan.columns);
    case "project":
      return keysThrough(uniqueKeysOf(plan.child), plan.columns);
    case "distinct":
      return plan.keys ? [] : [outputOf(plan)];
    case "intersect":
    case "except":
      return plan.all ? [] : [outputOf(plan)];
    case "join":
      return joinedKeys(plan);
    case "globalLimit":
      return plan.count <= 1 ? outputOf(plan).map((column) => [column]) : uniqueKeysOf(plan.child);
    case "sample":
      return plan.withReplacement ? [] : uniqueKeysOf(plan.child);
    case "expand":
    case "generate":
      return [];
    default:
      return "child" in plan ? uniqueKeysOf(plan.child) : [];
  }
}

const uniqueKeysOf = perNode(deriveKeys);

/** Whether no two rows agree in all these values. */
export function isUniqueBy(plan: LogicalPlan, values: readonly Resolved[]): boolean {
  const given = new Set(values.map(expressionKey));
  return uniqueKeysOf(plan).some((key) => key.every((part) => given.has(expressionKey(part))));
}
