/**
 * Some consecutive rows of a map task. They stay in the order of their arrival until a reader needs them partition by
 * partition, or they spill. Dealing them is costly, and undoes any order that a later sort could have used.
 */

import { Batch } from "../../columns/batch.ts";
import { takeBytes, takeInts } from "../../columns/column.ts";
import { joinBatches } from "../../columns/join-batches.ts";
import { materialize } from "../../columns/measure.ts";
import { bucketRows } from "../../columns/row-hash.ts";
import { viewOfRows } from "../../columns/slice.ts";
import type { DataType } from "../../types/data-type.ts";
import { BlockReader, BlockWriter } from "../memory/block.ts";
import { readBatch, writeBatch } from "../memory/column-codec.ts";
import type { SpillFile } from "../memory/spill-file.ts";

/** A byte a row, if the partitions are so few. */
export type Targets = Uint8Array | Int32Array;

export const narrowTargets = (targets: Int32Array, partitionCount: number): Targets =>
  partitionCount <= 256 ? new Uint8Array(targets) : targets;

const takeTargets = (targets: Targets, rows: Int32Array): Targets =>
  targets instanceof Uint8Array ? takeBytes(targets, rows) : takeInts(targets, rows);

/** Rows, and the partition of each. */
export interface Routed {
  readonly batch: Batch;
  readonly targets: Targets;
}

/** Smaller parts are joined, since each costs its readers a batch. */
const LEAST_PART_ROWS = 1 << 13;

export const keepRouted = ({ batch, targets }: Routed, rows: Int32Array): Routed => ({
  batch: batch.keep(rows),
  targets: takeTargets(targets, rows),
});

function countTargets(targets: Targets, counts: Int32Array): void {
  for (let row = 0; row < targets.length; row++) counts[targets[row]]++;
}

/** Writes every row and moves on only past those that are wanted, since a branch would often be guessed wrong. */
function listRowsBetween(targets: Targets, from: number, until: number, rows: Int32Array): number {
  let count = 0;
  for (let row = 0; row < targets.length; row++) {
    rows[count] = row;
    count += (~(targets[row] - from) & (targets[row] - until)) >>> 31;
  }
  return count;
}

function joinRouted(types: readonly DataType[], parts: readonly Routed[]): Routed {
  if (parts.length === 1) return parts[0];
  const batches = parts.map((part) => part.batch);
  const { batch } = materialize(joinBatches(types, batches), types.length);
  const targets = new (parts[0].targets instanceof Uint8Array ? Uint8Array : Int32Array)(batch.length);
  let start = 0;
  for (const part of parts) {
    targets.set(part.targets, start);
    start += part.targets.length;
  }
  return { batch, targets };
}

export class Chunk {
  /** Once dealt, partition `p` has the rows from `starts[p]` until `starts[p + 1]`. */
  private readonly starts: Int32Array;
  /** The rows as they arrived; or dealt; or once spilled, where each partition's begin in the file. */
  private content: readonly Routed[] | Batch | Float64Array;

  constructor(
    private readonly types: readonly DataType[],
    parts: readonly Routed[],
    private readonly partitionCount: number,
    private readonly file: SpillFile,
    /** Of one row, on average: here, and in Spark's layout. */
    readonly rowBytes: number,
    readonly rowDataBytes: number,
  ) {
    const starts = new Int32Array(partitionCount + 1);
    for (const { targets } of parts) countTargets(targets, starts.subarray(1));
    for (let partition = 0; partition < partitionCount; partition++) starts[partition + 1] += starts[partition];
    this.starts = starts;
    this.content = starts[partitionCount] < LEAST_PART_ROWS * parts.length ? [joinRouted(types, parts)] : parts;
  }

  get isSpilled(): boolean {
    return this.content instanceof Float64Array;
  }

  get isDealt(): boolean {
    return !Array.isArray(this.content);
  }

  /** The batches as they arrived, unless they have been dealt. */
  get arrived(): Batch[] {
    return Array.isArray(this.content) ? this.content.map((part) => part.batch) : [];
  }

  rowCount(from: number, until: number): number {
    return this.starts[until] - this.starts[from];
  }

  /** Partition by partition. A spilled chunk gives only one partition at a time. */
  dealt(from: number, until: number): Batch {
    if (Array.isArray(this.content)) this.content = this.deal(this.content);
    if (this.content instanceof Batch) return viewOfRows(this.content, this.starts[from], this.starts[until]);
    const offsets = this.content as Float64Array;
    const extent = { position: offsets[from], length: offsets[until] - offsets[from] };
    return readBatch(new BlockReader(this.file.read(extent)));
  }

  /** Each partition's rows are in their order, but the partitions may be mixed. */
  *mixed(from: number, until: number): Iterable<Routed> {
    const wanted = this.rowCount(from, until);
    if (wanted === 0) return;
    if (!Array.isArray(this.content)) {
      const parts: Routed[] = [];
      for (let partition = from; partition < until; partition++) {
        const length = this.rowCount(partition, partition + 1);
        if (length > 0)
          parts.push({ batch: this.dealt(partition, partition + 1), targets: new Int32Array(length).fill(partition) });
      }
      yield joinRouted(this.types, parts);
    } else if (wanted === this.rowCount(0, this.partitionCount)) yield* this.content;
    else
      for (const { batch, targets } of this.content as readonly Routed[]) {
        const places = new Int32Array(Math.min(wanted, batch.length) + 1);
        const rows = places.subarray(0, listRowsBetween(targets, from, until, places));
        if (rows.length === 0) continue;
        yield {
          batch: batch.keep(rows),
          get targets(): Targets {
            return takeTargets(targets, rows);
          },
        };
      }
  }

  spill(): void {
    if (this.isSpilled) return;
    const block = new BlockWriter();
    const offsets = new Float64Array(this.partitionCount + 1);
    for (let partition = 0; partition < this.partitionCount; partition++) {
      if (this.rowCount(partition, partition + 1) > 0)
        writeBatch(block, this.dealt(partition, partition + 1), this.types.length);
      offsets[partition + 1] = block.length;
    }
    const { position } = this.file.append(block.finish());
    this.content = offsets.map((offset) => position + offset);
  }

  private deal(parts: readonly Routed[]): Batch {
    const { batch, targets } = joinRouted(this.types, parts);
    if (this.partitionCount === 1) return batch;
    const dealt = batch.take(bucketRows(targets, this.partitionCount).rows);
    const columns = this.types.map((_, index) => dealt.column(index));
    return Batch.of(columns, batch.length);
  }
}
