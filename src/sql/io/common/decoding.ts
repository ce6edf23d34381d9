/** Recognises how a text file was saved, and turns its bytes into UTF-8. */
import { decode, encode, isUtf8 } from "../../../platform/bytes.ts";
import { notSupported } from "../../../scala/runtime/exceptions.ts";
import { decodeText } from "./encoding.ts";
import { type DataFile, readHead } from "./files.ts";
import { noteOnce, optionCall, quoted } from "./notes.ts";

const MARK_BYTES = 64;

/** UTF-16 or UTF-32, known by a byte-order mark or by the zero bytes of its first characters. */
export function wideEncodingOf(file: DataFile): string | undefined {
  const head = decode(readHead(file, MARK_BYTES), "latin1").replaceAll("0", "x").replaceAll("\0", "0");
  if (/^(\xff\xfe00|00\xfe\xff|([^0]000){4}|(000[^0]){4})/.test(head)) return "UTF-32";
  if (/^(\xff\xfe|([^0]0){4})/.test(head)) return "UTF-16LE";
  return /^(\xfe\xff|(0[^0]){4})/.test(head) ? "UTF-16BE" : undefined;
}

export function fromWide(file: DataFile, bytes: Uint8Array, encoding: string): Uint8Array {
  if (encoding === "UTF-32") throw notSupported("The encoding UTF-32", "Save the file as UTF-8.");
  noteOnce(file, "encoding", () => `is in ${encoding}, and is read as such`);
  return encode(decodeText(bytes, encoding));
}

export const withoutMark = (bytes: Uint8Array): Uint8Array =>
  bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;

/** Over Latin-1 text: a character of UTF-8, or else in the group a byte that is part of none. */
const HIGH = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|([\x80-\xff])/g;

/** Western words have an accent here and there; other scripts are runs of high bytes, or use those that it lacks. */
function looksWestern(text: string): boolean {
  const strays = text.replace(HIGH, (_, stray?: string) => stray ?? "x");
  const count = (pattern: RegExp): number => strays.match(pattern)?.join("").length ?? 0;
  const inRuns = text.match(/[\x80-\xff]{3,}/g)?.filter((run) => !isUtf8(encode(run, "latin1"))) ?? [];
  return (
    !text.includes("\0") && !/[\x81\x8d\x8f\x90\x9d]/.test(strays) && inRuns.join("").length * 2 < count(/[\x80-\xff]/g)
  );
}

/** Characters that are already UTF-8 stay, since a file edited on two systems holds both. */
function fromWindows1252(text: string): Uint8Array {
  const table = decodeText(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    "windows-1252",
  );
  const utf8 = Array.from(table, (character) => decode(encode(character), "latin1"));
  return encode(
    text.replace(HIGH, (whole, stray?: string) => (stray ? utf8[stray.charCodeAt(0)] : whole)),
    "latin1",
  );
}

function firstStrayWord(text: string): string {
  for (const { 1: stray, index } of text.matchAll(HIGH)) {
    if (!stray) continue;
    const before = /[A-Za-z]*$/.exec(text.slice(Math.max(0, index - 20), index))?.[0];
    return decode(
      fromWindows1252(`${before}${stray}${/^[A-Za-z\xc0-\xff]*/.exec(text.slice(index + 1, index + 20))?.[0]}`),
    );
  }
  return "";
}

/** Bytes that should be UTF-8. Checking that they are costs far less than reading them from the disk. */
export function fromNarrow(file: DataFile, bytes: Uint8Array, mayGuess: boolean): Uint8Array {
  if (isUtf8(bytes)) return bytes;
  const text = decode(bytes, "latin1");
  // A zero byte near the start marks a file that is not text, such as a workbook.
  if (mayGuess && !readHead(file, MARK_BYTES).includes(0) && looksWestern(text)) {
    const example = (): string => quoted(firstStrayWord(text));
    noteOnce(
      file,
      "encoding",
      () => `is not UTF-8, and is read as Windows-1252, as in ${example()}. If that is wrong, set the option encoding`,
    );
    return fromWindows1252(text);
  }
  noteOnce(
    file,
    "garbled",
    () =>
      `is not UTF-8, so some characters are read as \ufffd. Save it as UTF-8, or for CSV and JSON name its encoding, as in ${optionCall("encoding", "windows-1251")}; others are windows-1252, GBK, Shift_JIS and EUC-KR`,
  );
  return bytes;
}
