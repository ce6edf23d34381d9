/** Decides which line ends separate statements, and drops comments and trailing commas. */
import { createTokenInstance, type TokenType } from "chevrotain";
import { closers, endOf, isCloser, retag, T, type Token } from "./tokens.ts";

// biome-ignore format: a list of words
const ENDS_STATEMENT: ReadonlySet<TokenType> = new Set([
  T.Name, T.Number, T.Character, T.Text, T.Symbol, T.WordLiteral, T.InterpolationEnd, T.This, T.Return, T.Type,
  T.Underscore, T.RightParen, T.RightBracket, T.RightBrace, T.Invalid,
]);

// biome-ignore format: a list of words
const NEVER_STARTS_STATEMENT: ReadonlySet<TokenType> = new Set([
  T.Catch, T.Else, T.Extends, T.Finally, T.ForSome, T.Match, T.With, T.Yield, T.Comma, T.Dot, T.Semicolon, T.Colon,
  T.Equals, T.Arrow, T.LeftArrow, T.UpperBound, T.LowerBound, T.ViewBound, T.Hash, T.LeftBracket, T.RightParen,
  T.RightBracket, T.RightBrace,
]);

export function canEndStatement(token: Token): boolean {
  return ENDS_STATEMENT.has(token.tokenType);
}

function withoutComments(tokens: Token[]): Token[] {
  const kept: Token[] = [];
  let doc: string | undefined;
  for (const token of tokens) {
    if (token.tokenType === T.Comment) {
      if (token.image.startsWith("/**")) doc = token.image;
      continue;
    }
    if (doc) token.doc = doc;
    doc = undefined;
    kept.push(token);
  }
  return kept;
}

/** Follows the stack of what will close each open region: a bracket, or the arrow of a case clause. */
function trackRegions(regions: TokenType[], type: TokenType): void {
  const closer = type === T.Case ? T.Arrow : closers.get(type);
  if (closer) regions.push(closer);
  else if (type === regions.at(-1)) regions.pop();
}

export function layOut(text: string, lexed: Token[]): Token[] {
  const tokens = withoutComments(lexed);
  const laidOut: Token[] = [];
  const regions: TokenType[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    const previous: Token | undefined = tokens[index - 1];
    const next = tokens[index + 1]?.tokenType;
    if (token.tokenType === T.Case && (next === T.Class || next === T.Object)) retag(token, T.CaseModifier);
    const type = token.tokenType;
    if (type === T.Else && previous?.tokenType === T.Semicolon) laidOut.pop();
    const gap = previous ? text.slice(endOf(previous), token.startOffset) : "";
    if (previous && gap.includes("\n")) {
      const separates = (regions.at(-1) ?? T.RightBrace) === T.RightBrace;
      if (previous.tokenType === T.Comma && isCloser(type)) laidOut.pop();
      else if (separates && canEndStatement(previous) && !NEVER_STARTS_STATEMENT.has(type)) {
        const newline = createTokenInstance(T.Newline, "", endOf(previous), NaN, NaN, NaN, NaN, NaN);
        newline.payload = /\n[ \t\r\f]*\n/.test(gap);
        laidOut.push(newline);
      }
    }
    trackRegions(regions, type);
    laidOut.push(token);
  }
  return laidOut;
}
