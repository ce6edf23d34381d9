/** For each kind of shuffle, the order in which a map task sends its rows and the partition to which each goes. */

import { Batch, rowRange } from "../../columns/batch.ts";
import { binaryRow } from "../../columns/binary-row.ts";
import { materialize } from "../../columns/measure.ts";
import { HASH_SEED, hashBytes, shufflePartitions } from "../../columns/row-hash.ts";
import { compileAll } from "../../evaluation/compile.ts";
import { evaluateAll } from "../../evaluation/project-batch.ts";
import { Task } from "../../expressions/bound.ts";
import type { PhysicalOf, PhysicalPlan, Shuffle } from "../../physical/nodes.ts";
import type { Resolved } from "../../plan/resolved.ts";
import { expressionsOf, hasPart } from "../../plan/rewriting.ts";
import { childrenOf } from "../../plan/tree.ts";
import { XORShiftRandom } from "../../random/xorshift.ts";
import { type DataType, IntegerType } from "../../types/data-type.ts";
import type { Partition, QueryContext } from "../context/query-context.ts";
import { BatchStore } from "../memory/batch-store.ts";
import type { MemoryScope } from "../memory/scope.ts";
import { sortStably, withNumbers } from "../sort/sort-batches.ts";
import { RangePartitioner } from "./range-partitioner.ts";

export interface MapTask {
  readonly batches: Iterable<Batch>;
  /** Called for all the rows in their order. Absent if there is only one partition. */
  readonly targets?: (batch: Batch) => Int32Array;
}

export interface Dealer {
  /** How many partitions it fills. */
  readonly count: number;
  start(map: number): MapTask;
}

interface Input {
  readonly plan: PhysicalPlan;
  readonly types: readonly DataType[];
  readonly partitions: readonly Partition[];
  readonly query: QueryContext;
  readonly scope: MemoryScope;
}

type ShuffleOf<Kind> = Extract<Shuffle, { kind: Kind }>;

function byHash({ keys, count }: ShuffleOf<"hash">, { plan, partitions, query }: Input): Dealer {
  const bound = compileAll(keys, plan.output, query.runSubquery);
  const types = keys.map((key) => key.dataType);
  const start = (map: number): MapTask => {
    const task = new Task(map);
    return {
      batches: partitions[map](),
      targets: (batch) => shufflePartitions(evaluateAll(bound, batch, task), types, batch.length, count),
    };
  };
  return { count, start };
}

function* withRowHashes(batches: Iterable<Batch>, types: readonly DataType[]): Iterable<Batch> {
  for (const batch of batches) {
    const columns = types.map((_, index) => batch.column(index));
    const hashOf = (row: number): number =>
      hashBytes(
        binaryRow(
          columns.map((column) => column.get(row)),
          types,
        ),
        HASH_SEED,
      );
    yield withNumbers(batch, types.length, rowRange(0, batch.length).map(hashOf));
  }
}

/** Spark first sorts the rows by the hash of their bytes, so that a task that runs again deals them alike. */
function inTurn({ count }: ShuffleOf<"roundRobin">, { types, partitions, scope }: Input): Dealer {
  const byRowHash = [{ index: types.length, ascending: true, nullsFirst: true }];
  const start = (map: number): MapTask => {
    let turn = new XORShiftRandom(map).nextInt(count);
    return {
      batches: sortStably(withRowHashes(partitions[map](), types), [...types, IntegerType], byRowHash, scope),
      targets: (batch) => new Int32Array(batch.length).map(() => ++turn % count),
    };
  };
  return { count, start };
}

/** Whether a function of the user's runs between the last exchanges and here. */
function callsUser(plan: PhysicalPlan): boolean {
  if (plan.kind === "exchange" || plan.kind === "broadcast") return false;
  const isUsers = (part: Resolved): boolean => part.kind === "call" && part.origin === "user";
  return expressionsOf(plan).some((value) => hasPart(value, isUsers)) || childrenOf(plan).some(callsUser);
}

/** Spark computes the input twice, first for the sample. Here it is stored instead, unless the user could tell. */
function byRange({ order, count }: ShuffleOf<"range">, { plan, types, partitions, query, scope }: Input): Dealer {
  const bound = compileAll(order, plan.output, query.runSubquery);
  const keysOf = (batch: Batch, task: Task): Batch => Batch.of(evaluateAll(bound, batch, task), batch.length);
  const ranges = new RangePartitioner(
    order,
    order.map((key) => key.dataType),
    count,
    partitions.length,
  );
  const stores = callsUser(plan) ? undefined : partitions.map(() => new BatchStore(scope, types.length));
  function* keysToSample(map: number): Iterable<Batch> {
    const task = new Task(map);
    for (const batch of partitions[map]()) {
      if (stores) stores[map].add(batch);
      else materialize(batch, types.length);
      yield keysOf(batch, task);
    }
  }
  for (const map of partitions.keys()) ranges.sample(keysToSample(map), map);
  const start = (map: number): MapTask => {
    const task = new Task(map);
    return {
      batches: stores?.[map].drain() ?? partitions[map](),
      targets: (batch) => ranges.targets(keysOf(batch, task)),
    };
  };
  return { count: ranges.count, start };
}

export function dealerOf(
  { shuffle, child: plan }: PhysicalOf<"exchange">,
  partitions: readonly Partition[],
  query: QueryContext,
  scope: MemoryScope,
): Dealer {
  if (shuffle.kind === "single" || shuffle.count === 1)
    return { count: 1, start: (map) => ({ batches: partitions[map]() }) };
  const input = { plan, types: plan.output.map((column) => column.dataType), partitions, query, scope };
  if (shuffle.kind === "hash") return byHash(shuffle, input);
  return shuffle.kind === "range" ? byRange(shuffle, input) : inTurn(shuffle, input);
}
