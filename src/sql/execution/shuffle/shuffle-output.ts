/**
 * The rows that a shuffle has dealt. A map task's rows are held as chunks, each ordered by partition, so that a partition
 * is a run of each chunk. A chunk that spills keeps its place, so the order of rows never depends on memory.
 */

import type { Reservation } from "../../../scala/runtime/memory-budget.ts";
import { Batch } from "../../columns/batch.ts";
import { joinBatches } from "../../columns/join-batches.ts";
import { materialize } from "../../columns/measure.ts";
import { viewOfRows } from "../../columns/slice.ts";
import type { ShuffleRange, StageStatistics } from "../../physical/nodes.ts";
import type { DataType } from "../../types/data-type.ts";
import { BlockReader, BlockWriter } from "../memory/block.ts";
import { readBatch, writeBatch } from "../memory/column-codec.ts";
import type { MemoryScope } from "../memory/scope.ts";
import type { SpillFile } from "../memory/spill-file.ts";
import { compressionRatio, LENGTH_BYTES, reportedBlockBytes } from "./compressed-size.ts";
import { hasKnownLayout, rowDataBytes } from "./spark-sizes.ts";

interface Chunk {
  /** Partition `p` has the rows from `starts[p]` until `starts[p + 1]`. */
  readonly starts: Int32Array;
  /** The rows; or once spilled, where each partition's begin in the file. */
  content: Batch | Float64Array;
  /** Of one row, on average: here, and in Spark's layout. */
  readonly rowBytes: number;
  readonly rowDataBytes: number;
}

const BATCH_ROWS = 1 << 15;
const BATCH_BYTES = 1 << 22;
/** Below this, adaptive execution merges all partitions however well they compress. */
const LEAST_BYTES_TO_SAMPLE = 1 << 20;
const USUAL_RATIO = 0.5;
const SAMPLED_BLOCKS = 2;

export class ShuffleOutput {
  /** The chunks of each map task. */
  private readonly maps: Chunk[][];
  private readonly reservation: Reservation;
  private readonly file: SpillFile;
  private knownStatistics: StageStatistics | undefined;

  constructor(
    private readonly types: readonly DataType[],
    mapCount: number,
    readonly partitionCount: number,
    scope: MemoryScope,
  ) {
    this.maps = Array.from({ length: mapCount }, () => []);
    this.reservation = scope.reserve(() => this.spill());
    this.file = scope.newFile();
  }

  /** Further rows of a map task, in the order of their partitions. */
  add(map: number, dealt: Batch, starts: Int32Array): void {
    const { batch, bytes } = materialize(dealt, this.types.length);
    const fits = this.reservation.tryGrow(bytes);
    const dataBytes = rowDataBytes(batch, this.types);
    this.maps[map].push({
      starts,
      content: batch,
      rowBytes: bytes / batch.length,
      rowDataBytes: dataBytes / batch.length,
    });
    if (!fits) this.spill();
  }

  /** Map task by map task, and within each partition by partition. */
  *read({ from, until: wanted, maps }: ShuffleRange): Iterable<Batch> {
    const until = Math.min(wanted, this.partitionCount);
    let parts: Batch[] = [];
    let [rows, bytes] = [0, 0];
    for (const chunks of this.maps.slice(maps?.from, maps?.until))
      for (let first = from, end = from; first < until && chunks.length > 0; first = end) {
        end = chunks.length === 1 && chunks[0].content instanceof Batch ? until : first + 1;
        for (const chunk of chunks) {
          if (chunk.starts[first] === chunk.starts[end]) continue;
          const part = this.rowsOf(chunk, first, end);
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

  get statistics(): StageStatistics {
    this.knownStatistics ??= this.measure();
    return this.knownStatistics;
  }

  /** A spilled chunk gives only one partition at a time. */
  private rowsOf({ starts, content }: Chunk, from: number, until: number): Batch {
    if (content instanceof Batch) return viewOfRows(content, starts[from], starts[until]);
    return readBatch(
      new BlockReader(this.file.read({ position: content[from], length: content[until] - content[from] })),
    );
  }

  private spill(): void {
    for (const chunk of this.maps.flat()) {
      if (!(chunk.content instanceof Batch)) continue;
      const block = new BlockWriter();
      const offsets = new Float64Array(this.partitionCount + 1);
      for (let partition = 0; partition < this.partitionCount; partition++) {
        if (chunk.starts[partition] < chunk.starts[partition + 1])
          writeBatch(block, this.rowsOf(chunk, partition, partition + 1), this.types.length);
        offsets[partition + 1] = block.length;
      }
      const { position } = this.file.append(block.finish());
      chunk.content = offsets.map((offset) => position + offset);
    }
    this.reservation.release();
  }

  private measure(): StageStatistics {
    let [rows, dataBytes] = [0, 0];
    const blocks: { map: number; partition: number; bytes: number }[] = [];
    for (const [map, chunks] of this.maps.entries())
      for (let partition = 0; partition < this.partitionCount && chunks.length > 0; partition++) {
        let bytes = 0;
        for (const chunk of chunks) {
          const count = chunk.starts[partition + 1] - chunk.starts[partition];
          rows += count;
          dataBytes += count * chunk.rowDataBytes;
          bytes += count * (chunk.rowDataBytes + LENGTH_BYTES);
        }
        if (bytes > 0) blocks.push({ map, partition, bytes });
      }
    const sampled = (i: number): Iterable<Batch> => {
      const { map, partition } = blocks[Math.floor(((i + 0.5) * blocks.length) / SAMPLED_BLOCKS)];
      return this.read({ from: partition, until: partition + 1, maps: { from: map, until: map + 1 } });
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
