/** Runs an aggregate node: each partition by itself, since the plan's exchanges bring a group's rows together. */

import type { Batch } from "../../columns/batch.ts";
import { compileAll } from "../../evaluation/compile.ts";
import { projectBatch } from "../../evaluation/project-batch.ts";
import { Task } from "../../expressions/bound.ts";
import type { PhysicalOf, PhysicalPlan } from "../../physical/nodes.ts";
import { attributeOf, unaliased } from "../../plan/resolved.ts";
import { sameExpression } from "../../plan/same-plan.ts";
import type { Partition, QueryContext } from "../context/query-context.ts";
import { fitsInAWord } from "../sort/arrival-order.ts";
import { type Recipe, recipeOf } from "./steps.ts";
import { STRATEGIES, sortingGroups } from "./strategies.ts";

function* operandsOf(input: Partition, { operands }: Recipe, task: Task): Iterable<Batch> {
  for (const batch of input()) if (batch.length > 0) yield projectBatch(operands, batch, task);
}

/** The node whose rows an aggregate reads. It passes over a stable sort by its own keys, and sorts its groups instead. */
export function aggregateInput({ child, groups, strategy }: PhysicalOf<"aggregate">): PhysicalPlan {
  if (strategy !== "sort" || child.kind !== "sort" || child.order.length !== groups.length) return child;
  const isByKeys = child.order.every(
    (order, i) => order.ascending && order.nullsFirst && sameExpression(unaliased(order.child), unaliased(groups[i])),
  );
  const movesTies = groups.length === 1 && groups[0].nullable && fitsInAWord(groups[0].dataType);
  return isByKeys && !movesTies ? child.child : child;
}

/** `inputs` are the partitions of `aggregateInput`. */
export function aggregatePartitions(
  node: PhysicalOf<"aggregate">,
  inputs: readonly Partition[],
  query: QueryContext,
): Partition[] {
  const recipe = recipeOf(node, query);
  const given = node.steps.flatMap(({ state, result }, i) => (recipe.steps[i].finishes ? [result] : state));
  const columns = compileAll(node.columns, [...node.groups.map(attributeOf), ...given], query.runSubquery);
  const aggregate = aggregateInput(node) === node.child ? STRATEGIES[node.strategy] : sortingGroups;
  return inputs.map(
    (input, index) =>
      function* () {
        const task = new Task(index);
        for (const batch of aggregate(operandsOf(input, recipe, task), recipe, query.memory))
          yield projectBatch(columns, batch, task);
      },
  );
}
