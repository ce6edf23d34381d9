/** The kinds of token that the Scala parser reads. */
import { createToken, type IToken, type TokenType } from "chevrotain";

export interface Token extends IToken {
  /** The documentation comment just before this token, as written. */
  doc?: string;
}

/** The payload of an `Invalid` token. */
export interface LexicalError {
  readonly message: string;
  readonly incomplete: boolean;
  /** Where to point, if not at the token. */
  readonly start?: number;
}

/** Every token type; a label is how a message names it. */
export const vocabulary: TokenType[] = [];
/** Keywords, reserved operators and punctuation, by their text. */
export const reserved = new Map<string, TokenType>();

function token(name: string, label: string): TokenType {
  const type = createToken({ name, label });
  vocabulary.push(type);
  return type;
}

function spelled(name: string, ...spellings: string[]): TokenType {
  const type = token(name, `'${spellings[0]}'`);
  for (const spelling of spellings) reserved.set(spelling, type);
  return type;
}

const keyword = (word: string): TokenType => spelled(word, word);

export const T = {
  /** Letters, an operator or anything in backticks. */
  Name: token("Name", "a name"),
  Number: token("Number", "a number"),
  Character: token("Character", "a character"),
  Text: token("Text", "a string"),
  Symbol: token("Symbol", "a symbol"),
  InterpolationStart: token("InterpolationStart", "a string"),
  InterpolationText: token("InterpolationText", "text"),
  InterpolatedName: token("InterpolatedName", "a name"),
  SpliceStart: token("SpliceStart", "the start of a splice"),
  InterpolationEnd: token("InterpolationEnd", "the closing quote"),
  Comment: token("Comment", "a comment"),
  Invalid: token("Invalid", "invalid text"),
  /** A line end that separates statements. Its payload is true when a blank line follows. */
  Newline: token("Newline", "the end of the line"),
  /** The `case` of `case class` and `case object`. */
  CaseModifier: token("CaseModifier", "'case'"),

  LeftParen: spelled("LeftParen", "("),
  RightParen: spelled("RightParen", ")"),
  LeftBracket: spelled("LeftBracket", "["),
  RightBracket: spelled("RightBracket", "]"),
  LeftBrace: spelled("LeftBrace", "{"),
  RightBrace: spelled("RightBrace", "}"),
  Comma: spelled("Comma", ","),
  Dot: spelled("Dot", "."),
  Semicolon: spelled("Semicolon", ";"),
  Colon: spelled("Colon", ":"),
  Equals: spelled("Equals", "="),
  Arrow: spelled("Arrow", "=>", "⇒"),
  LeftArrow: spelled("LeftArrow", "<-", "←"),
  UpperBound: spelled("UpperBound", "<:"),
  LowerBound: spelled("LowerBound", ">:"),
  ViewBound: spelled("ViewBound", "<%"),
  Hash: spelled("Hash", "#"),
  At: spelled("At", "@"),
  Underscore: spelled("Underscore", "_"),

  WordLiteral: spelled("WordLiteral", "true", "false", "null"),
  Modifier: spelled("Modifier", "abstract", "final", "lazy", "override", "sealed"),
  Access: spelled("Access", "private", "protected"),
  Case: keyword("case"),
  Catch: keyword("catch"),
  Class: keyword("class"),
  Def: keyword("def"),
  Do: keyword("do"),
  Else: keyword("else"),
  Extends: keyword("extends"),
  Finally: keyword("finally"),
  For: keyword("for"),
  ForSome: keyword("forSome"),
  If: keyword("if"),
  Implicit: keyword("implicit"),
  Import: keyword("import"),
  Macro: keyword("macro"),
  Match: keyword("match"),
  New: keyword("new"),
  Object: keyword("object"),
  Package: keyword("package"),
  Return: keyword("return"),
  Super: keyword("super"),
  This: keyword("this"),
  Throw: keyword("throw"),
  Trait: keyword("trait"),
  Try: keyword("try"),
  Type: keyword("type"),
  Val: keyword("val"),
  Var: keyword("var"),
  While: keyword("while"),
  With: keyword("with"),
  Yield: keyword("yield"),
} as const;

/** The bracket that closes each opening one. */
export const closers: ReadonlyMap<TokenType, TokenType> = new Map([
  [T.LeftParen, T.RightParen],
  [T.LeftBracket, T.RightBracket],
  [T.LeftBrace, T.RightBrace],
  [T.SpliceStart, T.RightBrace],
]);

export function isCloser(type: TokenType): boolean {
  return type === T.RightParen || type === T.RightBrace || type === T.RightBracket;
}

export function retag(target: Token, type: TokenType): void {
  target.tokenType = type;
  target.tokenTypeIdx = type.tokenTypeIdx as number;
}

export function endOf(target: Token): number {
  return target.startOffset + target.image.length;
}

/** A name without its backticks. */
export function nameOf(target: Token): string {
  return target.image.startsWith("`") ? target.image.slice(1, -1) : target.image;
}
