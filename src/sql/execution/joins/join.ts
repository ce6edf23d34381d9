/** A join node, compiled, and seen as its methods see it: one side streams past the rows of the other, which are held. */

import type { Batch } from "../../columns/batch.ts";
import type { ColumnData } from "../../columns/column.ts";
import { compileAll } from "../../evaluation/compile.ts";
import { evaluateAll } from "../../evaluation/project-batch.ts";
import { typesOf } from "../../expressions/attribute.ts";
import type { Bound, Task } from "../../expressions/bound.ts";
import type { JoinNode, JoinSide } from "../../physical/nodes.ts";
import { hasPart } from "../../plan/rewriting.ts";
import type { DataType } from "../../types/data-type.ts";
import type { QueryContext } from "../context/query-context.ts";
import { compileCondition } from "../operators/filter.ts";

export interface Side {
  readonly types: readonly DataType[];
  readonly keys: readonly Bound[];
  /** Whether it matters which of its rows found no match, as on the kept side of an outer join. */
  readonly isTracked: boolean;
}

export interface Join {
  readonly stream: Side;
  readonly build: Side;
  readonly buildsLeft: boolean;
  /** Set if the join gives no pairs, and only asks whether each left row has a match. */
  readonly test?: "semi" | "anti" | "existence";
  /** Of a batch of pairs, the rows that meet what must hold beside the keys. */
  readonly condition?: (pairs: Batch, task: Task) => Int32Array;
  /** Whether that calls a function of the user's, who can tell which pairs it was tried on. */
  readonly isWatched: boolean;
}

export function compileJoin(node: JoinNode, build: JoinSide, query: QueryContext): Join {
  const { type, left, right, condition } = node;
  const test = type === "semi" || type === "anti" || type === "existence" ? type : undefined;
  const buildsLeft = build === "left";
  const keys = "leftKeys" in node ? { left: node.leftKeys, right: node.rightKeys } : { left: [], right: [] };
  const sideOf = (side: JoinSide): Side => ({
    types: typesOf(node[side].output),
    keys: compileAll(keys[side], node[side].output, query.runSubquery),
    isTracked: type === "full" || type === side || (test !== undefined && buildsLeft && side === "left"),
  });
  return {
    stream: sideOf(buildsLeft ? "right" : "left"),
    build: sideOf(build),
    buildsLeft,
    test,
    condition: condition && compileCondition(condition, [...left.output, ...right.output], query).rows,
    isWatched: condition !== undefined && hasPart(condition, (part) => part.kind === "call" && part.origin === "user"),
  };
}

export const keysOf = ({ keys }: Side, batch: Batch, task: Task): ColumnData[] => evaluateAll(keys, batch, task);
