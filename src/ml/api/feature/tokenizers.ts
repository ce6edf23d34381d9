/** The stages that cut text into words, drop words and join them. */

import { notSupported, requireThat } from "../../../scala/runtime/exceptions.ts";
import { javaRegExp, splitByPattern } from "../../../scala/text/regex-translation.ts";
import { type Cell, ObjectColumn } from "../../../sql/columns/column.ts";
import { ArrayType, StringType } from "../../../sql/types/data-type.ts";
import { StructField, type StructType } from "../../../sql/types/struct-type.ts";
import { STOP_WORDS } from "../../algorithms/text/stop-words.ts";
import { presentCells, requireWords } from "../data/lists.ts";
import type { Output } from "../data/outputs.ts";
import { requireType } from "../data/schema.ts";
import { inputCol, outputCol } from "../param/shared/specs.ts";
import { atLeast, param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { Transformer } from "../stages.ts";
import { randomUID } from "../util/identifiable.ts";
import { COLUMN_PAIRS, columnPairs } from "./column-pairs.ts";

function wordsOutput<T extends Cell>(input: string, output: string, wordsOf: (cell: T) => Cell[]): Output {
  return {
    field: new StructField(output, new ArrayType(StringType)),
    inputs: [input],
    compute: ([column]) => new ObjectColumn(presentCells<T>(column, input).map(wordsOf)),
  };
}

const requireText = (schema: StructType, name: string): string =>
  requireType(schema, name, "string", (type) => type.kind === "string").name;

export class Tokenizer extends withParams(Transformer, { inputCol, outputCol }) {
  constructor(uid = randomUID("tok")) {
    super(uid);
  }

  override $outputs(schema: StructType): Output[] {
    const split = (text: string): string[] => splitByPattern(text.toLowerCase(), "\\s");
    return [wordsOutput(requireText(schema, this.getInputCol()), this.getOutputCol(), split)];
  }
}

export class RegexTokenizer extends withParams(Transformer, {
  inputCol,
  outputCol,
  minTokenLength: param("Int", "Shorter tokens are dropped.", { default: 1, rule: atLeast(0) }),
  gaps: param("Boolean", "Whether the pattern matches what lies between tokens, or else the tokens.", {
    default: true,
  }),
  pattern: param("String", "The regular expression, in Java's syntax.", { default: "\\s+" }),
  toLowercase: param("Boolean", "Whether the text is put in lower case first.", { default: true }),
}) {
  constructor(uid = randomUID("regexTok")) {
    super(uid);
  }

  override $outputs(schema: StructType): Output[] {
    const [pattern, gaps] = [this.getPattern(), this.getGaps()];
    const [lower, least] = [this.getToLowercase(), this.getMinTokenLength()];
    const split = (original: string): string[] => {
      const text = lower ? original.toLowerCase() : original;
      const tokens: string[] = gaps ? splitByPattern(text, pattern) : (text.match(javaRegExp(pattern, "g")) ?? []);
      return tokens.filter((token) => token.length >= least);
    };
    return [wordsOutput(requireText(schema, this.getInputCol()), this.getOutputCol(), split)];
  }

  override toString(): string {
    return this.$describe("RegexTokenizer", ["minTokenLength", "gaps", "pattern", "toLowercase"]);
  }
}

const OTHER_LANGUAGES =
  "danish dutch finnish french german hungarian italian norwegian portuguese russian swedish turkish".split(" ");

function defaultStopWords(language: string): string[] {
  if (OTHER_LANGUAGES.includes(language))
    throw notSupported(`The list of ${language} stop words`, "Give your own list to setStopWords.");
  const words = STOP_WORDS.get(language) ?? "";
  requireThat(words !== "", `There are no stop words for ${language}. Choose ${[...STOP_WORDS.keys()].join(" or ")}.`);
  return words.split(/\s+/);
}

/** Spark takes the whole name for a language, so only these bare names have rules of their own. */
const lowerCaseIn = (locale: string): ((word: string) => string) =>
  ["tr", "az", "lt"].includes(locale) ? (word) => word.toLocaleLowerCase(locale) : (word) => word.toLowerCase();

export class StopWordsRemover extends withParams(Transformer, {
  ...COLUMN_PAIRS,
  stopWords: param("Array[String]", "The words to drop.", { default: defaultStopWords("english") }),
  caseSensitive: param("Boolean", "Whether a word must also match in case.", { default: false }),
  locale: param("String", "Whose rules of case apply when case is ignored.", {
    default: "en_US",
    rule: { expected: "a locale such as en_US or tr", accepts: (name) => /^([a-z]{2,3}(_[\w#-]*)?)?$/.test(name) },
  }),
}) {
  constructor(uid = randomUID("stopWords")) {
    super(uid);
  }

  static loadDefaultStopWords(language: string): string[] {
    return defaultStopWords(language);
  }

  override $outputs(schema: StructType): Output[] {
    const lower = this.getCaseSensitive() ? undefined : lowerCaseIn(this.getLocale());
    const keyOf = (word: string | null): string | null => (lower && word ? lower(word) : word);
    const dropped = new Set(this.getStopWords().map(keyOf));
    return columnPairs(this).map(({ input, output }) => {
      requireWords(schema, input);
      return wordsOutput(input, output, (words: string[]) => words.filter((word) => !dropped.has(keyOf(word))));
    });
  }

  override toString(): string {
    const settings = `locale=${this.getLocale()}, caseSensitive=${this.getCaseSensitive()}`;
    return `StopWordsRemover: uid=${this.uid}, numStopWords=${this.getStopWords().length}, ${settings}`;
  }
}

export class NGram extends withParams(Transformer, {
  inputCol,
  outputCol,
  n: param("Int", "How many words each n-gram has.", { default: 2, rule: atLeast(1) }),
}) {
  constructor(uid = randomUID("ngram")) {
    super(uid);
  }

  override $outputs(schema: StructType): Output[] {
    const n = this.getN();
    const grams = (words: string[]): string[] => {
      const texts = words.map(String);
      return Array.from({ length: words.length - n + 1 }, (_, i) => texts.slice(i, i + n).join(" "));
    };
    return [wordsOutput(requireWords(schema, this.getInputCol()).name, this.getOutputCol(), grams)];
  }

  override toString(): string {
    return this.$describe("NGram", ["n"]);
  }
}
