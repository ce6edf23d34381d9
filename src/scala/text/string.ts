/** The methods of `java.lang.String`. */

import { unsignedBytes } from "../../platform/bytes.ts";
import { charAt, textOfChars } from "../collection/immutable/wrapped-string.ts";
import { compareStrings } from "../core/ordering.ts";
import { IllegalArgumentException, StringIndexOutOfBoundsException } from "../runtime/exceptions.ts";
import { toText } from "../runtime/text.ts";
import { type Charset, charsetOf } from "./charset.ts";
import { format } from "./format.ts";
import { javaTrim } from "./parse-number.ts";
import { replaceByPattern, splitByPattern, wholeRegExp } from "./regex-translation.ts";

/** Many methods take a String or a Char, which arrives as its code. */
const textOf = (part: unknown): string => (typeof part === "number" ? String.fromCodePoint(part) : toText(part));

export const stringMembers = {
  construct(source: string | Uint16Array | Int8Array = "", charset?: Charset | string): string {
    if (source instanceof Int8Array) return charsetOf(charset).decode(unsignedBytes(source));
    return typeof source === "string" ? source : textOfChars(source);
  },
  length: (self: string): number => self.length,
  isEmpty: (self: string): boolean => self.length === 0,
  isBlank: (self: string): boolean => self.trim() === "",
  charAt,
  codePointAt: (self: string, index: number): number => self.codePointAt(index) ?? charAt(self, index),
  substring(self: string, begin: number, end: number = self.length): string {
    if (begin >= 0 && begin <= end && end <= self.length) return self.slice(begin, end);
    throw new StringIndexOutOfBoundsException(`begin ${begin}, end ${end}, length ${self.length}`);
  },
  indexOf: (self: string, part: string | number, from?: number): number => self.indexOf(textOf(part), from),
  lastIndexOf: (self: string, part: string | number, from = Infinity): number =>
    from < 0 ? -1 : self.lastIndexOf(textOf(part), from),
  contains: (self: string, part: unknown): boolean => self.includes(textOf(part)),
  startsWith: (self: string, prefix: string, offset?: number): boolean => self.startsWith(prefix, offset),
  endsWith: (self: string, suffix: string): boolean => self.endsWith(suffix),
  concat: (self: string, that: string): string => self + that,
  repeat(self: string, count: number): string {
    if (count < 0) throw new IllegalArgumentException(`count is negative: ${count}`);
    return self.repeat(count);
  },
  toUpperCase: (self: string): string => self.toUpperCase(),
  toLowerCase: (self: string): string => self.toLowerCase(),
  trim: javaTrim,
  strip: (self: string): string => self.trim(),
  stripLeading: (self: string): string => self.trimStart(),
  stripTrailing: (self: string): string => self.trimEnd(),
  intern: (self: string): string => self,
  compareTo: compareStrings,
  compareToIgnoreCase: (self: string, that: string): number => compareStrings(self.toLowerCase(), that.toLowerCase()),
  equalsIgnoreCase: (self: string, that: string | null): boolean => self.toLowerCase() === that?.toLowerCase(),
  replace: (self: string, target: unknown, replacement: unknown): string =>
    self.replaceAll(textOf(target), () => textOf(replacement)),
  replaceAll: (self: string, pattern: string, replacement: string): string =>
    replaceByPattern(self, pattern, replacement),
  replaceFirst: (self: string, pattern: string, replacement: string): string =>
    replaceByPattern(self, pattern, replacement, 1),
  matches: (self: string, pattern: string): boolean => wholeRegExp(pattern).test(self),
  split: splitByPattern,
  toCharArray(self: string): Uint16Array {
    const chars = new Uint16Array(self.length);
    for (let i = 0; i < chars.length; i++) chars[i] = self.charCodeAt(i);
    return chars;
  },
  getBytes: (self: string, charset?: Charset | string): Int8Array => new Int8Array(charsetOf(charset).bytesOf(self)),
};

export const charSequenceMembers = {
  length: (self: unknown): number => toText(self).length,
  charAt: (self: unknown, index: number): number => charAt(toText(self), index),
};

export const StringCompanion = {
  valueOf: (value: unknown): string => (value instanceof Uint16Array ? textOfChars(value) : toText(value)),
  format,
  join: (separator: unknown, parts: unknown[]): string => parts.map(toText).join(toText(separator)),
};
