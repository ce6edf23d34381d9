/** Decodes the pages of a flat column in the memory of `assembly/parquet.ts`, one after another. */
import type { CompressionCodec } from "hyparquet";
import { platform } from "../../../platform/platform.ts";
import { type Memory, newInstance, newMemory } from "../../../scala/runtime/web-assembly.ts";
import { type Page, rowsOf } from "./pages.ts";

declare const PARQUET_BINARY: string;

/** A byte's place in the instance's memory. */
type At = number;
type Flag = 0 | 1;

interface Kernels {
  readonly memory: Memory;
  firstFreeByte(): At;
  unpackSnappy(start: At, end: At, target: At, size: number): Flag;
  unpackBits(start: At, bits: number, count: number, target: At): void;
  unpackRuns(start: At, end: At, bits: number, count: number, target: At): Flag;
  sum(numbers: At, count: number): number;
  countFrom(first: number, count: number, target: At): void;
  areBelow(codes: At, count: number, limit: number): Flag;
  lookUp(codes: At, count: number, dictionary: At, entries: number, target: At): Flag;
  convert(conversion: number, start: At, width: number, count: number, target: At): Flag;
  anyBelow(values: At, count: number, areLongs: boolean, floor: number): Flag;
  spread(values: At, width: number, present: number, levels: At, count: number): void;
  findTexts(start: At, end: At, count: number, target: At): Flag;
  isAscii(start: At, end: At): Flag;
}

/** As `Conversion` in `assembly/parquet.ts`. */
const CONVERSIONS = ["copy", "int", "float", "longDecimal", "bytesDecimal", "millis", "int96"] as const;

/** How a column's values are stored, and what they become. */
export type Storage =
  | { readonly into: "text" | "boolean" }
  | {
      readonly into: "double" | "long";
      readonly conversion: (typeof CONVERSIONS)[number];
      /** The bytes of a plain value. */
      readonly width: number;
      /** No value may be less. */
      readonly floor?: number;
    };

export interface ColumnLayout {
  readonly storage: Storage;
  readonly codec: CompressionCodec;
  readonly isOptional: boolean;
}

/** The texts of a page, still as bytes. Text `i` runs from 4 bytes after `offsets[i]` to `offsets[i + 1]`. */
export interface TextPage {
  readonly bytes: Uint8Array;
  readonly offsets: Int32Array;
  readonly isAscii: boolean;
}

/** Views that hold until the next page is decoded. Text and booleans take 4 bytes a row, and the rest 8. */
export interface DecodedPage {
  readonly values: Int32Array;
  /** 0 for a null; absent when there is none. */
  readonly levels?: Int32Array;
}

/** Thrown for a rare encoding or value. Reading the column cell by cell gives its values, or refuses them by name. */
export class UnusualPage {}

function requireUsual(holds: boolean | Flag): asserts holds {
  if (!holds) throw new UnusualPage();
}

function check(holds: boolean | Flag, fault = "a page's parts do not fit together"): asserts holds {
  if (!holds) throw new Error(fault);
}

const BAD_CODE = "a page names a value that its dictionary lacks";

/** Growing a memory detaches a buffer, which slows every typed array. So larger pages get an instance of their own. */
const KEPT_BYTES = 1 << 24;
const MOST_BYTES = 1 << 30;
/** The kernels run a little past each area. */
const SLACK_BYTES = 64;
/** For the module's own data. */
const RESERVED_BYTES = 1 << 12;

const kernelsWith = (bytes: number): Kernels => newInstance(PARQUET_BINARY, { env: { memory: newMemory(bytes) } });
let kept: Kernels | undefined;

export class PageDecoder {
  /** The codes of a column of text count through these pages. */
  readonly texts: TextPage[] = [];
  private textCount = 0;
  private dictionarySize = 0;
  private readonly kernels: Kernels;
  private readonly bytes: Uint8Array;
  private readonly areas: Record<"packed" | "page" | "dictionary" | "levels" | "codes" | "values", At>;

  constructor(
    private readonly layout: ColumnLayout,
    pages: readonly Page[],
  ) {
    const most = (size: (page: Page) => number): number => pages.reduce((max, page) => Math.max(max, size(page)), 0);
    const entries = most(({ header }) => header.dictionary_page_header?.num_values ?? 0);
    const rows = most(({ header }) => rowsOf(header));
    let free = RESERVED_BYTES;
    const reserve = (count: number): At => {
      const at = free;
      free += 16 * Math.ceil(count / 16) + SLACK_BYTES;
      return at;
    };
    this.areas = {
      packed: reserve(most(({ packed }) => packed.length)),
      page: reserve(most(({ header }) => header.uncompressed_page_size)),
      dictionary: reserve(8 * entries),
      levels: reserve(4 * rows),
      codes: reserve(4 * Math.max(rows, entries)),
      values: reserve(8 * rows),
    };
    requireUsual(free <= MOST_BYTES);
    kept ??= kernelsWith(KEPT_BYTES);
    this.kernels = free <= KEPT_BYTES ? kept : kernelsWith(free);
    this.bytes = new Uint8Array(this.kernels.memory.buffer);
  }

