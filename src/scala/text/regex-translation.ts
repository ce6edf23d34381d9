/** Java's regular expressions as JavaScript's, with Java's rules for splitting and replacing. */

import { PatternSyntaxException } from "../core/util-exceptions.ts";
import { IllegalArgumentException, IndexOutOfBoundsException, notSupported } from "../runtime/exceptions.ts";

// biome-ignore format: a table
const POSIX = new Map(Object.entries({
  Lower: "a-z", Upper: "A-Z", ASCII: "\\x00-\\x7f", Alpha: "a-zA-Z", Digit: "0-9", Alnum: "a-zA-Z0-9",
  Punct: "\\x21-\\x2f\\x3a-\\x40\\x5b-\\x60\\x7b-\\x7e", Graph: "\\x21-\\x7e", Print: "\\x20-\\x7e", Blank: "\\x20\\t",
  Cntrl: "\\x00-\\x1f\\x7f", XDigit: "0-9a-fA-F", Space: "\\x20\\t-\\r", javaLowerCase: "\\p{Ll}",
  javaUpperCase: "\\p{Lu}", javaWhitespace: "\\s", IsLetter: "\\p{L}", IsDigit: "\\p{Nd}", IsPunctuation: "\\p{P}",
  InCombiningDiacriticalMarks: "\\u0300-\\u036f",
}));

// biome-ignore format: a table
const ESCAPES: Record<string, string> = {
  s: "[ \\t-\\r]", S: "[^ \\t-\\r]", h: "[\\t\\p{Zs}]", H: "[^\\t\\p{Zs}]", v: "[\\n-\\r\\x85\\u2028\\u2029]",
  R: "(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])", A: "(?<![\\s\\S])", z: "(?![\\s\\S])", Z: "(?=(?:\\r?\\n)?(?![\\s\\S]))",
  a: "\\x07", e: "\\x1b",
};

