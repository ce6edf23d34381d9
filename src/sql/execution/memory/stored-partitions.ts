/** Partitions that are kept from one query to the next: in memory, on disk, or in memory until it is needed elsewhere. */

import { withRollback } from "../../../scala/runtime/rollback.ts";
import type { Batch } from "../../columns/batch.ts";
import { materialize } from "../../columns/measure.ts";
import { BatchStore } from "./batch-store.ts";
import { MemoryScope } from "./scope.ts";

export interface Placement {
  readonly useDisk: boolean;
  readonly useMemory: boolean;
}

function* resumed(first: readonly Batch[], rest: Iterator<Batch>): Iterable<Batch> {
  yield* first;
  yield* { [Symbol.iterator]: () => rest };
}

export class StoredPartitions {
  private readonly scope = new MemoryScope();
  private readonly stored = new Map<number, Iterable<Batch>>();

  constructor(
    private readonly width: number,
    private readonly placement: Placement,
  ) {}

  has(index: number): boolean {
    return this.stored.has(index);
  }

  /** As in Spark, the first read computes the whole partition. With no disk, one that does not fit is not kept. */
  read(index: number, compute: () => Iterable<Batch>): Iterable<Batch> {
    return (
      this.stored.get(index) ??
      (this.placement.useDisk ? this.storeWithDisk(index, compute()) : this.storeInMemory(index, compute()))
    );
  }

  release(): void {
    this.stored.clear();
    this.scope.close();
  }

  private storeWithDisk(index: number, batches: Iterable<Batch>): Iterable<Batch> {
    const store = new BatchStore(this.scope, this.width);
    const fill = (): void => {
      if (this.placement.useMemory) store.addAll(batches);
      else for (const batch of batches) store.addToDisk(batch);
    };
    withRollback(fill, () => store.release());
    this.stored.set(index, store);
    return store;
  }

  private storeInMemory(index: number, batches: Iterable<Batch>): Iterable<Batch> {
    const reservation = this.scope.reserve(() => {
      if (this.stored.delete(index)) reservation.release();
    }, true);
    const fill = (): Iterable<Batch> => {
      const kept: Batch[] = [];
      const rest = batches[Symbol.iterator]();
      for (let next = rest.next(); !next.done; next = rest.next()) {
        const { batch, bytes } = materialize(next.value, this.width);
        kept.push(batch);
        if (reservation.tryGrow(bytes)) continue;
        reservation.release();
        return resumed(kept, rest);
      }
      this.stored.set(index, kept);
      return kept;
    };
    return withRollback(fill, () => reservation.release());
  }
}
