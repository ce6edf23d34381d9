/** Streams that take bytes and characters. No file stays open between writes, so none can leak. */

import { requireCreatable } from "../../platform/file-names.ts";
import { platform } from "../../platform/platform.ts";
import { IOException } from "../core/io-exceptions.ts";
import { notNull } from "../runtime/checks.ts";
import { PairJoiner } from "../runtime/surrogates.ts";
import { toText } from "../runtime/text.ts";
import { type Charset, charsetOf } from "../text/charset.ts";
import { format } from "../text/format.ts";
import { PrintStream } from "./console.ts";
import type { File } from "./file.ts";
import { opening, translatingErrors } from "./system-errors.ts";

const BUFFER_SIZE = 8192;

export class OutputStream {
  private $closed = false;

  constructor(private readonly $sink: (bytes: Uint8Array) => void) {}

  write(data: number | Int8Array | Uint8Array, from = 0, length = Infinity): void {
    if (this.$closed) throw new IOException("Stream Closed");
    this.$sink(Uint8Array.from(typeof data === "number" ? [data] : data.subarray(from, from + length)));
  }
  /** Bytes are never held back. */
  flush(): void {}
  close(): void {
    this.$closed = true;
  }
}

export class FileOutputStream extends OutputStream {
  constructor(file: File | string, append = false) {
    const path = String(notNull(file));
    opening(path, () =>
      platform().files.write(requireCreatable(path), "", { create: true, append, truncate: !append }),
    );
    const failure = (reason: string): IOException => new IOException(reason);
    super((bytes) => translatingErrors(() => platform().files.append(path, bytes), failure));
  }
}
export class BufferedOutputStream extends OutputStream {
  constructor(target: OutputStream) {
    super((bytes) => target.write(bytes));
  }
}

interface TextSink {
  write(text: string): void;
  flush(): void;
  close(): void;
}

export class Writer {
  protected $held = "";
  protected $closed = false;

  constructor(private readonly $sink: TextSink) {}

  write(text: string | number): void {
    if (this.$closed) throw new IOException("Stream closed");
    this.$held += typeof text === "number" ? String.fromCharCode(text) : notNull(text);
    if (this.$held.length >= BUFFER_SIZE) this.flush();
  }
  append(text: unknown): this {
    this.write(typeof text === "number" ? text : toText(text));
    return this;
  }
  newLine(): void {
    this.write(platform().system.lineSeparator);
  }
  flush(): void {
    if (this.$held !== "") this.$sink.write(this.$held);
    this.$held = "";
    this.$sink.flush();
  }
  close(): void {
    this.flush();
    this.$sink.close();
    this.$closed = true;
  }
}

export class OutputStreamWriter extends Writer {
  constructor(target: OutputStream, given?: Charset | string) {
    const charset = charsetOf(given);
    let pieces = 0;
    const joiner = new PairJoiner();
    const put = (text: string): void => {
      if (text) target.write(pieces++ === 0 ? charset.bytesOf(text) : charset.encode(text));
    };
    super({
      write: (text) => put(joiner.join(text)),
      flush: () => target.flush(),
      close: () => {
        put(joiner.end());
        target.close();
      },
    });
  }
}
export class FileWriter extends OutputStreamWriter {
  constructor(file: File | string, append = false) {
    super(new FileOutputStream(file, append));
  }
}
export class BufferedWriter extends Writer {}

export class StringWriter extends BufferedWriter {
  /** It holds its text for good. */
  override flush(): void {}
  override close(): void {}
  override toString(): string {
    return this.$held;
  }
}

type PrintTarget = File | string | Writer | OutputStream | PrintStream;

function sinkFor(target: PrintTarget, charsetName?: string): TextSink {
  if (target instanceof Writer) return target;
  if (target instanceof OutputStream) return new OutputStreamWriter(target);
  if (target instanceof PrintStream) {
    const flush = (): void => target.flush();
    return { write: (text) => target.print(text), flush, close: flush };
  }
  // An unknown character set must fail before the file is emptied.
  const charset = charsetOf(charsetName);
  return new OutputStreamWriter(new FileOutputStream(target), charset);
}

export class PrintWriter extends Writer {
  private readonly $flushesLines: boolean;
  /** Over another writer, it has no buffer of its own. */
  private readonly $inner?: Writer;

  constructor(target: PrintTarget, option?: string | boolean) {
    super(sinkFor(target, typeof option === "string" ? option : undefined));
    this.$flushesLines = option === true;
    if (target instanceof Writer) this.$inner = target;
  }

  override write(text: string | number): void {
    if (this.$closed) return;
    if (this.$inner) this.$inner.write(text);
    else super.write(text);
  }
  override newLine(): void {
    super.newLine();
    if (this.$flushesLines) this.flush();
  }
  print(value: unknown): void {
    this.write(toText(value));
  }
  println(value: unknown): void {
    this.print(value);
    this.newLine();
  }
  printf(template: string, args: unknown[]): void {
    this.write(format(template, args));
    if (this.$flushesLines) this.flush();
  }
}
