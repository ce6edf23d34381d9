/** Half of a surrogate pair, which `take` or `reverse` can leave in a string, has no encoding. The JVM writes `?` for it. */
/// <reference lib="es2024.string" />
import { encode } from "../../platform/bytes.ts";

export const encodable = (text: string): string => (text.isWellFormed() ? text : text.replace(/\p{Cs}/gu, "?"));

export const utf8Bytes = (text: string): Uint8Array => encode(encodable(text));

/** JSON spells a lone half as an escape, which Python reads and then cannot write. */
export const encodableJson = (json: string): string =>
  json.replace(/\\(?:\\|(ud[89a-f]..))/g, (found, half) => (half ? "?" : found));

/** For text that comes in pieces: a first half that ends one piece waits for its second in the next. */
export class PairJoiner {
  private half = "";

  join(piece: string): string {
    const text = this.half + piece;
    const isOpen = (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
    this.half = isOpen ? text.slice(-1) : "";
    return isOpen ? text.slice(0, -1) : text;
  }

  /** The half that still waits, if any. */
  end(): string {
    const { half } = this;
    this.half = "";
    return half;
  }
}
