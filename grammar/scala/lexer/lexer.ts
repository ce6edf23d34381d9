/** Cuts Scala text into tokens, comments included. Text that is no token becomes an `Invalid` one, so lexing never fails. */
import { createToken, type ITokenConfig, Lexer, type TokenType } from "chevrotain";
import { nameEnd, wordEnd } from "./characters.ts";
import { type LexicalError, reserved, retag, T, type Token } from "./tokens.ts";

/** Returns where the match at `start` ends, or `start` for none. */
type Scanner = (text: string, start: number) => number;
/** What the parser is told that a match is. */
type Meaning = TokenType | LexicalError | ((image: string) => TokenType | LexicalError);

const meanings = new Map<TokenType, Meaning>();

function rule(name: string, match: RegExp | Scanner, meaning: Meaning, more?: Partial<ITokenConfig>): TokenType {
  const exec = (text: string, start: number): [string] | null => {
    const end = (match as Scanner)(text, start);
    return end > start ? [text.slice(start, end)] : null;
  };
  const type = createToken({ name, pattern: match instanceof RegExp ? match : { exec }, line_breaks: true, ...more });
  meanings.set(type, meaning);
  return type;
}

const wrong = (message: string): LexicalError => ({ message, incomplete: false });
const unfinished = (message: string): LexicalError => ({ message, incomplete: true });
const UNCLOSED_STRING = wrong("this string has no closing quote on its line");
const UNCLOSED_TRIPLE = unfinished('this string has no closing """');

function blockCommentEnd(text: string, start: number): number {
  if (!text.startsWith("/*", start)) return start;
  const delimiter = /\/\*|\*\//g;
  delimiter.lastIndex = start;
  for (let depth = 0, found = delimiter.exec(text); found; found = delimiter.exec(text)) {
    depth += found[0] === "/*" ? 1 : -1;
    if (depth === 0) return delimiter.lastIndex;
  }
  return start;
}

function tripleQuotedEnd(text: string, start: number): number {
  const closing = text.startsWith('"""', start) ? text.indexOf('"""', start + 3) : -1;
  if (closing < 0) return start;
  let end = closing + 3;
  while (text[end] === '"') end++;
  return end;
}

function quotedEnd(text: string, start: number): number {
  if (text[start] !== '"') return start;
  for (let at = start + 1; at < text.length && text[at] !== "\n"; at++) {
    if (text[at] === '"') return at + 1;
    if (text[at] === "\\" && text[at + 1] !== "\n") at++;
  }
  return start;
}

/** Matches an interpolator's name with its opening quotes. An unclosed `"""` is left to the rule that reports it. */
function interpolationStart(triple: boolean): Scanner {
  return (text, start) => {
    const end = wordEnd(text, start);
    if (end === start || text[end] !== '"' || reserved.has(text.slice(start, end))) return start;
    if (text.startsWith('"""', end) !== triple) return start;
    if (!triple) return end + 1;
    return text.includes('"""', end + 3) ? end + 3 : start;
  };
}

function prefixed(prefix: string, rest: Scanner): Scanner {
  return (text, start) => {
    const end = text[start] === prefix ? rest(text, start + 1) : start;
    return end > start + 1 ? end : start;
  };
}

