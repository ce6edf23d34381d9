/** Bytes as text and text as bytes. */

import { decode, encode, swapBytePairs, unsignedBytes, utf8Length } from "../../platform/bytes.ts";
import type { Encoding } from "../../platform/platform.ts";
import { IllegalArgumentException, notSupported } from "../../scala/runtime/exceptions.ts";
import { BinaryType, IntegerType, isNumeric, LongType, StringType } from "../types/data-type.ts";
import { type Binder, type Family, type FunctionDefinition, rowwise } from "./definition.ts";
import { unsigned } from "./integers.ts";
import { define } from "./signature.ts";

const bytesOf = (text: string, encoding?: Encoding): Int8Array => new Int8Array(encode(text, encoding));

interface Charset {
  encode(text: string): Int8Array;
  decode(bytes: Uint8Array): string;
}

const bigEndian = (text: string): Int8Array => new Int8Array(swapBytePairs(encode(text, "utf16le")));
const decodeAs = (label: string, bytes: Uint8Array): string => new TextDecoder(label).decode(bytes);
const oneByte = (beyond: RegExp): Charset => ({
  encode: (text) => bytesOf(text.replace(beyond, "?"), "latin1"),
  decode: (bytes) => decode(bytes, "latin1").replace(beyond, "\ufffd"),
});

const CHARSETS = new Map<string, Charset>([
  ["UTF8", { encode: bytesOf, decode: (bytes) => decode(bytes) }],
  ["USASCII", oneByte(/\P{ASCII}/gu)],
  ["ISO88591", oneByte(/[\u0100-\u{10ffff}]/gu)],
  ["UTF16LE", { encode: (text) => bytesOf(text, "utf16le"), decode: (bytes) => decodeAs("utf-16le", bytes) }],
  ["UTF16BE", { encode: bigEndian, decode: (bytes) => decodeAs("utf-16be", bytes) }],
  [
    "UTF16",
    {
      encode: (text) => bigEndian(text && `\ufeff${text}`),
      decode: (bytes) => decodeAs(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-16be", bytes),
    },
  ],
]);

function charsetNamed(name: string): Charset {
  const charset = CHARSETS.get(name.toUpperCase().replace(/[-_]/g, ""));
  if (charset) return charset;
  throw notSupported(`The character set ${name}`, "Use US-ASCII, ISO-8859-1, UTF-8, UTF-16, UTF-16BE or UTF-16LE.");
}

const bindHex: Binder = (args) =>
  (args[0] && isNumeric(args[0].dataType)
    ? rowwise([LongType], StringType, (value: bigint) => unsigned(value).toString(16).toUpperCase())
    : rowwise([BinaryType], StringType, (bytes: Int8Array) => decode(unsignedBytes(bytes), "hex").toUpperCase()))(args);

const unhex = (text: string): Int8Array | null =>
  /^[\da-f]*$/i.test(text) ? bytesOf(text.length % 2 ? `0${text}` : text, "hex") : null;

const byteLength = (doc: string, factor: number): FunctionDefinition =>
  define(doc, "e: Column", (args) =>
    rowwise(
      [args[0]?.dataType === BinaryType ? BinaryType : StringType],
      IntegerType,
      (value: string | Int8Array) => factor * (typeof value === "string" ? utf8Length(value) : value.length),
    )(args),
  );

function decodeUrl(text: string): string {
  if (/%(?![\da-f]{2})/i.test(text))
    throw new IllegalArgumentException(`In ${text}, a % lacks its two hexadecimal digits`);
  return text.replaceAll("+", " ").replace(/(%..)+/g, (run) => decode(encode(run.replaceAll("%", ""), "hex")));
}

export const encodings: Family = {
  base64: define(
    "The bytes in Base64, in lines of 76 characters.",
    "e: Column",
    rowwise([BinaryType], StringType, (bytes: Int8Array) =>
      decode(unsignedBytes(bytes), "base64").replace(/.{76}(?=.)/g, "$&\r\n"),
    ),
  ),
  unbase64: define(
    "The bytes that Base64 text stands for.",
    "e: Column",
    rowwise([StringType], BinaryType, (text: string) => bytesOf(text, "base64")),
  ),
  hex: define("A number or bytes in hexadecimal.", "column: Column", bindHex),
  unhex: define(
    "The bytes that hexadecimal text stands for.",
    "column: Column",
    rowwise([StringType], BinaryType, unhex, true),
  ),
  encode: define(
    "The text's bytes in a character set.",
    "value: Column, charset: String",
    rowwise([StringType, StringType], BinaryType, (text: string, name: string) => charsetNamed(name).encode(text)),
  ),
  decode: define(
    "The text that bytes stand for in a character set.",
    "value: Column, charset: String",
    rowwise([BinaryType, StringType], StringType, (bytes: Int8Array, name: string) =>
      charsetNamed(name).decode(unsignedBytes(bytes)),
    ),
  ),
  octet_length: byteLength("The number of bytes in UTF-8.", 1),
  bit_length: byteLength("The number of bits in UTF-8.", 8),
  url_encode: define(
    "The text escaped for a URL's query.",
    "str: Column",
    rowwise([StringType], StringType, (text: string) => String(new URLSearchParams([["", text]])).slice(1), true),
  ),
  url_decode: define(
    "The text with a URL's escapes undone.",
    "str: Column",
    rowwise([StringType], StringType, decodeUrl, true),
  ),
};
