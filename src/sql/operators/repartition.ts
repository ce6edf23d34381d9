/** Cuts rows into other partitions: in turn, by the hash of keys, by ranges of keys, or by merging neighbours. */
import { requireThat } from "../../scala/runtime/exceptions.ts";
import { type Batch, rowRange } from "../columns/batch.ts";
import { binaryRow } from "../columns/binary-row.ts";
import { columnOrder, isOrderable, orderByKeys } from "../columns/ordering.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { bind } from "../expressions/bind.ts";
import { type Bound, Task } from "../expressions/bound.ts";
import { type SortOrder, sortOrder } from "../expressions/expression.ts";
import { bucketRows, HASH_SEED, hashBytes, shufflePartitionCount, shufflePartitions } from "../hashing/row-hash.ts";
import { evaluateAll, typesOf } from "../plan/exchange.ts";
import { allPartitions, columnsOf, gather, type Partition, type Relation } from "../plan/relation.ts";
import type { PlanOf } from "../plan/written.ts";
import { XORShiftRandom } from "../random/xorshift.ts";

/** A source partition's rows, in the order in which they are sent, and where each one goes. */
interface Sent {
  readonly batch: Batch;
  readonly targets: Int32Array;
}

function inTurn({ output }: Relation, batch: Batch, source: number, count: number): Sent {
  if (count === 1) return { batch, targets: new Int32Array(batch.length) };
  const types = typesOf(output);
  const columns = output.map((_, i) => batch.column(i));
  const rows = rowRange(0, batch.length);
  const cellsAt = (row: number): ReturnType<(typeof columns)[0]["get"]>[] => columns.map((column) => column.get(row));
  const hashes = rows.map((row) => hashBytes(binaryRow(cellsAt(row), types), HASH_SEED));
  const first = new XORShiftRandom(source).nextInt(count) + 1;
  const targets = rows.map((row) => (first + row) % count);
  return { batch: batch.take(rows.sort((a, b) => hashes[a] - hashes[b])), targets };
}

/** Ranges of about equal size. Spark finds their bounds in a sample, which on small data holds every row. */
function byRange(all: Batch, keys: readonly Bound[], order: readonly SortOrder[], count: number): Int32Array {
  const columns = evaluateAll(keys, all);
  const compare = orderByKeys(order.map((key, i) => () => columnOrder(columns[i], key.ascending, key.nullsFirst)));
  const rows = rowRange(0, all.length).sort(compare);
  const targets = new Int32Array(rows.length);
  const step = rows.length / Math.min(count, rows.length);
  let goal = step;
  let ranges = 0;
  let bound = -1;
  for (let i = 0; i < rows.length; i++) {
    const isPastBound = bound < 0 || compare(rows[i], bound) > 0;
    targets[rows[i]] = isPastBound ? ranges : ranges - 1;
    if (!isPastBound || i + 1 < goal || ranges === count - 1) continue;
    bound = rows[i];
    ranges++;
    goal += step;
  }
  return targets;
}

function merged(partitions: readonly Partition[], wanted: number): Partition[] {
  const count = Math.max(Math.min(wanted, partitions.length), 1);
  const edge = (index: number): number => Math.floor((index * partitions.length) / count);
  return Array.from(
    { length: count },
    (_, index) =>
      function* () {
        for (const partition of partitions.slice(edge(index), edge(index + 1))) yield* partition();
      },
  );
}

export function repartition(plan: PlanOf<"repartition">, child: Relation): Relation {
  const { method, count: wanted } = plan;
  requireThat(wanted === undefined || wanted > 0, `Ask for 1 or more partitions, not ${wanted}.`);
  if (method === "coalesce") return { ...columnsOf(child), partitions: () => merged(child.partitions(), wanted ?? 1) };
  requireThat(method === "hash" || plan.keys.length > 0, "repartitionByRange needs a column to order the rows by.");
  const order = plan.keys.map((key) => (method === "range" && key.kind === "sortOrder" ? key : sortOrder(key)));
  const keys = order.map((key) => bind(key.child, child));
  const unfit = keys.find((key) => !isOrderable(key.dataType));
  if (unfit) throw new AnalysisException(`Cannot partition by ${unfit.text}, a ${unfit.dataType.simpleString()}`);

  const send = (count: number): Sent[] => {
    const batches = allPartitions(child);
    if (keys.length === 0) return batches.map((batch, source) => inTurn(child, batch, source, count));
    const ranges = method === "range" && byRange(gather(child, batches), keys, order, count);
    let end = 0;
    return batches.map((batch, source) => {
      end += batch.length;
      const targets = ranges
        ? ranges.subarray(end - batch.length, end)
        : shufflePartitions(evaluateAll(keys, batch, new Task(source)), typesOf(keys), batch.length, count);
      return { batch, targets };
    });
  };
  const partitions = (): Partition[] => {
    const count = wanted ?? shufflePartitionCount();
    const sources = send(count).map(({ batch, targets }) => ({ batch, ...bucketRows(targets, count) }));
    const receiving =
      (from: number, until: number): Partition =>
      () =>
        sources.map(({ batch, rows, starts }) => batch.take(rows.subarray(starts[from], starts[until])));
    // Adaptive execution merges the partitions, unless their number was asked for.
    if (wanted === undefined) return [receiving(0, count)];
    return Array.from({ length: count }, (_, index) => receiving(index, index + 1));
  };
  return { ...columnsOf(child), partitions };
}
