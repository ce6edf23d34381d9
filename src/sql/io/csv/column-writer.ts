/** Stores the fields of one CSV column in a typed array. */
import { decode, encode } from "../../../platform/bytes.ts";
import { tryParseDouble, tryParseInt, tryParseLong } from "../../../scala/text/parse-number.ts";
import { ByteDictionary } from "../common/byte-dictionary.ts";
import { MAX_EXACT_DIGITS, readDouble } from "../common/number-bytes.ts";
import type { Dialect } from "./options.ts";

/** How a field is stored. The rarer types are read as text and converted once for each distinct value. */
export type Storage = "int" | "long" | "double" | "text" | "skip";

/** Numbers, or codes into a dictionary. */
export type Values = Float64Array | BigInt64Array | Int32Array;

export interface ParsedColumn {
  readonly values: Values;
  readonly dictionary: string[];
  readonly valid: Uint8Array | null;
  /** The rows whose field is not of the column's type. They are null. */
  readonly unreadable: number[];
}

/** A whole number that a double holds exactly; NaN for anything else. */
function readShortWhole(bytes: Uint8Array, start: number, end: number): number {
  const negative = bytes[start] === 0x2d;
  let at = negative ? start + 1 : start;
  if (at === end || end - at > MAX_EXACT_DIGITS) return NaN;
  let value = 0;
  for (; at < end; at++) {
    const digit = bytes[at] - 0x30;
    if (digit < 0 || digit > 9) return NaN;
    value = value * 10 + digit;
  }
  return negative ? 0 - value : value;
}

export function doubleOfText(text: string, dialect: Dialect): number | undefined {
  if (text === dialect.nanValue) return NaN;
  if (text === dialect.negativeInfinity) return -Infinity;
  return text === dialect.positiveInfinity ? Infinity : tryParseDouble(text);
}

/** A string that came from another thread is slow to compare, and these are not. */
const STORAGES: Record<Storage, Storage> = { int: "int", long: "long", double: "double", text: "text", skip: "skip" };

/** One class for every storage, so that the loop over fields stays monomorphic. */
export class ColumnWriter {
  readonly storage: Storage;
  readonly values: Values;
  /** Whether a plain number, such as -999, may stand for null, NaN or an infinity in this column of numbers. */
  readonly hasNumericMarks: boolean;
  private readonly numbers: Float64Array;
  private readonly longs: BigInt64Array;
  private readonly codes: Int32Array;
  private readonly dictionary = new ByteDictionary();
  private readonly unreadable: number[] = [];
  private readonly nullBytes: Uint8Array;
  private readonly emptyBytes: Uint8Array;
  private valid: Uint8Array | null = null;

  constructor(
    storage: Storage,
    private readonly capacity: number,
    private readonly dialect: Dialect,
    target?: Values,
  ) {
    const room = (...storages: Storage[]): number => (storages.includes(storage) ? capacity : 0);
    this.numbers = target instanceof Float64Array ? target : new Float64Array(room("int", "double"));
    this.longs = target instanceof BigInt64Array ? target : new BigInt64Array(room("long"));
    this.codes = target instanceof Int32Array ? target : new Int32Array(room("text"));
    this.nullBytes = encode(dialect.nullValue);
    this.emptyBytes = encode(dialect.emptyValue);
    this.storage = STORAGES[storage];
    this.values = storage === "text" ? this.codes : storage === "long" ? this.longs : this.numbers;
    const marks = [dialect.nullValue, dialect.nanValue, dialect.positiveInfinity, dialect.negativeInfinity];
    this.hasNumericMarks = storage !== "text" && storage !== "skip" && marks.some((mark) => /\d/.test(mark));
  }

  write(row: number, source: Uint8Array, start: number, end: number, quoted: boolean): void {
    if (start < end) this.store(row, source, start, end);
    else if (quoted) this.store(row, this.emptyBytes, 0, this.emptyBytes.length);
    else this.writeNull(row);
  }

  writeNull(row: number): void {
    if (this.storage === "skip") return;
    this.valid ??= new Uint8Array(this.capacity).fill(1);
    this.valid[row] = 0;
  }

  isNull(row: number): boolean {
    return this.valid !== null && this.valid[row] === 0;
  }

  finish(length: number): ParsedColumn {
    const valid = this.valid?.subarray(0, length) ?? null;
    return {
      values: this.values.subarray(0, length),
      dictionary: this.dictionary.texts(),
      valid,
      unreadable: this.unreadable,
    };
  }

  private isNullText(bytes: Uint8Array, start: number, end: number): boolean {
    const { nullBytes } = this;
    if (end - start !== nullBytes.length) return false;
    for (let i = 0; i < nullBytes.length; i++) if (bytes[start + i] !== nullBytes[i]) return false;
    return true;
  }

  private store(row: number, bytes: Uint8Array, start: number, end: number): void {
    const { storage } = this;
    if (this.isNullText(bytes, start, end)) this.writeNull(row);
    else if (storage === "text") this.codes[row] = this.dictionary.codeOf(bytes, start, end);
    else if (storage === "int") {
      const value = readShortWhole(bytes, start, end);
      if ((value | 0) === value) this.numbers[row] = value;
      else this.storeText(row, decode(bytes, "utf8", start, end));
    } else if (storage === "double") {
      const value = this.hasNumericMarks ? undefined : readDouble(bytes, start, end);
      if (value !== undefined) this.numbers[row] = value;
      else this.storeText(row, decode(bytes, "utf8", start, end));
    } else if (storage === "long") {
      const value = readShortWhole(bytes, start, end);
      if (!Number.isNaN(value)) this.longs[row] = BigInt(value);
      else this.storeText(row, decode(bytes, "utf8", start, end));
    }
  }

  /** The slow road, for a number that is not written plainly. */
  private storeText(row: number, text: string): void {
    const { storage } = this;
    const value =
      storage === "int"
        ? tryParseInt(text)
        : storage === "long"
          ? tryParseLong(text)
          : doubleOfText(text, this.dialect);
    if (typeof value === "number") this.numbers[row] = value;
    else if (typeof value === "bigint") this.longs[row] = value;
    else {
      this.unreadable.push(row);
      this.writeNull(row);
    }
  }
}
