/** Text from bytes and back, in the encodings that data files come in. */

import { decode, encode } from "../../../platform/bytes.ts";
import { notSupported } from "../../../scala/runtime/exceptions.ts";
import { utf8Bytes } from "../../../scala/runtime/surrogates.ts";

export const namesUtf8 = (encoding: string): boolean => /^utf-?8$/i.test(encoding);

// The web's decoder of this name is Windows-1252, so it is not used.
const isLatin1 = (encoding: string): boolean => /^(iso[-_]?8859[-_]?1|latin1)$/i.test(encoding);

export function decodeText(bytes: Uint8Array, encoding: string): string {
  if (namesUtf8(encoding)) return decode(bytes);
  if (isLatin1(encoding)) return decode(bytes, "latin1");
  const label = /^utf-?16$/i.test(encoding) && bytes[0] !== 0xff ? "utf-16be" : encoding;
  try {
    // Unless it streams, Node 20 decodes Windows-1252 as Latin-1, and loses the euro sign and curly quotes.
    const decoder = new TextDecoder(label);
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw notSupported(`The encoding ${encoding}`);
  }
}

/** As in Java, a character that the encoding lacks becomes a question mark. */
export function textEncoder(encoding: string): (text: string) => Uint8Array {
  if (namesUtf8(encoding)) return utf8Bytes;
  if (isLatin1(encoding)) return (text) => encode(text.replace(/[\u0100-\u{10ffff}]/gu, "?"), "latin1");
  throw notSupported(`Writing in the encoding ${encoding}`, "UTF-8 and ISO-8859-1 can be written.");
}
