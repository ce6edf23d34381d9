/** The sets of columns in which no two rows of a plan agree. A join on such a set is known not to multiply rows. */

import type { LogicalOf, LogicalPlan } from "../plan/logical.ts";
import { attributeOf, type Named, type Resolved } from "../plan/resolved.ts";
import { expressionKey } from "../plan/same-plan.ts";
import { perNode } from "../plan/tree.ts";
import { joinKeysOf } from "./join-keys.ts";

/** Each set holds the keys of its expressions, as `expressionKey` gives them. */
type UniqueKeys = readonly (readonly string[])[];

function throughColumns(sets: UniqueKeys, columns: readonly Named[]): UniqueKeys {
  if (sets.length === 0) return sets;
  const renamed = new Map(columns.map((column) => [expressionKey(column), expressionKey(attributeOf(column))]));
  return sets
    .filter((set) => set.every((key) => renamed.has(key)))
    .map((set) => set.map((key) => renamed.get(key) as string));
}

/** For each side, whether it has at most one row for any value of its keys. */
export function uniqueSides(join: LogicalOf<"join">): [left: boolean, right: boolean] {
  const [left, right] = [uniqueKeysOf(join.left), uniqueKeysOf(join.right)];
  const keys = left.length + right.length > 0 ? joinKeysOf(join) : undefined;
  const covers = (sets: UniqueKeys, values: readonly Resolved[] = []): boolean =>
    keys !== undefined && sets.some((set) => set.every((key) => values.map(expressionKey).includes(key)));
  return [covers(left, keys?.leftKeys), covers(right, keys?.rightKeys)];
}

function derive(plan: LogicalPlan): UniqueKeys {
  switch (plan.kind) {
    case "aggregate":
      return throughColumns([...uniqueKeysOf(plan.child), plan.groups.map(expressionKey)], plan.columns);
    case "project":
      return throughColumns(uniqueKeysOf(plan.child), plan.columns);
    case "join": {
      if (plan.type === "semi" || plan.type === "anti") return uniqueKeysOf(plan.left);
      const [left, right] = uniqueSides(plan);
      return [
        ...(right && (plan.type === "inner" || plan.type === "left") ? uniqueKeysOf(plan.left) : []),
        ...(left && (plan.type === "inner" || plan.type === "right") ? uniqueKeysOf(plan.right) : []),
      ];
    }
    case "sample":
      return plan.withReplacement ? [] : uniqueKeysOf(plan.child);
    case "expand":
    case "generate":
      return [];
    default:
      return "child" in plan ? uniqueKeysOf(plan.child) : [];
  }
}

const uniqueKeysOf = perNode(derive);
