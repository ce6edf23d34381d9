/** Words a syntax error, and tells text that is wrong from text that is only unfinished. */
import { EOF, type IParserErrorMessageProvider } from "chevrotain";
import { closers, endOf, type LexicalError, reserved, T, type Token } from "../lexer/tokens.ts";
import type { SyntaxProblem } from "../syntax/tree.ts";

/** Thrown by a rule that cannot go on with this token. */
export class UnexpectedToken {
  constructor(
    readonly expected: string,
    readonly token: Token,
  ) {}
}

/** Chevrotain's message is only what was expected; `problemAt` makes the sentence. */
export const expectations: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected }) => expected.LABEL ?? expected.name,
  buildNotAllInputParsedMessage: () => "a statement",
  buildNoViableAltMessage: ({ customUserDescription }) => customUserDescription ?? "something else",
  buildEarlyExitMessage: ({ customUserDescription }) => customUserDescription ?? "something more",
};

const UNSUPPORTED = new Map([
  [T.Macro, "macros are not supported"],
  [T.ForSome, "existential types (forSome) are not supported; write a wildcard such as List[_]"],
]);

function describe(token: Token): string {
  if (token.tokenType === T.Name || reserved.has(token.image)) return `'${token.image}'`;
  return token.tokenType.LABEL ?? token.tokenType.name;
}

function innermostOpenBracket(tokens: Token[]): Token | undefined {
  const open: Token[] = [];
  for (const token of tokens) {
    if (closers.has(token.tokenType)) open.push(token);
    else if (open.length > 0 && closers.get(open[open.length - 1].tokenType) === token.tokenType) open.pop();
  }
  return open.at(-1);
}

function problemAtEnd(expected: string, tokens: Token[]): SyntaxProblem {
  const open = innermostOpenBracket(tokens);
  if (open) {
    const message = `this '${open.image}' is never closed: ${closers.get(open.tokenType)?.LABEL} is missing`;
    return { message, start: open.startOffset, end: endOf(open), incomplete: true };
  }
  const end = tokens.length > 0 ? endOf(tokens[tokens.length - 1]) : 0;
  return { message: `expected ${expected}, but the statement ends here`, start: end, end, incomplete: true };
}

export function problemAt(token: Token, expected: string, tokens: Token[]): SyntaxProblem {
  if (token.tokenType === EOF) return problemAtEnd(expected, tokens);
  const span = { start: token.startOffset, end: endOf(token) };
  if (token.tokenType === T.Invalid) {
    const { message, incomplete, start = span.start } = token.payload as LexicalError;
    return { message, incomplete, start, end: span.end };
  }
  const isKeywordForName = expected === T.Name.LABEL && reserved.has(token.image) && /^[a-z]/.test(token.image);
  const message = isKeywordForName
    ? `'${token.image}' is a reserved word; to use it as a name, write \`${token.image}\``
    : (UNSUPPORTED.get(token.tokenType) ?? `expected ${expected}, but found ${describe(token)}`);
  return { message, ...span, incomplete: false };
}
