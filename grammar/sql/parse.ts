/** Parses Spark SQL. It always returns: with a tree, or with the first problem. */
import { EOF, type IToken } from "chevrotain";
import { tokenize } from "./lexer/tokens.ts";
import { SqlParser } from "./rules/statements.ts";
import type { Parsed, Problem, Statement, Term } from "./syntax/tree.ts";

/** The starts of Spark's other commands. */
const OTHER_COMMAND =
  /^(ALTER \w+|ANALYZE|ADD \w+|LIST \w+|LOAD DATA|MSCK|REPAIR|MERGE|UPDATE|DELETE|COMMENT ON|REPLACE TABLE|FROM|(CREATE|DROP)( OR REPLACE)?( TEMPORARY)? FUNCTION|SHOW (\w+ )?(FUNCTIONS|PARTITIONS|TBLPROPERTIES|CATALOGS|CREATE|CURRENT|TABLE)|DESC(RIBE)?( TABLE)? (FUNCTION|DATABASE|SCHEMA|EXTENDED|FORMATTED|HISTORY|DETAIL)|INSERT OVERWRITE( LOCAL)? DIRECTORY)\b/;
/** The starts of Spark's other clauses. */
const OTHER_CLAUSE =
  /^(TABLESAMPLE|UNPIVOT|STORED AS|ROW FORMAT|CLUSTERED BY|TBLPROPERTIES|DBPROPERTIES|PARTITION(?= \()|WITHIN GROUP|LATERAL(?= \()|NOT NULL)/;

const spelled = (tokens: IToken[]): string => tokens.map((token) => token.image.toUpperCase()).join(" ");

function problemAt(token: IToken, expected: string, tokens: IToken[], text: string): Problem {
  const atEnd = token.tokenType === EOF;
  const index = atEnd ? tokens.length : tokens.indexOf(token);
  const start = atEnd ? text.trimEnd().length : token.startOffset;
  const span = { start, end: start + Math.max(token.image.length, 1) };
  // The first word of an unknown clause may have been read as an alias.
  const clauses = [index, Math.max(index - 1, 0)].map((at) => OTHER_CLAUSE.exec(spelled(tokens.slice(at, at + 2))));
  const other = OTHER_COMMAND.exec(spelled(tokens.slice(0, 6))) ?? clauses[0] ?? clauses[1];
  if (other) return { message: other[0], ...span, unsupported: true };
  if (/^['"`]$/.test(token.image)) return { message: `this ${token.image} is never closed`, ...span };
  const found = atEnd ? "the end of the text" : `'${token.image}'`;
  return { message: expected ? `expected ${expected}, but found ${found}` : `did not expect ${found}`, ...span };
}

let parser: SqlParser | undefined;

function parse<Tree>(text: string, read: (parser: SqlParser) => Tree): Parsed<Tree> {
  parser ??= new SqlParser();
  try {
    const tokens = tokenize(text);
    parser.start(text, tokens);
    const tree = read(parser);
    const [error] = parser.errors;
    return error ? { problem: problemAt(error.token, error.message, tokens, text) } : { tree };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return { problem: { message: "the text is nested too deeply", start: 0, end: 1 } };
  }
}

/** An expression with an optional alias. */
export const parseExpression = (text: string): Parsed<Term> => parse(text, (rules) => rules.wholeExpression());

export const parseStatement = (text: string): Parsed<Statement> => parse(text, (rules) => rules.wholeStatement());
