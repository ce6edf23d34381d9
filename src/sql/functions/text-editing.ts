/** Functions that trim, pad, cut and search text. Positions count code points, from 1. */

import { editDistance } from "../../../grammar/edit-distance.ts";
import { SparkRuntimeException } from "../errors/exceptions.ts";
import { IntegerType, StringType } from "../types/data-type.ts";
import { type Family, type FunctionDefinition, rowwise } from "./definition.ts";
import { define, intConstant, optional, textConstant, withDefaults } from "./signature.ts";
import { strings, substring } from "./strings.ts";

const [TEXT, INT] = [StringType, IntegerType];
const lengthOf = (text: string): number => [...text].length;

function trimmer(name: string, side: "BOTH" | "LEADING" | "TRAILING", where: string): FunctionDefinition {
  const trim = (text: string, unwanted: string = " "): string => {
    const characters = [...text];
    const isKept = (character: string): boolean => !unwanted.includes(character);
    const start = side === "TRAILING" ? 0 : characters.findIndex(isKept);
    const end = side === "LEADING" ? characters.length : characters.findLastIndex(isKept) + 1;
    return start < 0 ? "" : characters.slice(start, end).join("");
  };
  return define(
    `The text without spaces, or the given characters, at ${where}.`,
    "e: Column | e: Column, trimString: String",
    optional<[string, string]>(1, [TEXT, TEXT], TEXT, trim),
    ([text, unwanted]) => (unwanted === undefined ? `${name}(${text})` : `TRIM(${side} ${unwanted} FROM ${text})`),
  );
}

function padder(where: "left" | "right"): FunctionDefinition {
  const pad = (text: string, length: number, filler: string): string => {
    const missing = length - lengthOf(text);
    if (missing <= 0 || !filler) return substring(text, 1, length);
    const padding = substring(filler.repeat(Math.ceil(missing / lengthOf(filler))), 1, missing);
    return where === "left" ? padding + text : text + padding;
  };
  return withDefaults(
    2,
    [textConstant(" ")],
    define(
      `The text padded on the ${where}, or cut, to a length.`,
      "str: Column, len: Int, pad: String",
      rowwise([TEXT, INT, TEXT], TEXT, pad),
    ),
  );
}

function locate(part: string, text: string, start = 1): number {
  if (start < 1) return 0;
  if (!part) return 1;
  const at = text.indexOf(part, substring(text, 1, start - 1).length);
  return at < 0 ? 0 : lengthOf(text.slice(0, at)) + 1;
}

function beforeDelimiter(text: string, delimiter: string, count: number): string {
  if (!delimiter) return "";
  const parts = text.split(delimiter);
  return (count < 0 ? parts.slice(count) : parts.slice(0, count)).join(delimiter);
}

function splitPart(text: string, delimiter: string, position: number): string {
  if (position === 0) throw new SparkRuntimeException("There is no part 0: parts count from 1, or back from -1");
  return (delimiter ? text.split(delimiter) : [text]).at(position > 0 ? position - 1 : position) ?? "";
}

function translate(text: string, from: string, to: string): string {
  const [sources, targets] = [[...from], [...to]];
  return text.replace(/./gsu, (character) =>
    from.includes(character) ? (targets[sources.indexOf(character)] ?? "") : character,
  );
}

const overlay = (text: string, part: string, position: number, length: number): string =>
  substring(text, 1, position - 1) + part + substring(text, position + (length < 0 ? lengthOf(part) : length));

const initialCapitals = (text: string): string =>
  text
    .toLowerCase()
    .replace(/(?<=^| )./gu, (first) => (lengthOf(first.toUpperCase()) > 1 ? first : first.toUpperCase()));

function distanceWithin(left: string, right: string, limit = Infinity): number {
  const distance = editDistance([...left], [...right]);
  return distance > limit ? -1 : distance;
}

/** The digit of each letter; H and W, marked by a dash, do not part equal digits as vowels do. */
const SOUNDEX_DIGITS = "0123012-02245501262301-202";

function soundex(text: string): string {
  if (!/^[a-z]/i.test(text)) return text;
  const digits = Array.from(text.toUpperCase(), (letter) => SOUNDEX_DIGITS[letter.charCodeAt(0) - 65] ?? "0");
  const distinct = (digits[0] + digits.slice(1).join("").replaceAll("-", "")).replace(/(.)\1+/g, "$1");
  return (text[0].toUpperCase() + distinct.slice(1).replaceAll("0", "")).padEnd(4, "0").slice(0, 4);
}

const ofText = (doc: string, compute: (text: string) => string): FunctionDefinition =>
  define(doc, "e: Column", rowwise([TEXT], TEXT, compute));
