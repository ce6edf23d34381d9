/** The rows of a cached table. Each partition is stored when it is first read. */
import type { Batch } from "../../columns/batch.ts";
import type { DataType } from "../../types/data-type.ts";
import type { Partition } from "../context/query-context.ts";
import { type Placement, StoredPartitions } from "../memory/stored-partitions.ts";
import { cachedBytes } from "../shuffle/spark-sizes.ts";

export class CachedPartitions {
  private readonly stored: StoredPartitions;
  /** As Spark counts them, of each partition that has been read to its end. */
  private sizes: ({ rows: number; bytes: number } | undefined)[] | undefined;

  /** `compute` is called at most once for each call of `partitions`, and only if some are missing. */
  constructor(
    private readonly types: readonly DataType[],
    level: Placement,
    private readonly compute: () => Partition[],
  ) {
    this.stored = new StoredPartitions(types.length, level);
  }

  /** The size that Spark would plan with, once every partition has been computed. */
  get bytes(): number | undefined {
    return this.total("bytes");
  }

  get rows(): number | undefined {
    return this.total("rows");
  }

  partitions(): Partition[] {
    let computed: Partition[] | undefined;
    if (!this.sizes?.every((_, index) => this.stored.has(index))) {
      computed = this.compute();
      // Settings may have changed since the first partitions were stored.
      if (computed.length !== this.sizes?.length) {
        this.release();
        this.sizes = computed.map(() => undefined);
      }
    }
    const source = (index: number): Iterable<Batch> => {
      computed ??= this.compute();
      return this.measured(index, computed[index]());
    };
    return (this.sizes ?? []).map((_, index) => () => this.stored.read(index, () => source(index)));
  }

  release(): void {
    this.stored.release();
    this.sizes = undefined;
  }

  private total(measure: "rows" | "bytes"): number | undefined {
    const sum = this.sizes?.reduce((total, size) => total + (size?.[measure] ?? Number.NaN), 0);
    return Number.isNaN(sum) ? undefined : sum;
  }

  private *measured(index: number, batches: Iterable<Batch>): Iterable<Batch> {
    const size = { rows: 0, bytes: 0 };
    for (const batch of batches) {
      size.rows += batch.length;
      size.bytes += cachedBytes(batch, this.types);
      yield batch;
    }
    if (this.sizes) this.sizes[index] = size;
  }
}
