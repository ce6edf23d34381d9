/** Streams of bytes and of characters. A file is read whole, and standard input a line at a time. */

import { concatBytes, encode } from "../../platform/bytes.ts";
import { platform } from "../../platform/platform.ts";
import { IOException } from "../core/io-exceptions.ts";
import { notNull } from "../runtime/checks.ts";
import { host } from "../runtime/host.ts";
import { type Charset, charsetOf } from "../text/charset.ts";
import type { File } from "./file.ts";
import { readLocated } from "./locate.ts";
import { opening } from "./system-errors.ts";

/** Gives the next piece of some input, or null at its end. */
type Supply<T> = () => T | null;

function once<T>(whole: T): Supply<T> {
  const pieces = [whole];
  return () => pieces.pop() ?? null;
}

function closed(): never {
  throw new IOException("Stream closed");
}

export class InputStream {
  private $held: Uint8Array = new Uint8Array(0);

  constructor(private $supply: Supply<Uint8Array>) {}

  /** The next bytes, at most `limit` of them; null at the end. */
  $take(limit = Infinity): Uint8Array | null {
    if (this.$held.length === 0) this.$held = this.$supply() ?? this.$held;
    if (this.$held.length === 0) return null;
    const taken = this.$held.subarray(0, limit);
    this.$held = this.$held.subarray(taken.length);
    return taken;
  }
  read(): number {
    return this.$take(1)?.[0] ?? -1;
  }
  readInto(target: Int8Array): number {
    const taken = this.$take(target.length);
    if (taken) target.set(taken);
    return taken?.length ?? -1;
  }
  readAllBytes(): Int8Array {
    const pieces: Uint8Array[] = [];
    for (let piece = this.$take(); piece; piece = this.$take()) pieces.push(piece);
    return new Int8Array(concatBytes(pieces));
  }
  close(): void {
    this.$held = new Uint8Array(0);
    this.$supply = closed;
  }
}

export class FileInputStream extends InputStream {
  constructor(file: File | string) {
    const path = String(notNull(file));
    super(once(readLocated(path, (found) => opening(path, () => platform().files.read(found)))));
  }
}
export class BufferedInputStream extends InputStream {
  constructor(source: InputStream) {
    super(() => source.$take());
  }
}
export class ByteArrayInputStream extends InputStream {
  constructor(bytes: Int8Array) {
    super(once(new Uint8Array(bytes)));
  }
}

/** Each use gets its own stream, so that closing a Scanner does not take the terminal from the session. */
export const systemInput = {
  in: (): InputStream =>
    new InputStream(() => {
      const line = host.readLine();
      return line === null ? null : encode(`${line}\n`);
    }),
};

const LINE_END = /\r\n?|\n/g;

export class Reader {
  /** The text fetched so far, of which the part from `$at` on is unread. */
  $text = "";
  $at = 0;

  constructor(private $supply: Supply<string>) {}

  /** Fetches another piece; false at the end. */
  $fetch(): boolean {
    const piece = this.$supply();
    if (piece === null) return false;
    this.$text = this.$text.slice(this.$at) + piece;
    this.$at = 0;
    return true;
  }
  /** All that can be read without another wait; null at the end. */
  $take(): string | null {
    if (!this.ready()) return null;
    const taken = this.$text.slice(this.$at);
    this.$at = this.$text.length;
    return taken;
  }
  ready(): boolean {
    while (this.$at === this.$text.length) if (!this.$fetch()) return false;
    return true;
  }
  read(): number {
    return this.ready() ? this.$text.charCodeAt(this.$at++) : -1;
  }
  readLine(): string | null {
    do {
      LINE_END.lastIndex = this.$at;
      const end = LINE_END.exec(this.$text);
      if (!end) continue;
      const line = this.$text.slice(this.$at, end.index);
      this.$at = LINE_END.lastIndex;
      return line;
    } while (this.$fetch());
    return this.$take();
  }
  close(): void {
    this.$text = "";
    this.$at = 0;
    this.$supply = closed;
  }
}

export const decoded =
  (stream: InputStream, decoder: { decode(bytes: Uint8Array): string }): Supply<string> =>
  () => {
    const bytes = stream.$take();
    return bytes && decoder.decode(bytes);
  };

export class InputStreamReader extends Reader {
  constructor(stream: InputStream, charset?: Charset | string) {
    super(decoded(notNull(stream), charsetOf(charset)));
  }
}
export class FileReader extends InputStreamReader {
  constructor(file: File | string, charset?: Charset | string) {
    super(new FileInputStream(file), charset);
  }
}
export class StringReader extends Reader {
  constructor(text: string) {
    super(once(notNull(text)));
  }
}
export class BufferedReader extends Reader {
  constructor(source: Reader) {
    super(() => source.$take());
  }
}
