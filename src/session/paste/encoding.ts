/** Turns the bytes of a source file into text, however an editor saved it. */

import { decode, isUtf8 } from "../../platform/bytes.ts";

/** The characters 0x80 to 0x9F, where Windows-1252 departs from Latin-1. Some Node versions decode them wrongly. */
const WINDOWS_EXTRAS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export interface Decoded {
  readonly text: string;
  /** Absent for UTF-8. */
  readonly guessedEncoding?: string;
}

/** Without a byte-order mark, UTF-16 shows by the zero half of each ASCII character. */
function utf16Order(bytes: Uint8Array): "le" | "be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "be";
  const zeros = [0, 0];
  for (let at = 0; at < bytes.length; at++) if (bytes[at] === 0) zeros[at % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) <= bytes.length / 4) return undefined;
  return zeros[1] > zeros[0] ? "le" : "be";
}

export function decodeSource(bytes: Uint8Array): Decoded {
  const order = utf16Order(bytes);
  if (order) return { text: new TextDecoder(`utf-16${order}`).decode(bytes), guessedEncoding: "UTF-16" };
  if (isUtf8(bytes)) return { text: new TextDecoder().decode(bytes) };
  if (bytes.includes(0)) throw new Error("it is not a text file");
  const text = decode(bytes, "latin1").replace(/[\x80-\x9f]/g, (extra) => WINDOWS_EXTRAS[extra.charCodeAt(0) - 0x80]);
  return { text, guessedEncoding: "Windows-1252" };
}
