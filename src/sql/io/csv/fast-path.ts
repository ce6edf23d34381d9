/** Runs `assembly/csv.ts` over CSV bytes, a window at a time, and reads for it whatever is not plain. */
import { type Memory, newInstance } from "../../../scala/runtime/web-assembly.ts";
import type { ColumnWriter, Values } from "./column-writer.ts";
import type { Dialect } from "./options.ts";
import type { Records } from "./records.ts";

declare const CSV_BINARY: string;

type Global = "WINDOW" | "WINDOW_BYTES" | "CELLS" | "CELL_COUNT" | "POSITIONS" | "KINDS" | "MOST_COLUMNS" | "stoppedAt";

interface Kernels extends Readonly<Record<Global, { readonly value: number }>> {
  readonly memory: Memory;
  setLayout(columns: number, rowsOfColumn: number): void;
  setBytes(separator: number, quote: number, escape: number, ofEscape: number, comment: number, skipped: number): void;
  countLineEnds(length: number): number;
  readRecords(at: number, length: number, rows: number): number;
}

/** In the order of `Kind` in `assembly/csv.ts`. */
const KINDS = ["int", "long", "double", "text", "skip", "other"];
const LINE_FEED = 10;

/** Fewer bytes do not pay for setting up. */
export const LEAST_FAST_PATH_BYTES = 1 << 11;

let instance: Kernels | undefined;
let running: CsvFastPath | undefined;

function loadKernels(): Kernels {
  const current = (): CsvFastPath => running as CsvFastPath;
  instance ??= newInstance<Kernels>(CSV_BINARY, {
    csv: {
      seekRecord: (at: number) => current().seekRecord(at),
      storeField: (row: number, column: number, start: number, end: number, quoted: number) =>
        current().storeField(row, column, start, end, quoted === 1),
      readRest: (row: number, column: number, at: number) => current().readRest(row, column, at),
    },
  });
  return instance;
}

/** Of LF, CR and CRLF. */
export function countLineEnds(bytes: Uint8Array): number {
  const kernels = loadKernels();
  const window = new Uint8Array(kernels.memory.buffer, kernels.WINDOW.value);
  const step = kernels.WINDOW_BYTES.value;
  let count = 0;
  for (let at = 0; at < bytes.length; at += step) {
    const length = Math.min(step, bytes.length - at);
    window.set(bytes.subarray(at, at + length));
    window[length] = bytes[at + length] ?? 0;
    count += kernels.countLineEnds(length);
  }
  return count;
}

/** Whether one byte tells where a field ends. */
const isPlain = ({ separator, lineSeparator, trimsStart, trimsEnd, escapeOfEscape, quote }: Dialect): boolean =>
  /^[^\r\n\x80-\uffff]$/.test(separator) && !lineSeparator && !trimsStart && !trimsEnd && escapeOfEscape !== quote;

export function suitsFastPath({ scanner, dialect, writers: { length } }: Records): boolean {
  if (scanner.bytes.length < LEAST_FAST_PATH_BYTES || !isPlain(dialect)) return false;
  return length > 0 && length <= loadKernels().MOST_COLUMNS.value;
}

/** The kernel fills a block of cells, which is then copied to the columns. So what is read for it goes to both. */
export class CsvFastPath {
  private readonly kernels = loadKernels();
  private readonly blockRows: number;
  private readonly cells: Values[];
  /** Where the window lies in the input. */
  private origin = 0;
  private length = 0;
  private firstRow = 0;

  constructor(private readonly records: Records) {
    const { kernels } = this;
    const { writers, dialect, skipped } = records;
    const { buffer } = kernels.memory;
    this.blockRows = Math.floor(kernels.CELL_COUNT.value / writers.length);
    this.cells = writers.map(({ storage }, column) => {
      const Class = storage === "text" ? Int32Array : storage === "long" ? BigInt64Array : Float64Array;
      return new Class(buffer, kernels.CELLS.value + column * this.blockRows * 8, this.blockRows);
    });
    const kindOf = (writer: ColumnWriter): number => KINDS.indexOf(writer.hasNumericMarks ? "other" : writer.storage);
    new Uint8Array(buffer, kernels.KINDS.value).set(writers.map(kindOf));
    kernels.setLayout(writers.length, this.blockRows);
    const { separator, quote, escapeOfEscape, comment } = dialect;
    kernels.setBytes(separator.charCodeAt(0), quote, dialect.escape, escapeOfEscape, comment, skipped?.[0] ?? -1);
  }

  /** Reads from the scanner's position on, and gives the count of rows. */
  readAll(capacity: number, onProgress?: (rows: number) => void): number {
    const { kernels } = this;
    const { scanner } = this.records;
    const { bytes } = scanner;
    scanner.finishRecord();
    running = this;
    for (let { at } = scanner; at < bytes.length && this.firstRow < capacity; ) {
      if (at >= this.origin + this.length) this.moveWindow(at);
      const room = Math.min(this.blockRows, capacity - this.firstRow);
      this.keep(kernels.readRecords(at - this.origin, this.length, room));
      onProgress?.(this.firstRow);
      at = kernels.stoppedAt.value < 0 ? bytes.length : this.origin + kernels.stoppedAt.value;
    }
    running = undefined;
    return this.firstRow;
  }

  seekRecord(at: number): number {
    const { records, origin } = this;
    records.scanner.moveTo(origin + at, false);
    return records.next() ? records.scanner.at - origin : -1;
  }

  storeField(row: number, column: number, start: number, end: number, quoted: boolean): boolean {
    const { records, origin, firstRow } = this;
    const writer = records.writers[column];
    writer.write(firstRow + row, records.scanner.bytes, origin + start, origin + end, quoted);
    this.cells[column][row] = writer.values[firstRow + row];
    return !writer.isNull(firstRow + row);
  }

  readRest(row: number, first: number, at: number): number {
    const { records, origin, firstRow } = this;
    const { scanner, writers } = records;
    scanner.moveTo(origin + at, true);
    records.read(firstRow + row, first);
    for (let column = first; column < writers.length; column++)
      this.cells[column][row] = writers[column].values[firstRow + row];
    return scanner.at - origin;
  }

  private moveWindow(origin: number): void {
    const { memory, WINDOW, WINDOW_BYTES } = this.kernels;
    const part = this.records.scanner.bytes.subarray(origin, origin + WINDOW_BYTES.value);
    new Uint8Array(memory.buffer, WINDOW.value).set(part);
    this.origin = origin;
    // A record that the window cuts is read the slow way.
    this.length = part.lastIndexOf(LINE_FEED) + 1 || part.length;
  }

  private keep(rows: number): void {
    const { kernels, cells, firstRow, origin } = this;
    const { writers, positions } = this.records;
    for (let column = 0; column < writers.length; column++)
      if (writers[column].storage !== "skip")
        writers[column].values.set(cells[column].subarray(0, rows) as never, firstRow);
    if (positions) {
      const inWindow = new Int32Array(kernels.memory.buffer, kernels.POSITIONS.value);
      for (let i = 0; i < 2 * rows; i++) positions[2 * firstRow + i] = origin + inWindow[i];
    }
    this.firstRow += rows;
  }
}
