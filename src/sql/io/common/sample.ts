/** The start of a file as text, and the checks on it that every format of data shares. */
import { decode } from "../../../platform/bytes.ts";
import { wideEncodingOf, withoutMark } from "./decoding.ts";
import { decodeText } from "./encoding.ts";
import { type DataFile, readHead } from "./files.ts";
import type { Options } from "./format.ts";
import { noteOnce } from "./notes.ts";
import { encodingOf, lineSeparatorOf } from "./options.ts";

const SAMPLE_BYTES = 1 << 15;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
/** The files of one read are mostly alike. */
const SAMPLED_FILES = 3;

export interface Sample {
  readonly file: DataFile;
  /** Whole lines, unless the first is longer than the sample. */
  readonly text: string;
  readonly isWhole: boolean;
}

const WORKBOOK = "Open it in a spreadsheet and save it as CSV";
const OTHER_KINDS: readonly (readonly [RegExp, string])[] = [
  [/^PK\p{Cc}{2}/u, `is an Excel workbook or a zip archive, not text. ${WORKBOOK}, or unpack it`],
  [/^\xd0\xcf.\xe0/, `is an Excel workbook, not text. ${WORKBOOK}`],
  [/^PAR1\p{Cc}/u, "is a Parquet file. Read it with spark.read.parquet"],
  [/^\p{Cc}\x8b/u, "is packed with gzip. End its name in .gz"],
  [/^%PDF-/, "is a PDF document, not data"],
  [
    /^\s*<(!doctype html|html|head|body|table)\b/i,
    "is a web page, not data. Download the raw file, not the page that shows it",
  ],
  [/^\s*<\?xml/, "is XML, which cannot be read. If it is a workbook, save it as CSV"],
  [/^version https:\/\/git-lfs/, "is a Git LFS pointer, not the data. Fetch that with git lfs pull"],
  [/^\s*```/, "starts with a Markdown code fence, which is read as data. Delete the lines of backticks"],
];

function noteForm(file: DataFile, head: Uint8Array, options: Options): void {
  if (withoutMark(head) !== head && encodingOf(options) === undefined)
    noteOnce(file, "mark", () => "starts with a byte-order mark, which is left out");
  if (
    head.subarray(0, -1).includes(CARRIAGE_RETURN) &&
    !head.includes(LINE_FEED) &&
    lineSeparatorOf(options) === undefined
  )
    noteOnce(file, "line ends", () => "ends its lines with CR alone, and is read so");
}

/** Text may hold anything, so only its form is told. */
export function noteTextForm(files: readonly DataFile[], options: Options): void {
  for (const file of files.slice(0, SAMPLED_FILES)) noteForm(file, readHead(file, SAMPLE_BYTES), options);
}

function sampleOf(file: DataFile, options: Options): Sample | undefined {
  const head = readHead(file, SAMPLE_BYTES);
  const start = decode(withoutMark(head), "latin1", 0, 1024);
  const otherKind = OTHER_KINDS.find(([mark]) => mark.test(start))?.[1];
  if (otherKind) {
    // Its stray bytes and malformed records follow from this, and need no notes of their own.
    noteOnce(file, "garbled", () => otherKind);
    return undefined;
  }
  const wide = wideEncodingOf(file);
  if (wide === "UTF-32") return undefined;
  const text = decodeText(withoutMark(head), encodingOf(options) ?? wide ?? "UTF-8");
  const isWhole = head.length < SAMPLE_BYTES;
  const lastEnd = Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r"));
  noteForm(file, head, options);
  return { file, text: isWhole || lastEnd < 0 ? text : text.slice(0, lastEnd + 1), isWhole };
}

/** Samples of the first files that hold text. It says what the others hold instead. */
export function samplesOf(files: readonly DataFile[], options: Options): Sample[] {
  const filled = files.filter((file) => file.size > 0);
  if (files.length === 1 && filled.length === 0) noteOnce(files[0], "empty", () => "is empty");
  return filled.slice(0, SAMPLED_FILES).flatMap((file) => sampleOf(file, options) ?? []);
}

/** Whether the file is of another kind altogether, such as a workbook. */
export function isOtherKind(file: DataFile): boolean {
  const start = decode(withoutMark(readHead(file, 1024)), "latin1");
  return OTHER_KINDS.some(([mark]) => mark.test(start));
}
