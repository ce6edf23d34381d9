/**
 * Turns row groups into lazy batches. Flat columns are decoded into typed arrays, a slice of a large group at a time and
 * a few slices ahead on the pool. Any other column is read cell by cell, for its whole group.
 */

import type { RowGroup } from "hyparquet";
import { pieceBytes } from "../../../scala/runtime/memory-budget.ts";
import { MB, processLimitMb } from "../../../scala/runtime/memory-limit.ts";
import { expectGarbage, reportAllocation } from "../../../scala/runtime/memory-pressure.ts";
import { BackgroundTask, expectWork, threadCount } from "../../../scala/thread-pool/pool.ts";
import { Batch } from "../../columns/batch.ts";
import type { ColumnData } from "../../columns/column.ts";
import type { StructField, StructType } from "../../types/struct-type.ts";
import type { SourceFilter } from "../common/source-filter.ts";
import type { Split } from "../common/splits.ts";
import { decoding, openParquet, type ParquetFile } from "./file.ts";
import { type FlatRequest, type FlatValues, readFlatChunk } from "./flat-chunk.ts";
import { fewTexts, flatColumn, storageOf } from "./flat-column.ts";
import { locatePages, type PagePlace, rangeOf } from "./pages.ts";
import { mayMatch, type Summary, summaryOf } from "./statistics.ts";

type FlatTask = BackgroundTask<FlatRequest, FlatValues | undefined>;

const MOST_SLICE_ROWS = 1 << 17;
const MOST_SLICE_BYTES = 1 << 24;
/** Slices that are decoded ahead take at most this share of the memory. */
const AHEAD_SHARE = 1 / 16;
const DECODED_BYTES_A_MILLISECOND = 1_000_000;

export class RowGroupReader {
  readonly length: number;
  /** Every column, read cell by cell. */
  readonly byCells: Batch;
  private readonly pages: PagePlace[][] = [];
  private kept: Batch | undefined;

  constructor(
    readonly parquet: ParquetFile,
    private readonly group: RowGroup,
    readonly fields: readonly StructField[],
  ) {
    this.length = Number(group.num_rows);
    this.byCells = new Batch(this.length, (index) => parquet.column(group, fields[index]));
  }

  mayMatch(filters: readonly SourceFilter[]): boolean {
    const summarize = (name: string): Summary | undefined => {
      const field = this.fields.find((candidate) => candidate.name === name);
      const flat = field && this.parquet.flatChunk(this.group, field);
      return flat && summaryOf(flat.chunk, flat.element, field.dataType);
    };
    return filters.every((filter) => mayMatch(filter, summarize));
  }

  /** The whole group, with the columns that earlier queries decoded. */
  keptBatch(): Batch {
    this.kept ??= new Slice(this, 0, this.length).batch();
    return this.kept;
  }

  /** About what these columns take once decoded. */
  decodedBytes(columns: readonly number[]): number {
    const stored = (index: number): number =>
      Number(this.parquet.flatChunk(this.group, this.fields[index])?.chunk.total_uncompressed_size) || 0;
    return columns.reduce((sum, index) => sum + Math.max(stored(index), 8 * this.length), 0);
  }

  /** How to decode some rows of a column, if it is flat. */
  request(index: number, start: number, end: number): FlatRequest | undefined {
    const { file, hasOldCalendar } = this.parquet;
    const flat = this.parquet.flatChunk(this.group, this.fields[index]);
    const storage = flat && storageOf(flat.element, this.fields[index].dataType, hasOldCalendar);
    if (!storage) return undefined;
    const { chunk, element } = flat;
    const layout = { storage, codec: chunk.codec, isOptional: element.repetition_type !== "REQUIRED" };
    const length = end - start;
    if (length === this.length) return { file, layout, ranges: [rangeOf(chunk)], skipped: 0, length };
    this.pages[index] ??= decoding(file, () => locatePages(file, chunk));
    const [first] = this.pages[index];
    const pages = this.pages[index].filter(
      ({ firstRow, rows }) => rows > 0 && firstRow < end && firstRow + rows > start,
    );
    if (pages.length === 0) return undefined;
    const data = [pages[0].range[0], pages[pages.length - 1].range[1]] as const;
    const ranges = first.rows === 0 ? [first.range, data] : [data];
    return { file, layout, ranges, skipped: start - pages[0].firstRow, length };
  }
}

