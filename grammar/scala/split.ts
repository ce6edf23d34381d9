/** Cuts a script into the units that the shell evaluates one at a time: runs of whole lines. */
import type { TokenType } from "chevrotain";
import { isOperatorCharacter } from "./lexer/characters.ts";
import { canEndStatement } from "./lexer/layout.ts";
import { tokenize } from "./lexer/lexer.ts";
import { closers, endOf, isCloser, T, type Token } from "./lexer/tokens.ts";
import { parse } from "./parse.ts";
import type { Span } from "./syntax/tree.ts";

/** A line that holds code; a comment or a string can make it longer than one line of text. */
interface Line extends Span {
  readonly indent: number;
  readonly tokens: Token[];
  /** The last line that a bracket opened here reaches. */
  reaches: number;
  opensUnclosedBracket: boolean;
}

const JOINING: ReadonlySet<TokenType> = new Set([
  T.LeftBrace,
  T.Else,
  T.Catch,
  T.Finally,
  T.Yield,
  T.Extends,
  T.With,
  T.Match,
]);
/** What can leave a statement unfinished though its last token looks final, as in `if (a)` or `@tailrec`. */
const AWAITING: ReadonlySet<TokenType> = new Set([T.If, T.For, T.While, T.Do, T.At, T.Access]);
/** The parser is asked this often about one unit, and after that the last token decides: it keeps the time linear. */
const MOST_QUESTIONS = 32;

const isCode = (token: Token): boolean => token.tokenType !== T.Comment;

function linesOf(text: string): Line[] {
  const groups: Token[][] = [];
  let end = 0;
  for (const token of tokenize(text)) {
    if (groups.length === 0 || text.slice(end, token.startOffset).includes("\n")) groups.push([]);
    groups[groups.length - 1].push(token);
    end = endOf(token);
  }
  return groups
    .filter((group) => group.some(isCode))
    .map((group): Line => {
      const start = text.lastIndexOf("\n", group[0].startOffset) + 1;
      let end = endOf(group[group.length - 1]);
      while (text[end] === " " || text[end] === "\t") end++;
      const indent = group[0].startOffset - start;
      return { start, end, indent, tokens: group.filter(isCode), reaches: 0, opensUnclosedBracket: false };
    });
}

const DECLARING: ReadonlySet<TokenType> = new Set([T.Val, T.Var, T.Def, T.Import, T.Object, T.Class]);

/** Whether no parentheses could hold this line. A class parameter follows a comma, a modifier or an annotation. */
function startsAfresh(line: Line, above: Line): boolean {
  if (!DECLARING.has(line.tokens[0].tokenType) || above.tokens.some((token) => token.tokenType === T.At)) return false;
  const last = above.tokens[above.tokens.length - 1];
  return last.tokenType === T.Invalid || canEndStatement(last);
}

/** A `}` closes any `(` or `[` left open inside its braces; a closer that matches nothing is passed over. */
function matchBrackets(lines: Line[]): void {
  const open: { closer: TokenType; line: Line }[] = [];
  let openBraces = 0;
  lines.forEach((line, index) => {
    // Or a stray closer far below would be taken for the missing one.
    while (open.length > 0 && open[open.length - 1].closer !== T.RightBrace && startsAfresh(line, lines[index - 1]))
      open.splice(-1)[0].line.opensUnclosedBracket = true;
    for (const { tokenType } of line.tokens) {
      const closer = closers.get(tokenType);
      if (closer) open.push({ closer, line });
      if (closer === T.RightBrace) openBraces++;
      if (tokenType === T.RightBrace && openBraces > 0) {
        openBraces--;
        while (open.at(-1)?.closer !== T.RightBrace) open.pop();
      }
      if (tokenType === open.at(-1)?.closer) open.splice(-1)[0].line.reaches = index;
    }
  });
  for (const { line } of open) line.opensUnclosedBracket = true;
}

/** Whether the text opens as `.count()` does, and so is meant for the last result. */
export const opensWithSelection = (text: string): boolean => /^\s*\.\s*[^\s\d./]/.test(text);

function joinsAbove([first, second]: Token[]): boolean {
  return JOINING.has(first.tokenType) || (first.tokenType === T.Dot && second?.tokenType === T.Name);
}

/** `a +` parses as a postfix call, but is meant to go on. `cmd !` and `cmd !!` are meant as they stand. */
function endsWithOperator(tokens: Token[]): boolean {
  const [before, last] = tokens.slice(-2);
  if (last?.tokenType !== T.Name || !canEndStatement(before) || /^!+$/.test(last.image)) return false;
  return isOperatorCharacter(last.image.codePointAt(0) ?? 0);
}

function isUnfinished(text: string, lastTokens: Token[]): boolean {
  const [problem] = parse(text).problems;
  return problem ? problem.incomplete : endsWithOperator(lastTokens);
}

/** Whether a prompt should wait for another line. */
export function isIncomplete(text: string): boolean {
  return isUnfinished(text, tokenize(text).filter(isCode));
}

/** The index of the last line of the unit that starts at line `first`. */
function lastLineOfUnit(text: string, lines: Line[], first: number): number {
  let reaches = first;
  let unclosed = false;
  let awaits = false;
  let questions = 0;
  for (let index = first; ; index++) {
    const line = lines[index];
    const next: Line | undefined = lines[index + 1];
    if (!next) return index;
    const last = line.tokens[line.tokens.length - 1];
    if (index >= reaches) awaits ||= line.tokens.some((token) => AWAITING.has(token.tokenType));
    reaches = Math.max(reaches, line.reaches);
    unclosed ||= line.opensUnclosedBracket;
    if (index < reaches || joinsAbove(next.tokens)) continue;
    const dangles = (!canEndStatement(last) && last.tokenType !== T.Semicolon) || endsWithOperator(line.tokens);
    if (unclosed) {
      // With no closer to go by, indentation tells where the statement was meant to end.
      if (next.indent > lines[first].indent || isCloser(next.tokens[0].tokenType) || last.tokenType === T.Comma)
        continue;
      return index;
    }
    if (last.tokenType === T.Invalid || !(dangles || awaits)) return index;
    const goesOn =
      ++questions > MOST_QUESTIONS ? dangles : isUnfinished(text.slice(lines[first].start, line.end), line.tokens);
    if (!goesOn) return index;
  }
}

export function splitStatements(text: string): Span[] {
  const lines = linesOf(text);
  matchBrackets(lines);
  const units: Span[] = [];
  for (let first = 0; first < lines.length; ) {
    const last = lastLineOfUnit(text, lines, first);
    units.push({ start: lines[first].start, end: lines[last].end });
    first = last + 1;
  }
  return units;
}
