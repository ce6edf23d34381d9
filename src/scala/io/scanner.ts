/** `java.util.Scanner`. */

import { InputMismatchException } from "../core/io-exceptions.ts";
import { NoSuchElementException } from "../core/util-exceptions.ts";
import { IllegalStateException } from "../runtime/exceptions.ts";
import { tryParseDouble, tryParseInt, tryParseLong } from "../text/parse-number.ts";
import { javaRegExp } from "../text/regex-translation.ts";
import { File } from "./file.ts";
import { FileReader, type InputStream, InputStreamReader, Reader, StringReader } from "./readers.ts";

type Reading<T> = (token: string) => T | undefined;

const ungrouped = (token: string): string =>
  /^[-+]?\d{1,3}(,\d{3})+(\.\d*)?$/.test(token) ? token.replaceAll(",", "") : token;
const asInt: Reading<number> = (token) => tryParseInt(ungrouped(token));
const asLong: Reading<bigint> = (token) => tryParseLong(ungrouped(token));
const asDouble: Reading<number> = (token) => (/[df]$/i.test(token) ? undefined : tryParseDouble(ungrouped(token)));
const asBoolean: Reading<boolean> = (token) => (/^(true|false)$/i.test(token) ? /^t/i.test(token) : undefined);

function readerOf(source: string | File | InputStream | Reader, charset?: string): Reader {
  if (typeof source === "string") return new StringReader(source);
  if (source instanceof File) return new FileReader(source, charset);
  return source instanceof Reader ? source : new InputStreamReader(source, charset);
}

export class Scanner {
  private reader: Reader | null;
  private delimiter = /\s+/g;

  constructor(source: string | File | InputStream | Reader, charset?: string) {
    this.reader = readerOf(source, charset);
  }

  private open(): Reader {
    if (this.reader === null) throw new IllegalStateException("Scanner closed");
    return this.reader;
  }

  private delimiterFrom(text: string, from: number): RegExpExecArray | null {
    this.delimiter.lastIndex = from;
    return this.delimiter.exec(text);
  }

  /** The next token and where it ends, without consuming it. */
  private peek(): { token: string; end: number } | undefined {
    const reader = this.open();
    for (let more = true; ; more = reader.$fetch()) {
      const { $text: text, $at: at } = reader;
      const leading = this.delimiterFrom(text, at);
      const start = leading?.index === at ? at + leading[0].length : at;
      let after = this.delimiterFrom(text, start);
      if (after?.[0] === "" && after.index === start) after = this.delimiterFrom(text, start + 1);
      const end = after?.index ?? text.length;
      if (start < text.length && (after || !more)) return { token: text.slice(start, end), end };
      if (!more) return undefined;
    }
  }

  private has<T>(read: Reading<T>): boolean {
    const next = this.peek();
    return next !== undefined && read(next.token) !== undefined;
  }

  private take<T>(read: Reading<T>): T {
    const next = this.peek();
    if (next === undefined) throw new NoSuchElementException();
    const value = read(next.token);
    if (value === undefined) throw new InputMismatchException().$withHint(`The next token is "${next.token}".`);
    this.open().$at = next.end;
    return value;
  }

  useDelimiter(pattern: string): Scanner {
    this.delimiter = javaRegExp(pattern, "g");
    return this;
  }
  hasNext(): boolean {
    return this.has(String);
  }
  next(): string {
    return this.take(String);
  }
  hasNextLine(): boolean {
    return this.open().ready();
  }
  nextLine(): string {
    const line = this.open().readLine();
    if (line === null) throw new NoSuchElementException("No line found");
    return line;
  }
  hasNextInt(): boolean {
    return this.has(asInt);
  }
  nextInt(): number {
    return this.take(asInt);
  }
  hasNextLong(): boolean {
    return this.has(asLong);
  }
  nextLong(): bigint {
    return this.take(asLong);
  }
  hasNextDouble(): boolean {
    return this.has(asDouble);
  }
  nextDouble(): number {
    return this.take(asDouble);
  }
  hasNextFloat(): boolean {
    return this.has(asDouble);
  }
  nextFloat(): number {
    return Math.fround(this.take(asDouble));
  }
  hasNextBoolean(): boolean {
    return this.has(asBoolean);
  }
  nextBoolean(): boolean {
    return this.take(asBoolean);
  }
  close(): void {
    this.reader?.close();
    this.reader = null;
  }
}
