/** Running statistics of each entry of weighted vectors. A sparse vector costs only its stored entries. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import type { Points } from "../data/instances.ts";
import { Moments } from "./moments.ts";

/** Of the entries at one index that are not zero. */
class Entries extends Moments {
  count = 0;
  least = Number.MAX_VALUE;
  greatest = -Number.MAX_VALUE;
}

export class ColumnSummary {
  /** Of the vectors whose weight is not zero. */
  count = 0;
  private size = 0;
  private readonly rows = new Moments();
  private entries: (Entries | undefined)[] = [];

  static of({ blocks, weights, partitionEnds }: Points): ColumnSummary {
    const total = new ColumnSummary();
    for (const [i, block] of blocks.entries()) {
      const part = new ColumnSummary();
      const first = partitionEnds[i] - block.length;
      for (let row = 0; row < block.length; row++) part.add(block, row, weights ? weights[first + row] : 1);
      total.merge(part);
    }
    return total;
  }

  add({ sizes, offsets, indices, values }: VectorColumn, row: number, weight: number): void {
    if (!(weight >= 0)) requireThat(false, `A weight must not be negative, but one is ${weight}.`);
    if (weight === 0) return;
    this.takeSize(sizes[row]);
    this.count++;
    this.rows.add(0, weight);
    for (let at = offsets[row], place = 0; at < offsets[row + 1]; at++, place++) {
      const value = values[at];
      if (value === 0) continue;
      const entries = this.entriesAt(indices ? indices[at] : place);
      entries.add(value, weight);
      entries.count++;
      if (value < entries.least) entries.least = value;
      if (value > entries.greatest) entries.greatest = value;
    }
  }

  merge(other: ColumnSummary): void {
    if (other.count === 0) return;
    this.takeSize(other.size);
    const isFirst = this.count === 0;
    this.count += other.count;
    this.rows.merge(other.rows);
    other.entries.forEach((theirs, index) => {
      if (!theirs) return;
      const ours = this.entriesAt(index);
      const [count, least, greatest] = [ours.count, ours.least, ours.greatest];
      // Spark merges into zeros, rather than copying, once a summary has any row; the last digit shows it.
      if (!isFirst) ours.padWithZerosTo(this.rows);
      ours.merge(theirs);
      ours.count = count + theirs.count;
      ours.least = Math.min(least, theirs.least);
      ours.greatest = Math.max(greatest, theirs.greatest);
    });
  }

  weight(): number {
    return this.rows.weight;
  }

  mean(): Float64Array {
    return this.each((entries) => entries.mean());
  }

  sum(): Float64Array {
    return this.each((entries) => entries.sum());
  }

  variance(): Float64Array {
    return this.each((entries) => entries.variance());
  }

  std(): Float64Array {
    return this.variance().map(Math.sqrt);
  }

  numNonZeros(): Float64Array {
    return this.each(({ count }) => count);
  }

  max(): Float64Array {
    return this.each(({ count, greatest }) => (count < this.count ? Math.max(greatest, 0) : greatest));
  }

  min(): Float64Array {
    return this.each(({ count, least }) => (count < this.count ? Math.min(least, 0) : least));
  }

  normL1(): Float64Array {
    return this.each((entries) => entries.sumOfMagnitudes);
  }

  normL2(): Float64Array {
    return this.each((entries) => Math.sqrt(entries.sumOfSquares));
  }

  private takeSize(size: number): void {
    if (this.count > 0 && size === this.size) return;
    requireThat(size > 0, "A vector with no entries cannot be summarized.");
    requireThat(this.count === 0, `The vectors must have one size, but some have ${this.size} and some ${size}.`);
    this.size = size;
    this.entries = new Array(size);
  }

  private entriesAt(index: number): Entries {
    this.entries[index] ??= new Entries();
    return this.entries[index];
  }

  private each(statistic: (entries: Entries) => number): Float64Array {
    requireThat(this.count > 0, "A summary needs a vector, and this one has seen none.");
    const result = new Float64Array(this.size);
    this.entries.forEach((entries, index) => {
      if (!entries) return;
      entries.padWithZerosTo(this.rows);
      result[index] = statistic(entries);
    });
    return result;
  }
}
