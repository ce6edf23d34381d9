/** The partitions of a cached or checkpointed RDD. At every level, those that do not fit in memory go to disk. */
import type { StorageLevel } from "../../sql/application/storage-level.ts";
import { ElementLists } from "./element-lists.ts";

export class KeptPartitions<T> {
  private readonly kept = new Map<number, ElementLists<T>>();

  constructor(readonly level: StorageLevel) {}

  get count(): number {
    return this.kept.size;
  }

  total(measure: "memoryBytes" | "diskBytes"): number {
    return [...this.kept.values()].reduce((sum, lists) => sum + lists[measure], 0);
  }

  /** The first read computes the whole partition. */
  read(index: number, compute: () => Iterable<T>): Iterable<T> {
    const lists = this.kept.get(index) ?? ElementLists.of(compute());
    if (!this.level.useMemory) lists.spill();
    this.kept.set(index, lists);
    return lists.read(0);
  }

  release(): void {
    for (const lists of this.kept.values()) lists.release();
    this.kept.clear();
  }
}
