/** Parses Scala text. It always returns: with the statements before the first problem, and that problem. */

import { layOut } from "./lexer/layout.ts";
import { tokenize } from "./lexer/lexer.ts";
import type { Token } from "./lexer/tokens.ts";
import { ScalaParser } from "./rules/statements.ts";
import { problemAt, UnexpectedToken } from "./rules/syntax-errors.ts";
import { IllegalSyntax } from "./syntax/illegal-syntax.ts";
import type { ParseResult, Statement, SyntaxProblem } from "./syntax/tree.ts";

let parser: ScalaParser | undefined;

function firstProblem(tokens: Token[], statements: Statement[]): SyntaxProblem | undefined {
  parser ??= new ScalaParser();
  try {
    parser.read(tokens, statements);
  } catch (error) {
    if (error instanceof IllegalSyntax) return { message: error.message, ...error.span, incomplete: false };
    if (error instanceof UnexpectedToken) return problemAt(error.token, error.expected, tokens);
    if (!(error instanceof RangeError)) throw error;
    const after = statements.at(-1)?.end ?? 0;
    const start = tokens.find((token) => token.startOffset >= after && token.image !== "")?.startOffset ?? 0;
    return { message: "this statement is nested too deeply; split it up", start, end: start + 1, incomplete: false };
  }
  const [error] = parser.errors;
  return error && problemAt(error.token, error.message, tokens);
}

export function parse(text: string): ParseResult {
  const statements: Statement[] = [];
  const problem = firstProblem(layOut(text, tokenize(text)), statements);
  return { statements, problems: problem ? [problem] : [] };
}
