/** The pieces of CSV text that a read covers, as UTF-8 bytes. */

import { decode, encode } from "../../../platform/bytes.ts";
import { notSupported } from "../../../scala/runtime/exceptions.ts";
import { wideEncodingOf, withoutMark } from "../common/decoding.ts";
import { decodeText, namesUtf8 } from "../common/encoding.ts";
import { type DataFile, isCompressed, readBytes } from "../common/files.ts";
import { parsedOnce } from "../common/parse-cache.ts";
import { lineRange, readLines, type Split } from "../common/splits.ts";
import { SEPARATOR_LINE } from "./checks.ts";
import { LEAST_CHUNK_BYTES, parseInChunks } from "./chunked-parse.ts";
import type { CsvOptions } from "./options.ts";
import { type Parsed, type ParseRequest, parseCsv } from "./parse.ts";
import { Scanner } from "./scanner.ts";

export interface Piece {
  /** Where it is from, for messages. */
  readonly name: string;
  readonly file?: DataFile;
  readonly startsFile: boolean;
  /** With a limit, the bytes may stop at any line's end beyond it. */
  bytes(limit?: number): Uint8Array;
  parse(request: ParseRequest): Parsed;
}

/** Enough for a header and a first look at the types. */
export const PREVIEW_BYTES = 1 << 15;

const toUtf8 = (bytes: Uint8Array, encoding = "UTF-8"): Uint8Array =>
  namesUtf8(encoding) ? bytes : encode(decodeText(bytes, encoding));

/** Enough for a byte-order mark and a line that names the separator. */
const HEAD_BYTES = 16;

const withoutSeparatorLine = (bytes: Uint8Array): Uint8Array =>
  bytes.subarray(SEPARATOR_LINE.exec(decode(bytes, "latin1", 0, HEAD_BYTES))?.[0].length ?? 0);

function rawBytes(split: Split, { dialect, encoding }: CsvOptions): Uint8Array {
  if (/^utf-?(16|32)/i.test(encoding ?? "") && !dialect.multiLine)
    throw notSupported(
      `Reading ${encoding} line by line`,
      'Leave out the encoding, or add .option("multiLine", true).',
    );
  return readLines(split, dialect.multiLine ? undefined : dialect.lineSeparator, encoding);
}

/** Undefined unless the split is large, and its records are the file's own bytes, one to a line. */
function parseLarge(split: Split, { dialect, encoding }: CsvOptions, request: ParseRequest): Parsed | undefined {
  const { file } = split;
  if (split.end - split.start < 2 * LEAST_CHUNK_BYTES || request.keepsPositions) return undefined;
  if (dialect.multiLine || dialect.lineSeparator !== undefined || !namesUtf8(encoding ?? "UTF-8")) return undefined;
  if (isCompressed(file) || wideEncodingOf(file)) return undefined;
  const [start, end] = lineRange(split);
  const head = readBytes(file, 0, start === 0 ? HEAD_BYTES : 0);
  const skipped = head.length - withoutSeparatorLine(withoutMark(head)).length;
  return start + skipped < end ? parseInChunks(file, start + skipped, end, request) : undefined;
}

export function pieceOfFile(split: Split, options: CsvOptions): Piece {
  const bytes = (limit = Infinity): Uint8Array => {
    const end = options.dialect.multiLine ? split.end : Math.min(split.end, split.start + limit);
    const lines = toUtf8(rawBytes({ ...split, end }, options), options.encoding);
    return split.start === 0 ? withoutSeparatorLine(lines) : lines;
  };
  return {
    name: split.file.path,
    file: split.file,
    startsFile: split.start === 0,
    bytes,
    parse: (request) =>
      parsedOnce(
        split,
        JSON.stringify(["csv", options.encoding, request]),
        () => parseLarge(split, options, request) ?? parseCsv(bytes(), request),
      ),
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
    return { line: decode(scanner.bytes, "utf8", scanner.recordStart, scanner.recordEnd), fields };
  }
}
