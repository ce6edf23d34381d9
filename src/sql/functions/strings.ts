/** Functions of text. Positions and lengths count code points. */
import { javaRegExp } from "../../scala/text/regex-translation.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { BooleanType, IntegerType, StringType } from "../types/data-type.ts";
import { type Binder, type Family, rowwise } from "./definition.ts";

export function substring(text: string, position: number, length: number = Infinity): string {
  const characters = [...text];
  const start = position > 0 ? position - 1 : position < 0 ? characters.length + position : 0;
  return characters.slice(Math.max(start, 0), Math.max(start + length, 0)).join("");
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

/** The binder of a test against a pattern, which is compiled again only when it changes. */
function matcher(compile: (pattern: string) => RegExp): Binder {
  let last: { pattern: string; compiled: RegExp } | undefined;
  return textTest((text, pattern) => {
    if (last?.pattern !== pattern) last = { pattern, compiled: compile(pattern) };
    return text.search(last.compiled) >= 0;
  });
}

const textTest = (test: (text: string, other: string) => boolean): Binder =>
  rowwise([StringType, StringType], BooleanType, test);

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
    bind: rowwise([StringType], IntegerType, (text: string) => [...text].length),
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
    bind: textTest((text, part) => text.includes(part)),
  },
  startswith: {
    doc: "Whether the text starts with the other.",
    api: ["str: Column, prefix: Column"],
    bind: textTest((text, part) => text.startsWith(part)),
  },
  endswith: {
    doc: "Whether the text ends with the other.",
    api: ["str: Column, suffix: Column"],
    bind: textTest((text, part) => text.endsWith(part)),
  },
  like: {
    doc: "Whether the text fits a pattern in which % is any run of characters and _ is any one.",
    api: ["str: Column, pattern: Column"],
    text: ([text, pattern]) => `${text} LIKE ${pattern}`,
    bind: matcher((pattern) => likeToRegExp(pattern, "")),
  },
  ilike: {
    doc: "The same as like, ignoring case.",
    api: ["str: Column, pattern: Column"],
    bind: matcher((pattern) => likeToRegExp(pattern, "i")),
  },
  rlike: {
    doc: "Whether a regular expression matches somewhere in the text.",
    api: ["str: Column, regexp: Column"],
    text: (args) => `RLIKE(${args.join(", ")})`,
    bind: matcher(javaRegExp),
  },
};
