/** Character sets: text to bytes and back. */

import { concatBytes, decode, encode, equalBytes, swapBytePairs } from "../../platform/bytes.ts";
import { MalformedInputException, UnsupportedCharsetException } from "../core/io-exceptions.ts";
import { utf8Bytes } from "../runtime/surrogates.ts";

const REPLACEMENT = "\ufffd";

export class CodingErrorAction {
  static readonly REPORT = new CodingErrorAction("REPORT");
  static readonly REPLACE = new CodingErrorAction("REPLACE");
  static readonly IGNORE = new CodingErrorAction("IGNORE");

  private constructor(private readonly name: string) {}

  toString(): string {
    return this.name;
  }
}

export class Charset {
  constructor(
    private readonly standardName: string,
    readonly aliases: RegExp,
    /** Bad bytes become the replacement character. */
    readonly decode: (bytes: Uint8Array) => string,
    readonly encode: (text: string) => Uint8Array,
    /** What a file in this character set starts with. */
    readonly mark: Uint8Array = new Uint8Array(0),
  ) {}

  static forName(name: string): Charset {
    const found = CHARSETS.find((charset) => charset.aliases.test(name));
    if (found) return found;
    throw new UnsupportedCharsetException(name).$withHint(`Kindling has ${CHARSETS.join(", ")}.`);
  }
  static defaultCharset(): Charset {
    return StandardCharsets.UTF_8;
  }

  name(): string {
    return this.standardName;
  }
  toString(): string {
    return this.standardName;
  }
  bytesOf(text: string): Uint8Array {
    return concatBytes([this.mark, this.encode(text)]);
  }
}

/** A character set of one byte a character; `upper` holds the characters of the bytes from 128 on. */
function singleByte(name: string, aliases: RegExp, upper: string): Charset {
  const characterOf = (byte: string): string => upper[byte.charCodeAt(0) - 128] ?? REPLACEMENT;
  const byteOf = (char: string): string =>
    char !== REPLACEMENT && upper.includes(char) ? String.fromCharCode(128 + upper.indexOf(char)) : "?";
  return new Charset(
    name,
    aliases,
    (bytes) => decode(bytes, "latin1").replace(/\P{ASCII}/gu, characterOf),
    (text) => encode(text.replace(/\P{ASCII}/gu, byteOf), "latin1"),
  );
}

const LATIN_1 = String.fromCharCode(...Array.from({ length: 128 }, (_, i) => 128 + i));
const WINDOWS = `€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ${LATIN_1.slice(32)}`;
const decoding = (label: string, ignoreBOM: boolean, bytes: Uint8Array): string =>
  new TextDecoder(label, { ignoreBOM }).decode(bytes);
const lowFirst = (text: string): Uint8Array => encode(text.replace(/\p{Cs}/gu, REPLACEMENT), "utf16le");
const highFirst = (text: string): Uint8Array => swapBytePairs(lowFirst(text));
const byMark = (bytes: Uint8Array): string =>
  decoding(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-16be", false, bytes);

export const StandardCharsets = {
  UTF_8: new Charset("UTF-8", /^utf-?8$/i, decode, utf8Bytes),
  ISO_8859_1: singleByte("ISO-8859-1", /^(iso[-_]?8859[-_]1|latin1)$/i, LATIN_1),
  US_ASCII: singleByte("US-ASCII", /^(us-)?ascii$/i, ""),
  UTF_16: new Charset("UTF-16", /^utf-?16$/i, byMark, highFirst, Uint8Array.of(0xfe, 0xff)),
  UTF_16BE: new Charset("UTF-16BE", /^utf-16be$/i, (bytes) => decoding("utf-16be", true, bytes), highFirst),
  UTF_16LE: new Charset("UTF-16LE", /^utf-16le$/i, (bytes) => decoding("utf-16le", true, bytes), lowFirst),
};
const CHARSETS = [...Object.values(StandardCharsets), singleByte("windows-1252", /^(windows-|cp)1252$/i, WINDOWS)];

/** Java takes a character set or its name almost everywhere, and UTF-8 without either. */
export const charsetOf = (given: Charset | string = StandardCharsets.UTF_8): Charset =>
  typeof given === "string" ? Charset.forName(given) : given;

export class Codec {
  static readonly UTF8 = new Codec(StandardCharsets.UTF_8);
  static readonly ISO8859 = new Codec(StandardCharsets.ISO_8859_1);
  private action = CodingErrorAction.REPORT;

  constructor(readonly charSet: Charset) {}

  static apply(charset?: Charset | string): Codec {
    return new Codec(charsetOf(charset));
  }
  static fallbackSystemCodec(): Codec {
    return Codec.apply();
  }

  name(): string {
    return this.charSet.name();
  }
  toString(): string {
    return this.name();
  }
  onMalformedInput(action: CodingErrorAction): Codec {
    this.action = action;
    return this;
  }
  onUnmappableCharacter(action: CodingErrorAction): Codec {
    // Only Windows-1252 has bytes that stand for no character, and it has no malformed ones.
    return this.name() === "windows-1252" ? this.onMalformedInput(action) : this;
  }

  decode(bytes: Uint8Array): string {
    const text = this.charSet.decode(bytes);
    if (this.action === CodingErrorAction.REPLACE || !text.includes(REPLACEMENT)) return text;
    if (equalBytes(this.charSet.bytesOf(text), bytes)) return text;
    if (this.action === CodingErrorAction.IGNORE) return text.replaceAll(REPLACEMENT, "");
    const hint = `The file is not in ${this.name()}. Name its character set, for example "ISO-8859-1".`;
    throw new MalformedInputException("Input length = 1").$withHint(hint);
  }
}
