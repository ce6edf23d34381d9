/**
 * The rows of a shuffle, held as chunks of each map task. A chunk that spills keeps its place, so the order of rows never
 * depends on memory.
 */

import type { Reservation } from "../../../scala/runtime/memory-budget.ts";
import type { Batch } from "../../columns/batch.ts";
import { joinBatches } from "../../columns/join-batches.ts";
import { materialize } from "../../columns/measure.ts";
import { neverFalls } from "../../columns/rising.ts";
import type { ShuffleRange, StageStatistics } from "../../physical/nodes.ts";
import type { DataType } from "../../types/data-type.ts";
import type { MemoryScope } from "../memory/scope.ts";
import type { SpillFile } from "../memory/spill-file.ts";
import { orderOfRows } from "../sort/sort-keys.ts";
import { Chunk, keepRouted, type Routed } from "./chunk.ts";
import { compressionRatio, LENGTH_BYTES, reportedBlockBytes } from "./compressed-size.ts";
import { hasKnownLayout, rowDataBytes } from "./spark-sizes.ts";

/** Large enough that a partition's share of a chunk is worth a read, and small enough to be dealt within the caches. */
const CHUNK_ROWS = 1 << 17;
const CHUNK_BYTES = 1 << 23;
/** Picking a range's rows out of all takes a pass for each range. With more ranges than this, dealing once costs less. */
const MOST_PASSES = 16;
const BATCH_ROWS = 1 << 15;
const BATCH_BYTES = 1 << 22;
/** Below this, adaptive execution merges all partitions however well they compress. */
const LEAST_BYTES_TO_SAMPLE = 1 << 20;
const USUAL_RATIO = 0.5;
const SAMPLED_BLOCKS = 2;

function* batchesOf(parts: Iterable<Routed>): Iterable<Batch> {
  for (const { batch } of parts) yield batch;
}

function* onlyWanted(parts: Iterable<Routed>, wanted: (batch: Batch) => Int32Array): Iterable<Routed> {
  for (const part of parts) yield keepRouted(part, wanted(part.batch));
}

export class ShuffleOutput {
  /** The chunks of each map task. */
  private readonly maps: Chunk[][];
  private readonly reservation: Reservation;
  private readonly file: SpillFile;
  private readonly columnsWithNulls = new Set<number>();
  private readonly isRising: boolean[] = [];
  private knownStatistics: StageStatistics | undefined;

  constructor(
    private readonly types: readonly DataType[],
    mapCount: number,
    readonly partitionCount: number,
    private readonly scope: MemoryScope,
  ) {
    this.maps = Array.from({ length: mapCount }, () => []);
    this.reservation = scope.reserve(() => this.spill());
    this.file = scope.newFile();
  }

  /** All the rows of a map task. */
  write(map: number, routed: Iterable<Routed>): void {
    let parts: Routed[] = [];
    let [rows, bytes] = [0, 0];
    for (const part of routed) {
      if (part.batch.length === 0) continue;
      const { batch, bytes: size } = materialize(part.batch, this.types.length);
      parts.push({ batch, targets: part.targets });
      rows += batch.length;
      bytes += size;
      if (rows < CHUNK_ROWS && bytes < CHUNK_BYTES) continue;
      this.add(map, parts, bytes);
      [parts, rows, bytes] = [[], 0, 0];
    }
    if (rows > 0) this.add(map, parts, bytes);
  }

  hasNulls(column: number): boolean {
    return this.columnsWithNulls.has(column);
  }

  /** Map task by map task, and within each partition by partition. */
  *read({ from, until: wanted, maps }: ShuffleRange): Iterable<Batch> {
    const until = Math.min(wanted, this.partitionCount);
    let parts: Batch[] = [];
    let [rows, bytes] = [0, 0];
    for (const chunks of this.maps.slice(maps?.from, maps?.until))
      for (let first = from, end = from; first < until && chunks.length > 0; first = end) {
        end = chunks.length === 1 && !chunks[0].isSpilled ? until : first + 1;
        for (const chunk of chunks) {
          if (chunk.rowCount(first, end) === 0) continue;
          const part = chunk.dealt(first, end);
          parts.push(part);
          rows += part.length;
          bytes += part.length * chunk.rowBytes;
          if (rows < BATCH_ROWS && bytes < BATCH_BYTES) continue;
          yield joinBatches(this.types, parts);
          [parts, rows, bytes] = [[], 0, 0];
        }
      }
    if (rows > 0) yield joinBatches(this.types, parts);
  }

  /** The same rows. Those of one partition keep their order, but the partitions may be mixed. */
  *readMixed(range: ShuffleRange): Iterable<Batch> {
    if (!this.isWorthPicking(range)) return yield* this.read(range);
    for (const chunks of this.maps.slice(range.maps?.from, range.maps?.until))
      yield* batchesOf(this.mixed(chunks, range));
  }

