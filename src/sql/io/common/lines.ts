/** Reads and writes the formats that hold a row on each line. */
import { platform } from "../../../platform/platform.ts";
import { IllegalArgumentException, notSupported } from "../../../scala/runtime/exceptions.ts";
import { reportProgress } from "../../../scala/runtime/progress.ts";
import type { Cell } from "../../columns/column.ts";
import type { StructType } from "../../types/struct-type.ts";
import { decodeText, textEncoder } from "./encoding.ts";
import type { FileSink, Options } from "./format.ts";
import { encodingOf, lineSeparatorOf } from "./options.ts";
import { readLines, type Split } from "./splits.ts";

/** The lines of a split, which end in CR, LF or CRLF unless a separator is given. */
export function linesOf(split: Split, separator?: string, encoding?: string): string[] {
  reportProgress("Reading text", split.start, split.file.size);
  const text = decodeText(readLines(split, separator, encoding), encoding ?? "UTF-8");
  const lines = text.split(separator ?? (text.includes("\r") ? /\r\n?|\n/ : "\n"));
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

export interface LineLayout {
  readonly extension: string;
  readonly header?: string;
  /** Undefined leaves the row out. */
  line(cells: Cell[]): string | undefined;
}

/** How much text is gathered before it is written. */
const CHUNK_LENGTH = 1 << 19;

function wantsGzip(options: Options): boolean {
  const codec = options.get("compression") ?? options.get("codec") ?? "none";
  if (/^(none|uncompressed)$/i.test(codec)) return false;
  if (/^gzip$|\.GzipCodec$/i.test(codec)) return true;
  const hint = "Text is written as none or gzip.";
  if (/^(bzip2|deflate|lz4|snappy)$|Codec$/i.test(codec)) throw notSupported(`The compression ${codec}`, hint);
  throw new IllegalArgumentException(`There is no compression named ${codec}`).$withHint(hint);
}

export function lineSink(schema: StructType, options: Options, { extension, header, line }: LineLayout): FileSink {
  const gzips = wantsGzip(options);
  const separator = lineSeparatorOf(options) ?? "\n";
  const bytesOf = textEncoder(encodingOf(options) ?? "UTF-8");
  // Gzipped chunks laid end to end are one gzip file.
  const packed = (text: string): Uint8Array => (gzips ? platform().compression.gzip(bytesOf(text)) : bytesOf(text));
  return {
    extension: gzips ? `${extension}.gz` : extension,
    newFile() {
      let chunk = header === undefined ? "" : header + separator;
      return {
        *add(rows) {
          const columns = schema.fields.map((_, index) => rows.column(index));
          for (let row = 0; row < rows.length; row++) {
            const text = line(columns.map((column) => column.get(row)));
            if (text !== undefined) chunk += text + separator;
            if (chunk.length < CHUNK_LENGTH) continue;
            yield packed(chunk);
            chunk = "";
          }
        },
        finish: () => [packed(chunk)],
      };
    },
  };
}
