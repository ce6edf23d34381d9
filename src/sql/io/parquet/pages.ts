/** Finds the pages of a column chunk by their headers. */
import type { ColumnMetaData } from "hyparquet";
import { parquetHeader } from "hyparquet/src/column.js";
import { dataViewOf } from "../../../platform/bytes.ts";
import { type DataFile, readBytes } from "../common/files.ts";

export type PageHeader = ReturnType<typeof parquetHeader>;
export type ByteRange = readonly [start: number, end: number];

export interface Page {
  readonly header: PageHeader;
  readonly packed: Uint8Array;
}

/** Where a page lies, header and all. A dictionary has no rows. */
export interface PagePlace {
  readonly range: ByteRange;
  readonly firstRow: number;
  readonly rows: number;
}

/** Enough for a header without long statistics. */
const USUAL_HEADER_BYTES = 512;

export function rangeOf(chunk: ColumnMetaData): ByteRange {
  const [dictionary, data] = [Number(chunk.dictionary_page_offset ?? 0), Number(chunk.data_page_offset)];
  const start = dictionary > 0 && dictionary < data ? dictionary : data;
  return [start, start + Number(chunk.total_compressed_size)];
}

export const rowsOf = (header: PageHeader): number =>
  (header.data_page_header ?? header.data_page_header_v2)?.num_values ?? 0;

/** The header that these bytes start with, and the end of it and of its page. */
function headerAt(bytes: Uint8Array): { header: PageHeader; start: number; end: number } {
  const reader = { view: dataViewOf(bytes), offset: 0 };
  const header = parquetHeader(reader);
  if (!(header.compressed_page_size >= 0 && header.uncompressed_page_size >= 0 && rowsOf(header) >= 0))
    throw new Error("a page has no size");
  return { header, start: reader.offset, end: reader.offset + header.compressed_page_size };
}

export function* pagesIn(bytes: Uint8Array): Iterable<Page> {
  for (let rest = bytes; rest.length > 0; ) {
    const { header, start, end } = headerAt(rest);
    yield { header, packed: rest.subarray(start, end) };
    rest = rest.subarray(end);
  }
}

/** Reads only the headers, of a column that has one value a row. */
export function locatePages(file: DataFile, chunk: ColumnMetaData): PagePlace[] {
  const [start, end] = rangeOf(chunk);
  const read = (at: number, count: number): ReturnType<typeof headerAt> => {
    try {
      return headerAt(readBytes(file, at, at + count));
    } catch (error) {
      if (at + count >= Math.min(end, file.size)) throw error;
      return read(at, 16 * count);
    }
  };
  const places: PagePlace[] = [];
  for (let at = start, firstRow = 0; at < end && firstRow < chunk.num_values; ) {
    const page = read(at, USUAL_HEADER_BYTES);
    const rows = rowsOf(page.header);
    places.push({ range: [at, at + page.end], firstRow, rows });
    at += page.end;
    firstRow += rows;
  }
  return places;
}
