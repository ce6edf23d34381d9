/**
 * Spark's ties in a sort by one key that fits in a word. Its radix sort keeps nulls at the front as rows arrive, and each
 * null sends the row in its way to the back. Ties then keep that order, and not the input's.
 */
import { rowRange } from "../../columns/batch.ts";
import type { Validity } from "../../columns/column.ts";
import { type DataType, DecimalType, isAtomic } from "../../types/data-type.ts";

export const fitsInAWord = (type: DataType): boolean =>
  type instanceof DecimalType
    ? type.precision <= 18
    : isAtomic(type) && type.kind !== "string" && type.kind !== "binary";

export class ArrivalOrder {
  /** The key's validity in each batch that may have nulls. */
  private readonly masks: { readonly start: number; readonly valid: Uint8Array }[] = [];
  private length = 0;

  get hasNulls(): boolean {
    return this.masks.length > 0;
  }

  add(valid: Validity, length: number): void {
    if (valid?.includes(0)) this.masks.push({ start: this.length, valid: valid.slice() });
    this.length += length;
  }

  /** The place in that order of each row of the input. */
  places(): Int32Array {
    const rows = rowRange(0, this.length);
    let nulls = 0;
    for (const { start, valid } of this.masks)
      for (let i = valid.indexOf(0); i >= 0; i = valid.indexOf(0, i + 1)) {
        rows[start + i] = rows[nulls];
        rows[nulls++] = start + i;
      }
    const places = new Int32Array(rows.length);
    for (let place = 0; place < rows.length; place++) places[rows[place]] = place;
    return places;
  }
}
