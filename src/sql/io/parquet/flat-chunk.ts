/** Reads some rows of a flat column into typed arrays, on any thread. */
import { allocateBytes } from "../../../platform/bytes.ts";
import type { Kernel } from "../../../scala/thread-pool/job.ts";
import type { Validity } from "../../columns/column.ts";
import { type DataFile, readBytes } from "../common/files.ts";
import { type ColumnLayout, PageDecoder, type TextPage, UnusualPage } from "./page-decoder.ts";
import { type ByteRange, type Page, pagesIn, rowsOf } from "./pages.ts";

export interface FlatRequest {
  readonly file: DataFile;
  readonly layout: ColumnLayout;
  /** Whole pages: the dictionary, if there is one, and those that hold the rows. */
  readonly ranges: readonly ByteRange[];
  /** The rows of the first page that come before the wanted ones. */
  readonly skipped: number;
  readonly length: number;
}

export interface FlatValues {
  /** Doubles or longs; or 32-bit booleans, or codes of `texts`. A null row has 0. */
  readonly buffer: ArrayBuffer;
  readonly valid: Validity;
  readonly texts: readonly TextPage[];
}

/** Fresh memory costs more than reading into it, so up to this much is used again. */
const KEPT_BYTES = 1 << 22;
let kept: Uint8Array | undefined;

function readPages({ file, ranges, skipped, length }: FlatRequest): Page[] {
  kept ??= allocateBytes(KEPT_BYTES);
  const pages: Page[] = [];
  let room = kept;
  let rows = 0;
  for (const [start, end] of ranges) {
    const bytes = readBytes(file, start, end, end - start <= room.length ? room : undefined);
    room = room.subarray(bytes.length);
    for (const page of pagesIn(bytes)) {
      pages.push(page);
      rows += rowsOf(page.header);
      if (rows >= skipped + length) return pages;
    }
  }
  throw new Error("a column has too few pages");
}

function decode(request: FlatRequest): FlatValues {
  const { layout, skipped, length } = request;
  const pages = readPages(request);
  const decoder = new PageDecoder(layout, pages);
  const words = "conversion" in layout.storage ? 2 : 1;
  const values = new Int32Array(words * length);
  let valid: Validity = null;
  let row = -skipped;
  for (const page of pages) {
    if (page.header.dictionary_page_header) {
      decoder.readDictionary(page);
      continue;
    }
    const rows = rowsOf(page.header);
    if (rows === 0) continue;
    const decoded = decoder.readData(page);
    const [from, to] = [Math.max(-row, 0), Math.min(rows, length - row)];
    values.set(decoded.values.subarray(words * from, words * to), words * (row + from));
    if (decoded.levels) {
      valid ??= new Uint8Array(length).fill(1);
      valid.set(decoded.levels.subarray(from, to), row + from);
    }
    row += rows;
  }
  return { buffer: values.buffer, valid, texts: decoder.texts };
}

/** Gives undefined for pages that have to be read cell by cell. */
export const readFlatChunk: Kernel<FlatRequest, FlatValues | undefined> = {
  name: "sql.readFlatChunk",
  run(request) {
    try {
      return decode(request);
    } catch (error) {
      if (error instanceof UnusualPage) return undefined;
      throw error;
    }
  },
  buffersOf: (values) =>
    values ? [values.buffer, ...values.texts.flatMap(({ bytes, offsets }) => [bytes.buffer, offsets.buffer])] : [],
};
