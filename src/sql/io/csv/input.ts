/** The pieces of CSV text that a read covers, as UTF-8 bytes. */

import { notSupported } from "../../../scala/lang/exceptions.ts";
import { decodeText, isUtf8 } from "../encoding.ts";
import type { DataFile } from "../files.ts";
import { parsedOnce } from "../parse-cache.ts";
import { SEPARATOR_LINE } from "../saved/csv-checks.ts";
import { readLines, type Split } from "../splits.ts";
import type { CsvOptions } from "./options.ts";
import { type Parsed, type ParseRequest, parseCsv } from "./parse.ts";
import { Scanner } from "./scanner.ts";

export interface Piece {
  /** Where it is from, for messages. */
  readonly name: string;
  readonly file?: DataFile;
  readonly startsFile: boolean;
  /** With a limit, the bytes may stop at any line's end beyond it. */
  bytes(limit?: number): Buffer;
  parse(request: ParseRequest): Parsed;
}

/** Enough for a header and a first look at the types. */
export const PREVIEW_BYTES = 1 << 15;

const toUtf8 = (bytes: Buffer, encoding = "UTF-8"): Buffer =>
  isUtf8(encoding) ? bytes : Buffer.from(decodeText(bytes, encoding));

function rawBytes(split: Split, { dialect, encoding }: CsvOptions): Buffer {
  if (/^utf-?(16|32)/i.test(encoding ?? "") && !dialect.multiLine)
    throw notSupported(
      `Reading ${encoding} line by line`,
      'Leave out the encoding, or add .option("multiLine", true).',
    );
  return readLines(split, dialect.multiLine ? undefined : dialect.lineSeparator, encoding);
}

export function pieceOfFile(split: Split, options: CsvOptions): Piece {
  const bytes = (limit = Infinity): Buffer => {
    const end = options.dialect.multiLine ? split.end : Math.min(split.end, split.start + limit);
    const lines = toUtf8(rawBytes({ ...split, end }, options), options.encoding);
    const hint = split.start === 0 ? SEPARATOR_LINE.exec(lines.toString("latin1", 0, 16)) : null;
    return hint ? lines.subarray(hint[0].length) : lines;
  };
  return {
    name: split.file.path,
    file: split.file,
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