function strayCharacter(image: string): LexicalError {
  if (image === "'") return wrong("single quotes hold exactly one character; a string needs double quotes");
  if (image === "`") return wrong("this name has no closing backtick on its line");
  if ("“”‘’".includes(image)) return wrong(`${image} is a typographic quote; Scala needs a straight one`);
  const code = (image.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  return wrong(`the character U+${code} cannot appear outside a string or a comment`);
}

const spelledOrName = (image: string): TokenType => reserved.get(image) ?? T.Name;

function codeRules(): TokenType[] {
  return [
    rule("Space", /[ \t\r\n\f]+/, T.Comment, { group: Lexer.SKIPPED }),
    rule("Number", /0[xX][\da-fA-F]+[lL]?|\d+[lL]|(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?[fFdD]?/, T.Number),
    rule("Punctuation", /[()[\],.;]/, spelledOrName),
    rule("OpenBrace", /\{/, T.LeftBrace, { push_mode: "code" }),
    rule("CloseBrace", /\}/, T.RightBrace, { pop_mode: true }),
    rule("OpenLine", interpolationStart(false), T.InterpolationStart, { push_mode: "line" }),
    rule("OpenLines", interpolationStart(true), T.InterpolationStart, { push_mode: "lines" }),
    rule("Name", nameEnd, spelledOrName),
    rule("LineComment", /\/\/[^\r\n]*/, T.Comment),
    rule("BlockComment", blockCommentEnd, T.Comment),
    rule("UnclosedComment", /\/\*[\s\S]*/, unfinished("this comment has no closing */")),
    rule("TripleQuoted", tripleQuotedEnd, T.Text),
    rule("UnclosedTriple", /"""[^\r\n]*/, UNCLOSED_TRIPLE),
    rule("Quoted", quotedEnd, T.Text),
    rule("UnclosedQuote", /"[^\r\n]*/, UNCLOSED_STRING),
    rule("Backticked", /`[^`\r\n]+`/, T.Name),
    rule("Character", /'(?:[^\\\r\n]|\\u+[\da-fA-F]{4}|\\[0-7]{1,3}|\\.)'/, T.Character),
    rule("Symbol", prefixed("'", nameEnd), T.Symbol),
    rule("Stray", /[\ud800-\udbff][\udc00-\udfff]|[\s\S]/, strayCharacter),
  ];
}

function buildLexer(): Lexer {
  const splicedName = prefixed("$", (text, start) => wordEnd(text, start, true));
  const splices = [
    rule("Dollar", /\$\$/, T.InterpolationText),
    rule("OpenSplice", /\$\{/, T.SpliceStart, { push_mode: "code" }),
    rule("SplicedName", splicedName, T.InterpolatedName),
    rule("StrayDollar", /\$/, wrong("in this string $ must be followed by a name or by {; write $$ for a dollar sign")),
  ];
  const line = [
    rule("LineText", /[^"$\n]+/, T.InterpolationText),
    rule("CloseLine", /"/, T.InterpolationEnd, { pop_mode: true }),
    rule("UnclosedLine", /\n/, UNCLOSED_STRING, { pop_mode: true }),
    ...splices,
  ];
  const lines = [
    rule("CloseLines", /"""(?!")/, T.InterpolationEnd, { pop_mode: true }),
    rule("LinesText", /[^"$]+|"/, T.InterpolationText),
    ...splices,
  ];
  // Safe mode skips the analysis of first characters, which costs more than it saves on a script.
  const options = { positionTracking: "onlyOffset", safeMode: true, skipValidations: true } as const;
  return new Lexer({ defaultMode: "code", modes: { code: codeRules(), line, lines } }, options);
}

let lexer: Lexer | undefined;

export function tokenize(text: string): Token[] {
  lexer ??= buildLexer();
  // The only error left to the lexer is a `}` with no mode to leave, and the parser reports that one.
  const { tokens } = lexer.tokenize(`${text}\n`);
  let quote = 0;
  for (const token of tokens) {
    const meaning = meanings.get(token.tokenType) as Meaning;
    const found = typeof meaning === "function" ? meaning(token.image) : meaning;
    if (found === T.InterpolationStart) quote = token.startOffset;
    if ("incomplete" in found) token.payload = found;
    retag(token, "incomplete" in found ? T.Invalid : found);
    if (token.image === "\n" && found === UNCLOSED_STRING) {
      // The line end stays between tokens, and the mark goes to the string's start if that is on this line.
      token.image = "";
      token.payload = { ...found, start: text.lastIndexOf("\n", token.startOffset - 1) < quote ? quote : undefined };
    }
  }
  const last = tokens.at(-1);
  if (last) last.image = last.image.slice(0, text.length - last.startOffset);
  return tokens;
}
