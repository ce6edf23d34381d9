/** Functions of regular expressions, which are written in Java's syntax. */
import { javaRegExp, replaceByPattern, splitByPattern } from "../../scala/text/regex-translation.ts";
import { SparkRuntimeException } from "../errors/exceptions.ts";
import { ArrayType, IntegerType, StringType } from "../types/data-type.ts";
import { type Family, rowwise } from "./definition.ts";
import { define, intConstant, spelled, withDefaults } from "./signature.ts";
import { strings } from "./strings.ts";

const [TEXT, INT] = [StringType, IntegerType];
const PAIR = "str: Column, regexp: Column";

const firstMatch = (text: string, pattern: string): RegExpMatchArray | null => text.match(javaRegExp(pattern));
const allMatches = (text: string, pattern: string): RegExpMatchArray[] => [...text.matchAll(javaRegExp(pattern, "g"))];

function groupOf(match: RegExpMatchArray | null, index: number): string {
  if (match && (index < 0 || index >= match.length))
    throw new SparkRuntimeException(`There is no group ${index} in a pattern of ${match.length - 1} groups`).$withHint(
      "Group 0 is the whole match.",
    );
  return match?.[index] ?? "";
}

function split(text: string, pattern: string, limit: number): string[] {
  if (pattern || !text) return splitByPattern(text, pattern, limit || -1);
  return [...text].slice(0, limit > 0 ? limit : undefined);
}

const replaceFrom = (text: string, pattern: string, replacement: string, position: number): string =>
  text.slice(0, position - 1) +
  (position > text.length + 1 ? "" : replaceByPattern(text.slice(position - 1), pattern, replacement));

export const patterns: Family = {
  split: withDefaults(
    2,
    [intConstant(-1)],
    define(
      "The parts between the matches of a pattern.",
      "str: Column, pattern: String | str: Column, pattern: String, limit: Int",
      rowwise([TEXT, TEXT, INT], new ArrayType(TEXT, false), split),
    ),
  ),
  regexp_extract: withDefaults(
    2,
    [intConstant(1)],
    define(
      "A group of the first match, or empty text.",
      "e: Column, exp: String, groupIdx: Int",
      rowwise([TEXT, TEXT, INT], TEXT, (text: string, pattern: string, index: number) =>
        groupOf(firstMatch(text, pattern), index),
      ),
    ),
  ),
  regexp_extract_all: withDefaults(
    2,
    [intConstant(1)],
    define(
      "A group of every match.",
      `${PAIR} | ${PAIR}, idx: Column`,
      rowwise([TEXT, TEXT, INT], new ArrayType(TEXT), (text: string, pattern: string, index: number) =>
        allMatches(text, pattern).map((match) => groupOf(match, index)),
      ),
    ),
  ),
  regexp_replace: withDefaults(
    3,
    [intConstant(1)],
    define(
      "The text with every match replaced.",
      "e: Column, pattern: String, replacement: String | e: Column, pattern: Column, replacement: Column",
      rowwise([TEXT, TEXT, TEXT, INT], TEXT, replaceFrom),
    ),
  ),
  regexp_count: define(
    "The number of matches.",
    PAIR,
    rowwise([TEXT, TEXT], INT, (text: string, pattern: string) => allMatches(text, pattern).length),
  ),
  regexp_substr: define(
    "The first match, or null.",
    PAIR,
    rowwise([TEXT, TEXT], TEXT, (text: string, pattern: string) => firstMatch(text, pattern)?.[0] || null, true),
  ),
  regexp_instr: withDefaults(
    2,
    [intConstant(0)],
    define(
      "The position of the first match, or 0.",
      `${PAIR} | ${PAIR}, idx: Column`,
      rowwise([TEXT, TEXT, INT], INT, (text: string, pattern: string) => text.search(javaRegExp(pattern)) + 1),
    ),
  ),
  regexp: { ...strings.rlike, text: spelled("REGEXP") },
  regexp_like: { ...strings.rlike, text: spelled("REGEXP_LIKE") },
};
