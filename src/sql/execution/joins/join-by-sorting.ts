/**
 * Finishes a shuffled hash join whose table does not fit in memory. Both sides are numbered, sorted and merged, and the
 * output is sorted by those numbers into the order that the table would have given. Unmatched held rows still come last.
 */

import { Batch, selectColumns, sideBySide } from "../../columns/batch.ts";
import { NumberColumn } from "../../columns/column.ts";
import { positionOf } from "../../evaluation/compile.ts";
import type { Attribute } from "../../expressions/attribute.ts";
import type { Task } from "../../expressions/bound.ts";
import type { JoinSide, PhysicalOf } from "../../physical/nodes.ts";
import { joinOutput } from "../../plan/logical.ts";
import { attributeNode, orderNode, type ResolvedOrder } from "../../plan/resolved.ts";
import { DoubleType } from "../../types/data-type.ts";
import type { Partition, QueryContext } from "../context/query-context.ts";
import { sortStably } from "../sort/sort-batches.ts";
import { KeyedInput } from "../sort/sort-keys.ts";
import { compileJoin } from "./join.ts";
import { mergeJoin } from "./merge-join.ts";

function* numbered(batches: Iterable<Batch>, width: number): Iterable<Batch> {
  let seen = 0;
  for (const batch of batches) {
    const numbers = new Float64Array(batch.length);
    for (let row = 0; row < numbers.length; row++) numbers[row] = seen++;
    yield sideBySide(batch, width, Batch.of([new NumberColumn(numbers)]));
  }
}

export function* joinBySorting(
  node: PhysicalOf<"shuffledHashJoin">,
  streamed: Partition,
  built: Partition,
  task: Task,
  query: QueryContext,
): Iterable<Batch> {
  const sorted = (batches: Iterable<Batch>, columns: readonly Attribute[], order: ResolvedOrder[]): Iterable<Batch> => {
    const input = new KeyedInput(order, columns, query);
    return sortStably(input.withKeys(batches, task.partition), input.types, input.keys, query.memory);
  };
  const numbers = { left: attributeNode("left", DoubleType), right: attributeNode("right", DoubleType) };
  const left = { ...node.left, output: [...node.left.output, numbers.left] };
  const right = { ...node.right, output: [...node.right.output, numbers.right] };
  const wider = { ...node, left, right };
  const join = compileJoin(wider, node.build, query);
  const stream = join.buildsLeft ? "right" : "left";
  const byKeys = (side: JoinSide, partition: Partition): Iterable<Batch> =>
    sorted(numbered(partition(), node[side].output.length), wider[side].output, [
      ...node[`${side}Keys`].map((key) => orderNode(key)),
      orderNode(numbers[side], side === stream),
    ]);
  const exists = join.test === "existence" ? node.output.at(-1) : undefined;
  const columns = joinOutput({ type: node.type, exists }, left.output, right.output);
  const order = [
    orderNode(numbers[stream], true, false),
    ...(join.test ? [] : [orderNode(numbers[node.build], false)]),
  ];
  const places = node.output.map((column) => positionOf(column, columns));
  const merged = mergeJoin(join, byKeys(stream, streamed), byKeys(node.build, built), task);
  for (const batch of sorted(merged, columns, order)) yield selectColumns(batch, places);
}
