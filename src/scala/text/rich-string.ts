/** What Scala adds to strings, beyond the sequence operations of StringOps. */

import { collected, flatMapped, type IterableLike } from "../collection/generic/iterable-like.ts";
import { iteratorOf, type ScalaIterator } from "../collection/generic/iterator.ts";
import type { Predicate } from "../collection/generic/traversable-once.ts";
import { charAt, StringOps, textOfChars } from "../collection/immutable/wrapped-string.ts";
import type { PartialFunctionLike } from "../core/partial-function.ts";
import type { Box } from "../runtime/boxes.ts";
import { IllegalArgumentException } from "../runtime/exceptions.ts";
import { format } from "./format.ts";
import { parseByte, parseDouble, parseFloat, parseInt, parseLong, parseShort } from "./parse-number.ts";
import { Regex } from "./regex.ts";
import { quotePattern, splitByPattern } from "./regex-translation.ts";

const charText = String.fromCharCode;
const linesWithEnds = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
const stripLineEnd = (self: string): string => self.replace(/\r?\n$/, "");

export class StringWithFilter {
  constructor(private readonly kept: IterableLike<Box>) {}

  foreach(f: (char: Box) => unknown): void {
    this.kept.foreach(f);
  }
  map(f: (char: Box) => unknown): unknown {
    return this.kept.map(f);
  }
  mapChars(f: (char: Box) => Box): string {
    return textOfChars(this.map(f) as Iterable<Box>);
  }
  flatMap(f: (char: Box) => Iterable<unknown>): unknown {
    return this.kept.flatMap(f);
  }
  withFilter(p: Predicate<Box>): StringWithFilter {
    return new StringWithFilter(this.kept.withFilter(p) as IterableLike<Box>);
  }
}

export const richStringMembers = {
  apply: charAt,
  size: (self: string): number => self.length,
  nonEmpty: (self: string): boolean => self.length > 0,
  "*": (self: string, count: number): string => self.repeat(Math.max(count, 0)),
  "<": (self: string, that: string): boolean => self < that,
  "<=": (self: string, that: string): boolean => self <= that,
  ">": (self: string, that: string): boolean => self > that,
  ">=": (self: string, that: string): boolean => self >= that,
  "++": (self: string, that: string): string => self + that,
  ":+": (self: string, char: number): string => self + charText(char),
  "+:": (self: string, char: number): string => charText(char) + self,
  padTo: (self: string, length: number, char: number): string => self.padEnd(length, charText(char)),
  padWith: (self: string, length: number, filler: Box): unknown => new StringOps(self).padTo(length, filler),
  updated(self: string, index: number, char: number): string {
    charAt(self, index);
    return self.slice(0, index) + charText(char) + self.slice(index + 1);
  },
  patch: (self: string, from: number, that: string, replaced: number): string =>
    textOfChars(new StringOps(self).patch(from, new StringOps(that), replaced) as Iterable<Box>),
  map: (self: string, f: (char: Box) => unknown): unknown => new StringOps(self).map(f),
  mapChars: (self: string, f: (char: Box) => Box): string => textOfChars(new StringOps(self).map(f) as Iterable<Box>),
  flatMap: (self: string, f: (char: Box) => Iterable<unknown>): unknown => new StringOps(self).flatMap(f),
  flatMapText: (self: string, f: (char: Box) => string): string =>
    flatMapped(new StringOps(self), (char) => [f(char)]).join(""),
  collect: (self: string, partial: PartialFunctionLike<Box, unknown>): unknown => new StringOps(self).collect(partial),
  collectChars: (self: string, partial: PartialFunctionLike<Box, Box>): string =>
    textOfChars(collected(new StringOps(self), partial)),
  withFilter: (self: string, p: Predicate<Box>): StringWithFilter =>
    new StringWithFilter(new StringOps(self)).withFilter(p),
  capitalize: (self: string): string => self.charAt(0).toUpperCase() + self.slice(1),
  stripPrefix: (self: string, prefix: string): string => (self.startsWith(prefix) ? self.slice(prefix.length) : self),
  stripSuffix: (self: string, suffix: string): string =>
    self.endsWith(suffix) ? self.slice(0, self.length - suffix.length) : self,
  stripLineEnd,
  stripMargin: (self: string, margin = 0x7c): string =>
    linesWithEnds(self)
      .map((line) => {
        const rest = line.trimStart();
        return rest.charCodeAt(0) === margin ? rest.slice(1) : line;
      })
      .join(""),
  linesIterator: (self: string): ScalaIterator<string> => iteratorOf(linesWithEnds(self)).map(stripLineEnd),
  linesWithSeparators: (self: string): ScalaIterator<string> => iteratorOf(linesWithEnds(self)),
  splitAtChars(self: string, separators: number | Uint16Array): string[] {
    const chars = typeof separators === "number" ? [separators] : [...separators];
    return splitByPattern(self, chars.map((char) => quotePattern(charText(char))).join("|"));
  },
  format,
  r: (self: string, groupNames: string[] = []): Regex => new Regex(self, groupNames),
  toInt: parseInt,
  toLong: parseLong,
  toDouble: parseDouble,
  toFloat: parseFloat,
  toShort: parseShort,
  toByte: parseByte,
  toBoolean(self: string | null): boolean {
    const word = self?.toLowerCase();
    if (word !== "true" && word !== "false") throw new IllegalArgumentException(`For input string: "${self}"`);
    return word === "true";
  },
};
