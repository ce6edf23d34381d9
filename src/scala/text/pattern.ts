/** `java.util.regex.Pattern` and `Matcher`. */
import { IllegalArgumentException, IllegalStateException, notSupported } from "../runtime/exceptions.ts";
import { toText } from "../runtime/text.ts";
import { Match, type Regex } from "./regex.ts";
import {
  javaRegExp,
  quotePattern,
  quoteReplacement,
  replaceByPattern,
  splitByPattern,
  wholeRegExp,
} from "./regex-translation.ts";

const FLAGS = { CASE_INSENSITIVE: 2, COMMENTS: 4, MULTILINE: 8, LITERAL: 16, DOTALL: 32, UNICODE_CASE: 64 };
const INLINE_FLAGS = Object.entries({ i: 2, x: 4, m: 8, s: 32, u: 64 });

export class Pattern {
  /** The pattern with its flags written into it. */
  readonly $source: string;

  constructor(
    private readonly text: string,
    private readonly bits = 0,
  ) {
    if (bits & ~126) throw notSupported(`The Pattern flag ${bits & ~126}`);
    const letters = INLINE_FLAGS.map(([letter, bit]) => (bits & bit ? letter : "")).join("");
    this.$source = (letters && `(?${letters})`) + (bits & FLAGS.LITERAL ? quotePattern(text) : text);
    javaRegExp(this.$source);
  }

  matcher(input: unknown): Matcher {
    return new Matcher(this, toText(input));
  }
  split(input: unknown, limit = 0): string[] {
    return splitByPattern(toText(input), this.$source, limit);
  }
  flags(): number {
    return this.bits;
  }
  pattern(): string {
    return this.text;
  }
  toString(): string {
    return this.text;
  }
}

export class Matcher {
  private found: RegExpExecArray | null = null;
  private searchFrom = 0;

  constructor(
    private readonly owner: Pattern,
    private input: string,
  ) {}

  static readonly quoteReplacement = quoteReplacement;

  private run(regExp: RegExp, from: number): boolean {
    regExp.lastIndex = from;
    this.found = regExp.exec(this.input);
    if (this.found) this.searchFrom = this.found.index + (this.found[0].length || 1);
    return this.found !== null;
  }

  private latest(complaint: string): Match {
    if (!this.found) throw new IllegalStateException(complaint);
    return new Match(this.found, []);
  }

  matches(): boolean {
    return this.run(wholeRegExp(this.owner.$source, "d"), 0);
  }
  lookingAt(): boolean {
    return this.run(javaRegExp(this.owner.$source, "yd"), 0);
  }
  find(from = this.searchFrom): boolean {
    return this.run(javaRegExp(this.owner.$source, "gd"), from);
  }

  group(id: number | string = 0): string | null {
    const match = this.latest("No match found");
    if (typeof id === "string" && !(id in (this.found?.groups ?? {})))
      throw new IllegalArgumentException(`No group with name <${id}>`);
    return match.group(id);
  }

  start(group = 0): number {
    return this.latest("No match available").start(group);
  }
  end(group = 0): number {
    return this.latest("No match available").end(group);
  }
  groupCount(): number {
    // With an empty alternative the pattern matches anything, and so shows its groups.
    const { source, flags } = javaRegExp(this.owner.$source);
    return (new RegExp(`${source}|`, flags).exec("") as RegExpExecArray).length - 1;
  }
  replaceAll(replacement: string): string {
    return replaceByPattern(this.input, this.owner.$source, replacement);
  }
  replaceFirst(replacement: string): string {
    return replaceByPattern(this.input, this.owner.$source, replacement, 1);
  }
  pattern(): Pattern {
    return this.owner;
  }

  reset(input: unknown = this.input): this {
    this.input = toText(input);
    this.found = null;
    this.searchFrom = 0;
    return this;
  }

  toString(): string {
    const region = `region=0,${this.input.length}`;
    return `java.util.regex.Matcher[pattern=${this.owner} ${region} lastmatch=${this.found?.[0] ?? ""}]`;
  }
}

export const PatternCompanion = {
  ...FLAGS,
  quote: quotePattern,
  compile: (text: string, flags?: number): Pattern => new Pattern(text, flags),
  matches: (text: string, input: unknown): boolean => new Pattern(text).matcher(input).matches(),
};

export const regexPatterns = { pattern: (self: Regex): Pattern => new Pattern(self.regex) };
