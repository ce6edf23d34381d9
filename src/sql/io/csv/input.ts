/** The pieces of CSV text that a read covers, as UTF-8 bytes. */
import { gunzipSync } from "node:zlib";
import { notSupported } from "../../../scala/lang/exceptions.ts";
import { SparkException } from "../../errors.ts";
import { type DataFile, readBytes } from "../files.ts";
import { parsedOnce } from "../parse-cache.ts";
import { readLines, type Split } from "../splits.ts";
import type { CsvOptions } from "./options.ts";
import { type Parsed, type ParseRequest, parseCsv } from "./parse.ts";
import { Scanner } from "./scanner.ts";

export interface Piece {
  /** Where it is from, for messages. */
  readonly name: string;
  readonly startsFile: boolean;
  /** With a limit, the bytes may stop at any line's end beyond it. */
  bytes(limit?: number): Buffer;
  parse(request: ParseRequest): Parsed;
}

/** Enough for a header and a first look at the types. */
export const PREVIEW_BYTES = 1 << 15;

export const isGzipped = (file: DataFile): boolean => file.path.endsWith(".gz");

function toUtf8(bytes: Buffer, encoding: string): Buffer {
  if (/^utf-?8$/i.test(encoding)) return bytes;
  // The web's decoder of this name is Windows-1252.
  if (/^(iso[-_]?8859[-_]?1|latin1)$/i.test(encoding)) return Buffer.from(bytes.toString("latin1"));
  const label = /^utf-?16$/i.test(encoding) && bytes[0] !== 0xff ? "utf-16be" : encoding;
  try {
    return Buffer.from(new TextDecoder(label).decode(bytes));
  } catch {
    throw notSupported(`The encoding ${encoding}`);
  }
}

function gunzipped(file: DataFile): Buffer {
  const bytes = readBytes(file, 0, file.size);
  try {
    return gunzipSync(bytes);
  } catch (error) {
    throw new SparkException(`Cannot unpack ${file.path}: ${(error as Error).message}`);
  }
}

function rawBytes(split: Split, { dialect, encoding }: CsvOptions): Buffer {
  const { file, start, end } = split;
  const { lineSeparator } = dialect;
  if (/^utf-?(16|32)/i.test(encoding) && !dialect.multiLine)
    throw notSupported(`Reading ${encoding} line by line`, 'Add .option("multiLine", true).');
  if (isGzipped(file)) return gunzipped(file);
  if (lineSeparator === undefined || dialect.multiLine) return readLines(split);
  const whole = readBytes(file, 0, file.size);
  const nextLine = (position: number): number => {
    const found = whole.indexOf(lineSeparator, position);
    return found < 0 ? whole.length : found + Buffer.byteLength(lineSeparator);
  };
  return whole.subarray(start === 0 ? 0 : nextLine(start), nextLine(end));
}

export function pieceOfFile(split: Split, options: CsvOptions): Piece {
  const bytes = (limit = Infinity): Buffer => {
    const end = options.dialect.multiLine ? split.end : Math.min(split.end, split.start + limit);
    return toUtf8(rawBytes({ ...split, end }, options), options.encoding);
  };
  return {
    name: split.file.path,
    startsFile: split.start === 0,
    bytes,
    parse: (request) =>
      parsedOnce(split, JSON.stringify(["csv", options.encoding, request]), () => parseCsv(bytes(), request)),
  };
}

export interface FirstRecord {
  readonly line: string;
  readonly fields: string[];
}

export function firstRecord(piece: Piece, { dialect }: CsvOptions): FirstRecord | undefined {
  for (const limit of [PREVIEW_BYTES, Infinity]) {
    const scanner = new Scanner(piece.bytes(limit), dialect);
    if (!scanner.nextRecord()) continue;
    const fields: string[] = [];
    while (scanner.hasField) {
      scanner.nextField();
      fields.push(scanner.text());
    }
    return { line: scanner.bytes.toString("utf8", scanner.recordStart, scanner.recordEnd), fields };
  }
}