/** A run of a row group's rows, and the tasks that decode its columns. */
class Slice {
  readonly tasks = new Map<number, FlatTask | undefined>();

  constructor(
    private readonly group: RowGroupReader,
    private readonly start: number,
    private readonly end: number,
  ) {}

  task(index: number): FlatTask | undefined {
    if (!this.tasks.has(index)) {
      const request = this.group.request(index, this.start, this.end);
      this.tasks.set(index, request && new BackgroundTask(readFlatChunk, request));
    }
    return this.tasks.get(index);
  }

  /** `ahead` holds the slices that follow, for as long as the scan lasts. */
  batch(ahead: readonly Slice[] = []): Batch {
    const { group, start, end } = this;
    const others = (): FlatTask[] => tasksOf([this, ...ahead]);
    const decoded = (index: number): FlatValues | undefined =>
      decoding(group.parquet.file, () => this.task(index)?.result(others));
    const column = (index: number): ColumnData => {
      const values = decoded(index);
      if (values) return flatColumn(values, group.fields[index].dataType);
      return group.byCells.slice(start, end).column(index);
    };
    const narrow = (rows: Int32Array): Batch =>
      new Batch(rows.length, (index) => {
        const values = decoded(index);
        return (values && fewTexts(values, rows)) ?? whole.column(index).take(rows);
      });
    const whole: Batch = new Batch(end - start, column, narrow);
    return whole;
  }
}

const tasksOf = (slices: readonly Slice[]): FlatTask[] =>
  slices.flatMap((slice) => [...slice.tasks.values()].filter((task) => task !== undefined));

/** A row group belongs to the split that holds its middle byte. */
function middleOf({ columns }: RowGroup): number {
  const size = columns.reduce((sum, { meta_data }) => sum + Number(meta_data?.total_compressed_size), 0);
  const first = columns[0]?.meta_data;
  const middle = first ? rangeOf(first)[0] + Math.floor(size / 2) : NaN;
  if (Number.isNaN(middle)) throw new Error("a row group has no place in the file");
  return middle;
}

export function rowGroupsOf({ file, start, end }: Split, { fields }: StructType): RowGroupReader[] {
  const parquet = openParquet(file);
  const belongs = (group: RowGroup): boolean => group.num_rows > 0 && middleOf(group) >= start && middleOf(group) < end;
  return decoding(file, () => parquet.footer.row_groups.filter(belongs)).map(
    (group) => new RowGroupReader(parquet, group, fields),
  );
}

/** Empties `groups` as it goes, so that nothing holds a group once its batches have passed. */
export function* scanRowGroups(groups: RowGroupReader[], columns: readonly number[]): Iterable<Batch> {
  const sizes = groups.map((group) => group.decodedBytes(columns));
  const total = sizes.reduce((sum, size) => sum + size, 0);
  expectWork(total / DECODED_BYTES_A_MILLISECOND);
  expectGarbage(total);
  const ahead: Slice[] = [];
  try {
    for (const bytes of sizes) {
      const group = groups.shift() as RowGroupReader;
      const wanted = Math.ceil(
        Math.max(group.length / MOST_SLICE_ROWS, bytes / Math.min(MOST_SLICE_BYTES, 2 * pieceBytes())),
      );
      const count = Math.min(wanted, group.length);
      const mostAhead = Math.min(threadCount() + 1, (AHEAD_SHARE * processLimitMb() * MB) / (bytes / count));
      const edge = (i: number): number => Math.floor((i * group.length) / count);
      for (let i = 0; i < count; i++) {
        reportAllocation(bytes / count);
        const slice = new Slice(group, edge(i), edge(i + 1));
        for (const index of columns) slice.task(index)?.offer();
        ahead.push(slice);
        while (ahead.length > mostAhead) yield (ahead.shift() as Slice).batch(ahead);
      }
    }
    while (ahead.length > 0) yield (ahead.shift() as Slice).batch(ahead);
  } finally {
    for (const task of tasksOf(ahead.splice(0))) task.withdraw();
  }
}
