/** Functions of text. Positions and lengths count code points. */

import { javaRegExp } from "../../scala/text/regex-translation.ts";
import { BooleanColumn, type ColumnData, type StringColumn } from "../columns/column.ts";
import { newFlags } from "../columns/flags.ts";
import { testTexts } from "../columns/map.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { BooleanType, IntegerType, StringType } from "../types/data-type.ts";
import { anyNullable, type Binder, cellwise, coerce, columnwise, type Family, rowwise } from "./definition.ts";
import { lastRemembered } from "./signature.ts";

const SURROGATE = /[\ud800-\udfff]/;

/** Without a pair of surrogates, the text itself is the list of its characters. */
const charactersOf = (text: string): string | string[] => (SURROGATE.test(text) ? [...text] : text);

export function substring(text: string, position: number, length: number = Infinity): string {
  const characters = charactersOf(text);
  const start = position > 0 ? position - 1 : position < 0 ? characters.length + position : 0;
  const part = characters.slice(Math.max(start, 0), Math.max(start + length, 0));
  return typeof part === "string" ? part : part.join("");
}

function likeToRegExp(pattern: string, flags: string): RegExp {
  const source = pattern.replace(/\\.?|./gsu, (part) => {
    if (part === "%") return ".*";
    if (part === "_") return ".";
    if (part[0] === "\\" && !/^\\[%_\\]$/.test(part))
      throw new AnalysisException(`In the pattern '${pattern}', a backslash must come before %, _ or a backslash`);
    return `\\u{${(part.codePointAt(part[0] === "\\" ? 1 : 0) as number).toString(16)}}`;
  });
  return new RegExp(`^${source}$`, `su${flags}`);
}

type TextTest = (text: string) => boolean;

const searchFor =
  (pattern: RegExp): TextTest =>
  (text) =>
    text.search(pattern) >= 0;

/** A pattern whose only wildcard is % is a search for its parts in turn, which never has to go back. */
function likeTest(pattern: string): TextTest {
  if (/[_\\]/.test(pattern)) return searchFor(likeToRegExp(pattern, ""));
  const [first, ...middle] = pattern.split("%");
  const last = middle.pop();
  if (last === undefined) return (text) => text === first;
  return (text) => {
    if (first !== "" && !text.startsWith(first)) return false;
    let at = first.length;
    for (let i = 0; i < middle.length; i++) {
      const found = text.indexOf(middle[i], at);
      if (found < 0) return false;
      at = found + middle[i].length;
    }
    return last === "" || (text.length - last.length >= at && text.endsWith(last));
  };
}

/** The binder of a test against a pattern, which is compiled when a row needs it, and again only when it changes. */
function matcher(compile: (pattern: string) => TextTest): Binder {
  return (args) => {
    const operands = coerce(args, [StringType, StringType]);
    const testFor = lastRemembered(compile);
    const { constant } = operands[1];
    if (typeof constant !== "string")
      return cellwise(operands, BooleanType, (text: string, pattern: string) => testFor(pattern)(text));
    const compute = (column: StringColumn): ColumnData => {
      const hasText = column.valid ? column.valid.includes(1) : column.length > 0;
      return new BooleanColumn(hasText ? testTexts(column, testFor(constant)) : newFlags(column.length), column.valid);
    };
    return columnwise([operands[0]], BooleanType, compute, anyNullable(operands));
  };
}

export const strings: Family = {
  upper: {
    doc: "The text in upper case.",
    api: ["e: Column"],
    bind: rowwise([StringType], StringType, (text: string) => text.toUpperCase()),
  },
  lower: {
    doc: "The text in lower case.",
    api: ["e: Column"],
    bind: rowwise([StringType], StringType, (text: string) => text.toLowerCase()),
  },
  length: {
    doc: "The number of characters.",
    api: ["e: Column"],
    bind: rowwise([StringType], IntegerType, (text: string) => charactersOf(text).length),
  },
  substring: {
    doc: "The characters from a position, which counts from 1, or from the end if it is negative.",
    api: ["str: Column, pos: Int, len: Int"],
    bind: (args) =>
      rowwise<[string, number, number]>(
        [StringType, IntegerType, IntegerType].slice(0, Math.max(args.length, 2)),
        StringType,
        substring,
      )(args),
  },
  contains: {
    doc: "Whether the text holds the other.",
    api: ["left: Column, right: Column"],
    bind: matcher((part) => (text) => text.includes(part)),
  },
  startswith: {
    doc: "Whether the text starts with the other.",
    api: ["str: Column, prefix: Column"],
    bind: matcher((part) => (text) => text.startsWith(part)),
  },
  endswith: {
    doc: "Whether the text ends with the other.",
    api: ["str: Column, suffix: Column"],
    bind: matcher((part) => (text) => text.endsWith(part)),
  },
  like: {
    doc: "Whether the text fits a pattern in which % is any run of characters and _ is any one.",
    api: ["str: Column, pattern: Column"],
    text: ([text, pattern]) => `${text} LIKE ${pattern}`,
    bind: matcher(likeTest),
  },
  ilike: {
    doc: "The same as like, ignoring case.",
    api: ["str: Column, pattern: Column"],
    bind: matcher((pattern) => searchFor(likeToRegExp(pattern, "i"))),
  },
  rlike: {
    doc: "Whether a regular expression matches somewhere in the text.",
    api: ["str: Column, regexp: Column"],
    text: (args) => `RLIKE(${args.join(", ")})`,
    bind: matcher((pattern) => searchFor(javaRegExp(pattern))),
  },
};
