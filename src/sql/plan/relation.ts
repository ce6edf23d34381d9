/** An analysed plan: its columns, and the way to compute its partitions. */
import { application } from "../application/application.ts";
import type { Server } from "../application/server.ts";
import { Batch } from "../columns/batch.ts";
import { type Attribute, type Bound, fieldOf, Task } from "../expressions/bound.ts";
import type { Expression } from "../expressions/expression.ts";
import { allAttributes, type Scope } from "../expressions/scope.ts";
import type { DataType } from "../types/data-type.ts";
import { StructType } from "../types/struct-type.ts";

/** Computes one partition, afresh on every call. */
export type Partition = () => Iterable<Batch>;

/** What the operators above will do with the rows. It never changes which rows come, only how a join orders them. */
export interface Demand {
  /** The ids of the only columns that are read. */
  readonly columns?: ReadonlySet<number>;
  readonly conditions?: readonly Condition[];
  /** Whether all the rows will be in memory at once. */
  readonly holdsAll?: boolean;
  /** Whether the user asked for the rows themselves. Only then does a server send a whole table. */
  readonly isAsked?: boolean;
}

export interface Condition {
  readonly expression: Expression;
  /** Runs on batches of `columns`. */
  readonly test: Bound;
  readonly columns: readonly Attribute[];
  /** The ids of the columns that it reads. */
  readonly reads: ReadonlySet<number>;
}

export interface Relation extends Scope {
  /** Called once for each action. */
  partitions(demand?: Demand): Partition[];
  /** All the rows, if Spark would hold them in the driver and cut them into partitions only now. */
  readonly localRows?: () => Batch;
  /** Set above an aggregation: the scope in which a filter or a sort may ask for further aggregates. */
  readonly grouped?: Scope;
  /** The first rows, if there is a better way to them than computing partitions in order. */
  readonly firstRows?: (count: number) => Batch;
  /** Set if a real Spark runs the plan. */
  readonly server?: Server;
}

export const schemaOf = ({ output }: Scope): StructType => new StructType(output.map(fieldOf));

export const columnsOf = ({ output, hidden, selectable }: Scope): Scope => ({ output, hidden, selectable });

/** The batches as one, with the columns of this scope. */
export function gather(scope: Scope, batches: Iterable<Batch>): Batch {
  const types: DataType[] = allAttributes(scope).map((attribute) => attribute.dataType);
  return Batch.concat(types, batches);
}

export function* batchesOf(relation: Relation, demand?: Demand): Iterable<Batch> {
  if (relation.localRows) yield relation.localRows();
  else for (const partition of relation.partitions(demand)) yield* partition();
}

export const allRows = (relation: Relation, isAsked?: boolean): Batch =>
  gather(relation, batchesOf(relation, { holdsAll: true, isAsked }));

/** A batch for each partition. */
export const allPartitions = (relation: Relation): Batch[] =>
  relation.partitions({ holdsAll: true }).map((partition) => gather(relation, partition()));

/** Computes no more batches than the first rows need. */
export function firstRows(relation: Relation, count: number): Batch {
  if (count === 0) return gather(relation, []);
  if (relation.firstRows) return relation.firstRows(count);
  const batches: Batch[] = [];
  let wanted = count;
  for (const batch of batchesOf(relation)) {
    batches.push(batch.slice(0, Math.min(wanted, batch.length)));
    wanted -= batch.length;
    if (wanted <= 0) break;
  }
  return gather(relation, batches);
}

export function localRelation(columns: Scope, localRows: () => Batch): Relation {
  const partitions = (): Partition[] => {
    const rows = localRows();
    const count = Math.min(rows.length, application().parallelism);
    const edge = (index: number): number => Math.floor((index * rows.length) / count);
    return Array.from({ length: count }, (_, index) => () => [rows.slice(edge(index), edge(index + 1))]);
  };
  return { ...columns, localRows, partitions };
}

/** What an operator asks of its child, given what is asked of it. */
type DemandBelow = (demand: Demand) => Demand;

export type BatchMapper = (batch: Batch, task: Task) => Batch;

/** Transforms every batch, within the child's partitions. */
export function mapPartitions(child: Relation, columns: Scope, transform: BatchMapper, below?: DemandBelow): Relation {
  function* run(partition: Partition, index: number): Iterable<Batch> {
    const task = new Task(index);
    for (const batch of partition()) yield transform(batch, task);
  }
  return {
    ...columns,
    partitions: (demand = {}) =>
      child.partitions(below?.(demand)).map((partition, index) => () => run(partition, index)),
  };
}

/** Like `mapPartitions`, for the operators that Spark applies to local rows before it cuts them. */
export function mapBatches(child: Relation, columns: Scope, transform: BatchMapper, below?: DemandBelow): Relation {
  const { localRows } = child;
  if (!localRows) return mapPartitions(child, columns, transform, below);
  return localRelation(columns, () => transform(localRows(), new Task(0)));
}
