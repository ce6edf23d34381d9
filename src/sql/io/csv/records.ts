/** Reads the records that a scanner finds into the columns' writers. */
import type { ColumnWriter } from "./column-writer.ts";
import type { Dialect } from "./options.ts";
import type { Scanner } from "./scanner.ts";

export class Records {
  /** The rows with too few or too many fields. */
  readonly ragged: number[] = [];

  constructor(
    readonly scanner: Scanner,
    readonly dialect: Dialect,
    readonly writers: readonly ColumnWriter[],
    /** Records that are exactly these bytes are left out. */
    readonly skipped?: Uint8Array,
    /** Receives the start and end of each row's bytes. */
    readonly positions?: Uint32Array,
  ) {}

  next(): boolean {
    const { scanner, skipped } = this;
    while (scanner.nextRecord()) if (!skipped || !scanner.recordIs(skipped)) return true;
    return false;
  }

  /** The scanner must be at the start of the field for the column `first`. */
  read(row: number, first: number): void {
    const { scanner, writers } = this;
    let column = first;
    for (; column < writers.length && scanner.hasField; column++) {
      scanner.nextField();
      writers[column].write(row, scanner.source, scanner.start, scanner.end, scanner.quoted);
    }
    if (column === writers.length && !scanner.hasField) return;
    for (; column < writers.length; column++) writers[column].writeNull(row);
    scanner.finishRecord();
    this.ragged.push(row);
  }

  /** Gives the count of rows. */
  readAll(capacity: number, onProgress?: (rows: number) => void): number {
    const { scanner, positions } = this;
    let row = 0;
    while (row < capacity && this.next()) {
      this.read(row, 0);
      if (positions) {
        positions[2 * row] = scanner.recordStart;
        positions[2 * row + 1] = scanner.recordEnd;
      }
      if ((++row & 0xfff) === 0) onProgress?.(row);
    }
    return row;
  }
}
