/** A string seen as a sequence of Chars: WrappedString, and StringOps, whose results are strings again. */

import { type Box, boxChar, unbox } from "../../runtime/boxes.ts";
import { StringIndexOutOfBoundsException } from "../../runtime/exceptions.ts";
import { IndexedSeqLike } from "../generic/seq-like.ts";
import { itemsOf } from "../generic/traversable-once.ts";
import { vectorOver } from "./vector.ts";

export function charAt(text: string, index: number): number {
  if (index >>> 0 < text.length) return text.charCodeAt(index);
  throw new StringIndexOutOfBoundsException(`String index out of range: ${index}`);
}

/** A call can take only so many arguments. */
const LONGEST_PIECE = 4096;

function textOfCodes(length: number, codeAt: (index: number) => number): string {
  let text = "";
  for (let start = 0; start < length; start += LONGEST_PIECE) {
    const codes = new Array<number>(Math.min(length - start, LONGEST_PIECE));
    for (let i = 0; i < codes.length; i++) codes[i] = codeAt(start + i);
    text += String.fromCharCode(...codes);
  }
  return text;
}

export function textOfChars(chars: Iterable<unknown>): string {
  const items = chars instanceof Uint16Array ? chars : itemsOf(chars);
  return textOfCodes(items.length, (i) => unbox(items[i]));
}

export class WrappedString extends IndexedSeqLike<Box> {
  constructor(public text: string) {
    super();
  }

  $build(items: unknown[]): unknown {
    return vectorOver(items);
  }
  protected $wrap(text: string): unknown {
    return new WrappedString(text);
  }
  override $same(items: Box[]): unknown {
    return this.$wrap(textOfChars(items));
  }
  stringPrefix(): string {
    return "WrappedString";
  }
  size(): number {
    return this.text.length;
  }
  $at(index: number): Box {
    return boxChar(charAt(this.text, index));
  }
  override apply(index: number): Box {
    return this.$at(index);
  }
  override slice(from: number, until: number): unknown {
    return this.$wrap(this.text.slice(Math.max(from, 0), Math.max(until, 0)));
  }
  override reverse(): unknown {
    const { text } = this;
    return this.$wrap(textOfCodes(text.length, (i) => text.charCodeAt(text.length - 1 - i)));
  }
  override foreach(f: (char: Box) => unknown): void {
    for (let i = 0, size = this.size(); i < size; i++) f(boxChar(charAt(this.text, i)));
  }
  override toString(): string {
    return this.text;
  }
}

export class StringOps extends WrappedString {
  protected override $wrap(text: string): string {
    return text;
  }
}