const TOKEN =
  /\\Q.*?(?:\\E|$)|\\[pPx]\{[^}]*\}|\\[pPc].|\\k<\w+>|\\0[0-7]{1,3}|\\.|\(\?[a-zA-Z-]+[:)]|\(\?.|\{\d+,?\d*\}|&&|./gsu;

const literal = (text: string): string =>
  text.replace(/[\0-/:-@[-^`{-\x7f]/g, (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, "0")}`);

/** Rewrites one pattern, token by token. */
class Translation {
  private readonly tokens: string[];
  private at = 0;
  flags = "";

  constructor(private readonly pattern: string) {
    this.tokens = pattern.match(TOKEN) ?? [];
  }

  source(): string {
    let source = "";
    let depth = 0;
    let quantified = false;
    while (this.at < this.tokens.length) {
      const token = this.tokens[this.at++];
      const quantifier = /^[*+?]$|^\{\d/.test(token);
      if (token === "+" && quantified) throw notSupported("A possessive quantifier in a regular expression");
      if (quantifier && source === "") this.fail(`Dangling meta character '${token}'`, this.at - 1);
      quantified = quantifier;
      const translated = this.outsideClass(token, source === "");
      if (token.startsWith("(") && translated !== "") depth++;
      if (token === ")") depth--;
      source += translated;
    }
    if (depth > 0) this.fail("Unclosed group", this.at);
    return source;
  }

  fail(reason: string, token: number): never {
    const index = this.tokens.slice(0, token).join("").length;
    const caret = index < this.pattern.length ? `\n${" ".repeat(index)}^` : "";
    throw new PatternSyntaxException(`${reason} near index ${index}\n${this.pattern}${caret}`);
  }

  private outsideClass(token: string, first: boolean): string {
    if (token === "[") return this.characterClass();
    if (token.startsWith("\\")) return this.escape(token);
    if (token === "]" || token === "}") return literal(token);
    if (token === "$" && !this.flags.includes("m")) return ESCAPES.Z;
    if (first && /^\(\?[imsu]+\)$/.test(token)) {
      this.flags += token.slice(2, -1);
      return "";
    }
    if (/^\(\?[a-zA-Z>-]/.test(token)) throw notSupported(`${token} at this place in a regular expression`);
    return token;
  }

  private escape(token: string): string {
    const letter = token[1];
    if (letter === undefined) this.fail("Unexpected internal error", this.at);
    if (letter === "Q") return literal(token.slice(2).replace(/\\E$/, ""));
    if (letter === "0") return literal(String.fromCharCode(Number.parseInt(token.slice(2), 8)));
    if (token.startsWith("\\x{")) return `\\u${token.slice(2)}`;
    if (letter === "p" || letter === "P") {
      const name = token.slice(2).replace(/[{}]/g, "");
      const script = /^Is(?!Alphabetic|Lowercase|Uppercase)([A-Z][a-z]{2,})$/.exec(name);
      const members = POSIX.get(name) ?? `\\p{${script ? `Script=${script[1]}` : name.replace(/^Is/, "")}}`;
      return `[${letter === "P" ? "^" : ""}${members}]`;
    }
    return ESCAPES[letter] ?? (/[a-zA-Z0-9]/.test(letter) ? token : literal(token.slice(1)));
  }

  /** Reads up to the closing bracket. Nested classes and intersections become JavaScript's set notation. */
  private characterClass(): string {
    const negated = this.tokens[this.at] === "^";
    if (negated) this.at++;
    const operands = [""];
    let afterCharacter = false;
    for (let first = true; ; first = false) {
      const token = this.tokens[this.at++];
      if (token === undefined) this.fail("Unclosed character class", this.tokens.length - 1);
      if (token === "]" && !first) break;
      if (token === "&&") {
        operands.push("");
        continue;
      }
      const isRange: boolean = token === "-" && afterCharacter && !/^(?:[[\]]|\\[wWdDsSpP])/.test(this.tokens[this.at]);
      const part = token === "[" ? this.characterClass() : token.startsWith("\\") ? this.escape(token) : literal(token);
      const endsRange: boolean = operands[operands.length - 1].endsWith("-");
      afterCharacter = !isRange && !endsRange && !/^(?:\[|\\[wWdD])/.test(part);
      operands[operands.length - 1] += isRange ? "-" : part;
    }
    const members = operands.length === 1 ? operands[0] : operands.map((operand) => `[${operand}]`).join("&&");
    return `[${negated ? "^" : ""}${members}]`;
  }
}

const compiled = new Map<string, RegExp>();
const CACHE_SIZE = 512;

function compile(pattern: string, flags: string, whole: boolean): RegExp {
  const key = `${flags}${whole ? "^" : "/"}${pattern}`;
  let regExp = compiled.get(key);
  if (!regExp) {
    const translation = new Translation(pattern);
    const source = translation.source();
    const allFlags = [...new Set(`${flags}${translation.flags}v`.replaceAll("u", ""))].join("");
    try {
      regExp = new RegExp(whole ? `(?<![\\s\\S])(?:${source})(?![\\s\\S])` : source, allFlags);
    } catch (error) {
      throw new PatternSyntaxException(`${(error as Error).message.replace(/^.*: /s, "")}\n${pattern}`);
    }
    if (compiled.size >= CACHE_SIZE) compiled.clear();
    compiled.set(key, regExp);
  }
  regExp.lastIndex = 0;
  return regExp;
}

/** The RegExp for a Java pattern, with these JavaScript flags. It is shared, so do not keep its `lastIndex`. */
export const javaRegExp = (pattern: string, flags = ""): RegExp => compile(pattern, flags, false);

/** A RegExp that matches only where the pattern covers the whole text. */
export const wholeRegExp = (pattern: string, flags = ""): RegExp => compile(pattern, flags, true);

export const quotePattern = (text: string): string => `\\Q${text.replaceAll("\\E", "\\E\\\\E\\Q")}\\E`;
export const quoteReplacement = (text: string): string => text.replace(/[\\$]/g, "\\$&");

/** `String.split`: a limit of 0 drops empty strings at the end, and a negative one keeps them. */
export function splitByPattern(text: string, pattern: string, limit = 0): string[] {
  let parts: string[] = [];
  if (limit <= 0 && /^[^\\.$|()[{^?*+]$/.test(pattern)) parts = text.split(pattern);
  else {
    let start = 0;
    for (const match of text.matchAll(javaRegExp(pattern, "g"))) {
      if (parts.length === limit - 1) break;
      if (match.index === 0 && match[0] === "") continue;
      parts.push(text.slice(start, match.index));
      start = match.index + match[0].length;
    }
    parts.push(text.slice(start));
  }
  if (limit === 0 && parts.length > 1) while (parts.at(-1) === "") parts.pop();
  return parts;
}

/** Fills in the `$1`, `${name}` and backslash escapes of a replacement. */
export function expandReplacement(replacement: string, match: RegExpMatchArray): string {
  return replacement.replace(
    /\\(.?)|\$(?:(\d+)|\{(\w+)\})?/gs,
    (_, escaped?: string, digits?: string, name?: string) => {
      if (escaped === "") throw new IllegalArgumentException("character to be escaped is missing");
      if (escaped !== undefined) return escaped;
      if (name !== undefined) {
        if (!match.groups || !(name in match.groups))
          throw new IllegalArgumentException(`No group with name {${name}}`);
        return match.groups[name] ?? "";
      }
      if (digits === undefined) {
        const missing = replacement.endsWith("$") ? ": group index is missing" : "";
        throw new IllegalArgumentException(`Illegal group reference${missing}`);
      }
      let used = digits.length;
      while (used > 1 && Number(digits.slice(0, used)) >= match.length) used--;
      const group = Number(digits.slice(0, used));
      if (group >= match.length) throw new IndexOutOfBoundsException(`No group ${group}`);
      return (match[group] ?? "") + digits.slice(used);
    },
  );
}

/** Replaces the first `limit` matches by Java's replacement text, which may depend on the match. */
export function replaceByPattern(
  text: string,
  pattern: string,
  replacement: string | ((match: RegExpExecArray) => string),
  limit = Infinity,
): string {
  if (typeof replacement === "string" && limit === Infinity && !/[\\$]/.test(replacement))
    return text.replace(javaRegExp(pattern, "g"), replacement);
  let result = "";
  let start = 0;
  let count = 0;
  for (const match of text.matchAll(javaRegExp(pattern, "gd"))) {
    if (count++ === limit) break;
    const template = typeof replacement === "string" ? replacement : replacement(match);
    result += text.slice(start, match.index) + expandReplacement(template, match);
    start = match.index + match[0].length;
  }
  return result + text.slice(start);
}
