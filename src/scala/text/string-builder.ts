/** Text that is built up in place. One class serves Scala's builder and Java's two. */

import { charAt, textOfChars, WrappedString } from "../collection/immutable/wrapped-string.ts";
import { ArrayBuffer } from "../collection/mutable/buffers.ts";
import { StringIndexOutOfBoundsException } from "../runtime/exceptions.ts";
import { toText } from "../runtime/text.ts";
import { stringMembers } from "./string.ts";

const textOf = (value: unknown): string => (value instanceof Uint16Array ? textOfChars(value) : toText(value));

export class StringBuilder extends WrappedString {
  /** A number is an initial capacity, which a string does not need. */
  constructor(initial: unknown = "") {
    super(typeof initial === "number" ? "" : toText(initial));
  }

  static newBuilder(): StringBuilder {
    return new StringBuilder();
  }

  override $build(items: unknown[]): unknown {
    return new ArrayBuffer(items);
  }
  protected override $wrap(text: string): unknown {
    return new StringBuilder(text);
  }

  append(value: unknown): this {
    this.text += textOf(value);
    return this;
  }
  appendAll(chars: Iterable<unknown>): this {
    return this.append(textOfChars(chars));
  }
  insert(index: number, value: unknown): this {
    return this.replace(index, index, textOf(value));
  }
  delete(start: number, end: number): this {
    return this.replace(start, end, "");
  }
  deleteCharAt(index: number): this {
    this.charAt(index);
    return this.delete(index, index + 1);
  }
  charAt(index: number): number {
    return charAt(this.text, index);
  }
  setCharAt(index: number, char: number): this {
    return this.deleteCharAt(index).insert(index, String.fromCharCode(char));
  }
  update(index: number, char: number): void {
    this.setCharAt(index, char);
  }
  substring(start: number, end?: number): string {
    return stringMembers.substring(this.text, start, end);
  }
  indexOfText(text: string): number {
    return this.text.indexOf(text);
  }
  setLength(length: number): void {
    this.text = this.text.slice(0, length).padEnd(length, "\0");
  }
  clear(): void {
    this.text = "";
  }
  result(): string {
    return this.text;
  }
  reverseContents(): this {
    this.text = [...this.text].reverse().join("");
    return this;
  }

  replace(start: number, end: number, text: string): this {
    const { length } = this.text;
    if (start < 0 || start > Math.min(end, length))
      throw new StringIndexOutOfBoundsException(`start ${start}, end ${Math.min(end, length)}, length ${length}`);
    this.text = this.text.slice(0, start) + text + this.text.slice(end);
    return this;
  }
}

export class JavaStringBuilder extends StringBuilder {}
export class StringBuffer extends StringBuilder {}