  readDictionary({ header, packed }: Page): void {
    const count = header.dictionary_page_header?.num_values ?? -1;
    check(count >= 0);
    requireUsual(this.textCount === 0 && this.layout.storage.into !== "boolean");
    const { page, dictionary } = this.areas;
    this.unpack(packed, page, header.uncompressed_page_size);
    this.readPlain(page, page + header.uncompressed_page_size, count, dictionary);
    this.dictionarySize = count;
  }

  readData(page: Page): DecodedPage {
    const { kernels, areas } = this;
    const { header } = page;
    const rows = rowsOf(header);
    const end = areas.page + header.uncompressed_page_size;
    const [levelsStart, start] = this.unpackData(page);
    check(levelsStart <= start && start <= end);
    const { isOptional, storage } = this.layout;
    if (isOptional) check(kernels.unpackRuns(levelsStart, start, 1, rows, areas.levels));
    const present = isOptional ? kernels.sum(areas.levels, rows) : rows;
    const encoding = (header.data_page_header ?? header.data_page_header_v2)?.encoding;
    if (encoding === "PLAIN") this.readPlain(start, end, present, areas.values);
    else if (present > 0) this.readRuns(encoding, start, end, present);
    const words = "conversion" in storage ? 2 : 1;
    const values = this.ints(areas.values, words * rows);
    if (present === rows) return { values };
    kernels.spread(areas.values, 4 * words, present, areas.levels, rows);
    return { values, levels: this.ints(areas.levels, rows) };
  }

  private ints(at: At, count: number): Int32Array {
    return new Int32Array(this.bytes.buffer, at, count);
  }

  private unpack(packed: Uint8Array, target: At, size: number, codec = this.layout.codec): void {
    if (size === 0) return;
    if (codec === "SNAPPY") {
      const start = this.areas.packed;
      this.bytes.set(packed, start);
      check(this.kernels.unpackSnappy(start, start + packed.length, target, size), "a page cannot be unpacked");
      return;
    }
    requireUsual(codec === "GZIP" || codec === "UNCOMPRESSED");
    const plain = codec === "GZIP" ? platform().compression.decompress("gzip", packed) : packed;
    check(plain.length === size);
    this.bytes.set(plain, target);
  }

  /** Gives where the levels and the values start. A page of the second version packs only its values. */
  private unpackData({ header, packed }: Page): [levels: At, values: At] {
    const { page } = this.areas;
    const { data_page_header: first, data_page_header_v2: second, uncompressed_page_size: size } = header;
    if (second) {
      const { repetition_levels_byte_length: skipped, definition_levels_byte_length: levels } = second;
      const head = skipped + levels;
      check(skipped >= 0 && levels >= 0 && head <= Math.min(size, packed.length));
      this.bytes.set(packed.subarray(0, head), page);
      const codec = second.is_compressed === false ? "UNCOMPRESSED" : this.layout.codec;
      this.unpack(packed.subarray(head), page + head, size - head, codec);
      return [page + skipped, page + head];
    }
    this.unpack(packed, page, size);
    if (!this.layout.isOptional) return [page, page];
    requireUsual(first?.definition_level_encoding === "RLE");
    return [page + 4, page + 4 + this.ints(page, 1)[0]];
  }

  private readPlain(start: At, end: At, count: number, target: At): void {
    const { kernels } = this;
    const { storage } = this.layout;
    if ("conversion" in storage) {
      const { conversion, width, floor, into } = storage;
      check(width > 0 && count * width <= end - start);
      requireUsual(kernels.convert(CONVERSIONS.indexOf(conversion), start, width, count, target));
      requireUsual(floor === undefined || !kernels.anyBelow(target, count, into === "long", floor));
    } else if (storage.into === "boolean") {
      check(count <= 8 * (end - start));
      kernels.unpackBits(start, 1, count, target);
    } else {
      check(kernels.findTexts(start, end, count, this.areas.codes));
      const offsets = this.ints(this.areas.codes, count + 1).slice();
      const last = start + offsets[count];
      this.texts.push({ bytes: this.bytes.slice(start, last), offsets, isAscii: kernels.isAscii(start, last) === 1 });
      kernels.countFrom(this.textCount, count, target);
      this.textCount += count;
    }
  }

  /** Booleans, after the length of their runs; or codes in the dictionary, after their number of bits. */
  private readRuns(encoding: string | undefined, start: At, end: At, count: number): void {
    const { kernels, dictionarySize } = this;
    const { codes, values, dictionary } = this.areas;
    const { into } = this.layout.storage;
    if (into === "boolean") {
      requireUsual(encoding === "RLE");
      check(kernels.unpackRuns(start + 4, end, 1, count, values));
      return;
    }
    requireUsual(encoding === "RLE_DICTIONARY" || encoding === "PLAIN_DICTIONARY");
    check(start < end);
    check(kernels.unpackRuns(start + 1, end, this.bytes[start], count, into === "text" ? values : codes));
    if (into === "text") check(kernels.areBelow(values, count, dictionarySize), BAD_CODE);
    else check(kernels.lookUp(codes, count, dictionary, dictionarySize, values), BAD_CODE);
  }
}
