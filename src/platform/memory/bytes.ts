/** The byte routines in standard JavaScript, as lenient as Node's are. */
import { hasBytesAt } from "../bytes.ts";
import type { ByteRoutines, Encoding } from "../platform.ts";

interface Codec {
  encode(text: string): Uint8Array;
  decode(bytes: Uint8Array): string;
}

/** A call takes only so many arguments. */
const UNITS_AT_ONCE = 8192;

function textOfUnits(units: Uint8Array | Uint16Array): string {
  let text = "";
  for (let at = 0; at < units.length; at += UNITS_AT_ONCE)
    text += String.fromCharCode(...units.subarray(at, at + UNITS_AT_ONCE));
  return text;
}

const latin1Bytes = (text: string): Uint8Array => new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));

/** Takes the alphabet of URLs too, and stops at the padding. A last digit alone holds no whole byte. */
function base64Bytes(text: string): Uint8Array {
  const digits = text
    .replace(/=.*|[^\w+/-]/gs, "")
    .replaceAll("-", "+")
    .replaceAll("_", "/");
  return latin1Bytes(atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits));
}

function hexBytes(text: string): Uint8Array {
  const pairs = text.match(/[\da-f]{2}/giy) ?? [];
  return Uint8Array.from(pairs, (pair) => parseInt(pair, 16));
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function indexOf(bytes: Uint8Array, sought: number | Uint8Array, from: number): number {
  if (typeof sought === "number") return bytes.indexOf(sought, from);
  if (sought.length === 0) return Math.min(from, bytes.length);
  let at = bytes.indexOf(sought[0], from);
  while (at >= 0 && !hasBytesAt(bytes, sought, at)) at = bytes.indexOf(sought[0], at + 1);
  return at;
}

export function portableBytes(): ByteRoutines {
  const [encoder, decoder] = [new TextEncoder(), new TextDecoder("utf-8", { ignoreBOM: true })];
  const codecs: Record<Encoding, Codec> = {
    utf8: { encode: (text) => encoder.encode(text), decode: (bytes) => decoder.decode(bytes) },
    // `TextDecoder` takes Latin-1 for Windows-1252, and replaces half of a surrogate pair.
    latin1: { encode: latin1Bytes, decode: textOfUnits },
    utf16le: {
      encode: (text) => new Uint8Array(2 * text.length).map((_, at) => text.charCodeAt(at >> 1) >> (8 * (at & 1))),
      decode: (bytes) =>
        textOfUnits(new Uint16Array(bytes.length >> 1).map((_, at) => bytes[2 * at] | (bytes[2 * at + 1] << 8))),
    },
    hex: {
      encode: hexBytes,
      decode: (bytes) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join(""),
    },
    base64: { encode: base64Bytes, decode: (bytes) => btoa(textOfUnits(bytes)) },
  };
  return {
    allocate: (length) => new Uint8Array(length),
    encode: (text, encoding) => codecs[encoding].encode(text),
    decode: (bytes, encoding, start, end) => codecs[encoding].decode(bytes.subarray(start, end)),
    utf8Length: (text) => encoder.encode(text).length,
    isUtf8,
    indexOf,
  };
}