const locator = (api: string): FunctionDefinition =>
  withDefaults(
    2,
    [intConstant(1)],
    define(
      "The position of the first text in the second, or 0.",
      api,
      rowwise<[string, string, number]>([TEXT, TEXT, INT], INT, locate),
    ),
  );
const trim = trimmer("trim", "BOTH", "both ends");
const characterOf = define(
  "The character with this code, modulo 256.",
  "n: Column",
  rowwise([INT], TEXT, (code: number) => (code < 0 ? "" : String.fromCharCode(code & 255))),
);
const length = { ...strings.length, api: ["str: Column"] };

export const textEditing: Family = {
  trim,
  ltrim: trimmer("ltrim", "LEADING", "the start"),
  rtrim: trimmer("rtrim", "TRAILING", "the end"),
  btrim: { ...trim, api: ["str: Column", "str: Column, trim: Column"], text: undefined },
  lpad: padder("left"),
  rpad: padder("right"),
  ucase: { ...strings.upper, api: ["str: Column"] },
  lcase: { ...strings.lower, api: ["str: Column"] },
  initcap: ofText("The text with only the first letter of each word in upper case.", initialCapitals),
  len: { ...strings.length, text: ([text]) => `length(${text})` },
  char_length: length,
  character_length: length,
  substr: {
    ...withDefaults(2, [intConstant(2 ** 31 - 1)], strings.substring),
    api: ["str: Column, pos: Column", "str: Column, pos: Column, len: Column"],
  },
  left: define(
    "The first characters.",
    "str: Column, len: Column",
    rowwise([TEXT, INT], TEXT, (text: string, count: number) => substring(text, 1, count)),
  ),
  right: define(
    "The last characters.",
    "str: Column, len: Column",
    rowwise([TEXT, INT], TEXT, (text: string, count: number) => (count > 0 ? substring(text, -count) : ""), true),
  ),
  substring_index: define(
    "The text before so many delimiters, or after them if the count is negative.",
    "str: Column, delim: String, count: Int",
    rowwise([TEXT, TEXT, INT], TEXT, beforeDelimiter),
  ),
  split_part: define(
    "One of the parts between delimiters.",
    "str: Column, delimiter: Column, partNum: Column",
    rowwise([TEXT, TEXT, INT], TEXT, splitPart),
  ),
  instr: define(
    "The position of the second text in the first, or 0.",
    "str: Column, substring: String",
    rowwise([TEXT, TEXT], INT, (text: string, part: string) => locate(part, text)),
  ),
  locate: locator("substr: String, str: Column | substr: String, str: Column, pos: Int"),
  position: locator("substr: Column, str: Column | substr: Column, str: Column, start: Column"),
  find_in_set: define(
    "The position of a text in a list with commas, or 0.",
    "str: Column, strArray: Column",
    rowwise([TEXT, TEXT], INT, (item: string, list: string) => list.split(",").indexOf(item) + 1),
  ),
  replace: withDefaults(
    2,
    [textConstant("")],
    define(
      "The text with every occurrence of another replaced.",
      "src: Column, search: Column | src: Column, search: Column, replace: Column",
      rowwise([TEXT, TEXT, TEXT], TEXT, (text: string, old: string, fresh: string) =>
        old ? text.split(old).join(fresh) : text,
      ),
    ),
  ),
  translate: define(
    "The text with each listed character replaced by its counterpart.",
    "src: Column, matchingString: String, replaceString: String",
    rowwise([TEXT, TEXT, TEXT], TEXT, translate),
  ),
  overlay: withDefaults(
    3,
    [intConstant(-1)],
    define(
      "The text with another written over it from a position.",
      "src: Column, replace: Column, pos: Column | src: Column, replace: Column, pos: Column, len: Column",
      rowwise([TEXT, TEXT, INT, INT], TEXT, overlay),
    ),
  ),
  repeat: define(
    "The text so many times over.",
    "str: Column, n: Int",
    rowwise([TEXT, INT], TEXT, (text: string, count: number) => text.repeat(Math.max(count, 0))),
  ),
  ascii: define(
    "The code of the first character.",
    "e: Column",
    rowwise([TEXT], INT, (text: string) => text.codePointAt(0) ?? 0),
  ),
  chr: characterOf,
  char: characterOf,
  levenshtein: define(
    "The edit distance, or -1 beyond a threshold.",
    "l: Column, r: Column | l: Column, r: Column, threshold: Int",
    optional<[string, string, number]>(2, [TEXT, TEXT, INT], INT, distanceWithin),
  ),
  soundex: ofText("The Soundex code.", soundex),
};