  /** Whether all the rows arrived sorted upward by this column, and `readSorted` can make use of that. */
  isSortedBy(column: number, range: ShuffleRange): boolean {
    if (!this.isWorthPicking({ from: range.from, until: range.until })) return false;
    this.isRising[column] ??= neverFalls(
      this.maps.flat().flatMap((chunk) => chunk.arrived.map((batch) => batch.column(column))),
    );
    return this.isRising[column];
  }

  /** In the order of arrival, for a column that `isSortedBy`. A chunk that was dealt meanwhile is sorted again. */
  *readSorted({ from, until, maps }: ShuffleRange, column: number): Iterable<Batch> {
    const keys = [{ index: column, ascending: true, nullsFirst: true }];
    for (const chunk of this.maps.slice(maps?.from, maps?.until).flat()) {
      const { isDealt } = chunk;
      for (const { batch } of this.mixed([chunk], { from, until }))
        yield isDealt ? batch.take(orderOfRows(batch, keys)) : batch;
    }
  }

  /** Like `read`, but it may leave out the rows of a batch that `wanted` does not list, which saves dealing them. */
  *readWanted(range: ShuffleRange, wanted: (batch: Batch) => Int32Array): Iterable<Batch> {
    if (!this.isWorthPicking(range)) return yield* this.read(range);
    for (const chunks of this.maps.slice(range.maps?.from, range.maps?.until)) {
      const fewer = new ShuffleOutput(this.types, 1, this.partitionCount, this.scope);
      try {
        fewer.write(0, onlyWanted(this.mixed(chunks, range), wanted));
        yield* fewer.read({ from: range.from, until: range.until });
      } finally {
        fewer.reservation.release();
        fewer.file.remove();
      }
    }
  }

  get statistics(): StageStatistics {
    this.knownStatistics ??= this.measure();
    return this.knownStatistics;
  }

  private isWorthPicking({ from, until, maps }: ShuffleRange): boolean {
    const isArriving = (chunks: Chunk[]): boolean => chunks.every((chunk) => !chunk.isDealt);
    return (
      (until - from) * MOST_PASSES >= this.partitionCount && this.maps.slice(maps?.from, maps?.until).every(isArriving)
    );
  }

  private *mixed(chunks: readonly Chunk[], { from, until }: ShuffleRange): Iterable<Routed> {
    for (const chunk of chunks) yield* chunk.mixed(from, Math.min(until, this.partitionCount));
  }

  private add(map: number, parts: readonly Routed[], bytes: number): void {
    const { types } = this;
    const batches = parts.map((part) => part.batch);
    for (const index of types.keys())
      if (batches.some((batch) => batch.column(index).hasNulls())) this.columnsWithNulls.add(index);
    const all = joinBatches(types, batches);
    const fits = this.reservation.tryGrow(parts.reduce((sum, part) => sum + part.targets.byteLength, bytes));
    const [rowBytes, dataBytes] = [bytes / all.length, rowDataBytes(all, types) / all.length];
    this.maps[map].push(new Chunk(types, parts, this.partitionCount, this.file, rowBytes, dataBytes));
    if (!fits) this.spill();
  }

  private spill(): void {
    for (const chunk of this.maps.flat()) chunk.spill();
    this.reservation.release();
  }

  private measure(): StageStatistics {
    let [rows, dataBytes] = [0, 0];
    const blocks: { map: number; partition: number; bytes: number }[] = [];
    for (const [map, chunks] of this.maps.entries())
      for (let partition = 0; partition < this.partitionCount && chunks.length > 0; partition++) {
        let bytes = 0;
        for (const chunk of chunks) {
          const count = chunk.rowCount(partition, partition + 1);
          rows += count;
          dataBytes += count * chunk.rowDataBytes;
          bytes += count * (chunk.rowDataBytes + LENGTH_BYTES);
        }
        if (bytes > 0) blocks.push({ map, partition, bytes });
      }
    const sampled = (i: number): Iterable<Batch> => {
      const { map, partition } = blocks[Math.floor(((i + 0.5) * blocks.length) / SAMPLED_BLOCKS)];
      return batchesOf(this.mixed(this.maps[map], { from: partition, until: partition + 1 }));
    };
    const isSampled = dataBytes >= LEAST_BYTES_TO_SAMPLE && this.types.every(hasKnownLayout);
    const ratio = isSampled
      ? compressionRatio(
          Array.from({ length: SAMPLED_BLOCKS }, (_, i) => sampled(i)),
          this.types,
        )
      : USUAL_RATIO;
    const partitionBytes = new Float64Array(this.partitionCount);
    for (const { partition, bytes } of blocks) partitionBytes[partition] += reportedBlockBytes(bytes * ratio);
    return { rows, dataBytes: Math.round(dataBytes), partitionBytes, mapCount: this.maps.length };
  }
}
