/** Runs an aggregate node: each partition by itself, since the plan's exchanges bring a group's rows together. */

import type { Batch } from "../../columns/batch.ts";
import { compileAll } from "../../evaluation/compile.ts";
import { projectBatch } from "../../evaluation/project-batch.ts";
import { Task } from "../../expressions/bound.ts";
import type { PhysicalOf } from "../../physical/nodes.ts";
import { attributeOf } from "../../plan/resolved.ts";
import type { Partition, QueryContext } from "../context/query-context.ts";
import { type Recipe, recipeOf } from "./steps.ts";
import { STRATEGIES } from "./strategies.ts";

function* operandsOf(input: Partition, { operands }: Recipe, task: Task): Iterable<Batch> {
  for (const batch of input()) if (batch.length > 0) yield projectBatch(operands, batch, task);
}

export function aggregatePartitions(
  node: PhysicalOf<"aggregate">,
  inputs: readonly Partition[],
  query: QueryContext,
): Partition[] {
  const recipe = recipeOf(node, query);
  const given = node.steps.flatMap(({ state, result }, i) => (recipe.steps[i].finishes ? [result] : state));
  const columns = compileAll(node.columns, [...node.groups.map(attributeOf), ...given], query.runSubquery);
  return inputs.map(
    (input, index) =>
      function* () {
        const task = new Task(index);
        for (const batch of STRATEGIES[node.strategy](operandsOf(input, recipe, task), recipe, query.memory))
          yield projectBatch(columns, batch, task);
      },
  );
}
