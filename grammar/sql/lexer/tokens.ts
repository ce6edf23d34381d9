/** The tokens of Spark SQL and its lexer. No word is reserved: every keyword is also an identifier. */
import { createToken, type IToken, Lexer, type TokenType } from "chevrotain";

// biome-ignore format: a list of words
const KEYWORDS = [
  "ALL", "AND", "ANTI", "ANY", "AS", "ASC", "BETWEEN", "BY", "CACHE", "CASCADE", "CASE", "CAST", "CLEAR", "CLUSTER",
  "CODEGEN", "COLUMNS", "COMMENT", "COST", "CREATE", "CROSS", "CUBE", "CURRENT", "DATABASE", "DATABASES", "DESC",
  "DESCRIBE", "DISTINCT", "DISTRIBUTE", "DIV", "DROP", "ELSE", "END", "ESCAPE", "EXCEPT", "EXISTS", "EXPLAIN",
  "EXTENDED", "EXTERNAL", "FALSE", "FILTER", "FIRST", "FOLLOWING", "FOR", "FORMATTED", "FROM", "FULL", "GLOBAL",
  "GROUP", "GROUPING", "HAVING", "IF", "IGNORE", "ILIKE", "IN", "INNER", "INSERT", "INTERSECT", "INTERVAL", "INTO",
  "IS", "JOIN", "LAST", "LATERAL", "LAZY", "LEFT", "LIKE", "LIMIT", "LOCATION", "MINUS", "NAMESPACES", "NATURAL", "NOT",
  "NULL", "NULLS", "OFFSET", "ON", "OPTIONS", "OR", "ORDER", "OUTER", "OVER", "OVERWRITE", "PARTITION", "PARTITIONED",
  "PIVOT", "PRECEDING", "QUERY", "RANGE", "REFRESH", "REGEXP", "REPLACE", "RESET", "RESPECT", "RESTRICT", "RIGHT",
  "RLIKE", "ROLLUP", "ROW", "ROWS", "SCHEMA", "SCHEMAS", "SELECT", "SEMI", "SET", "SETS", "SHOW", "SOME", "SORT",
  "TABLE", "TABLES", "TEMP", "TEMPORARY", "THEN", "TO", "TRUE", "TRUNCATE", "TRY_CAST", "UNBOUNDED", "UNCACHE", "UNION",
  "UNKNOWN", "USE", "USING", "VALUES", "VIEW", "VIEWS", "WHEN", "WHERE", "WINDOW", "WITH",
] as const;

// biome-ignore format: a list of symbols, each before any that it starts with
const SYMBOLS = [
  "<=>", "<=", ">=", "<>", "!=", "!<", "!>", "==", "->", "||", "=", "<", ">", "+", "-", "*", "/", "%", "~", "&", "|", "^",
  "!", "(", ")", "[", "]", ",", ".", ";", ":", "?",
] as const;

export type Spelling = (typeof KEYWORDS)[number] | (typeof SYMBOLS)[number];

export const Identifier = createToken({ name: "Identifier", label: "a name", pattern: /`(?:[^`]|``)*`|\w+/ });
export const Text = createToken({
  name: "Text",
  label: "a string",
  pattern: /[rR]'[^']*'|[rR]"[^"]*"|'(?:[^'\\]|\\[\s\S])*'|"(?:[^"\\]|\\[\s\S])*"/,
});
export const Numeral = createToken({
  name: "Numeral",
  label: "a number",
  pattern: /(?:\d+\.\d*|\.\d+|\d+)(?:[eE][+-]?\d+)?(?:[bB][dD]|[lLsSyYdDfF])?(?!\w)/,
});
const Blank = createToken({ name: "Blank", pattern: /\s+|--.*|\/\*[\s\S]*?\*\//, group: Lexer.SKIPPED });
/** Any other character, which no rule but SET's takes. */
const Stray = createToken({ name: "Stray", pattern: /[\s\S]/ });

const symbols = SYMBOLS.map((symbol) => createToken({ name: symbol, label: `'${symbol}'`, pattern: symbol }));
const keywords = KEYWORDS.map((name) => createToken({ name, pattern: Lexer.NA, categories: Identifier }));
const bySpelling = new Map([...symbols, ...keywords].map((type) => [type.name, type]));
const lexed = [Blank, Text, Numeral, Identifier, ...symbols, Stray];

export const VOCABULARY: TokenType[] = [...lexed, ...keywords];

export const tokenOf = (spelling: Spelling): TokenType => bySpelling.get(spelling) as TokenType;

const lexer = new Lexer(lexed, { positionTracking: "onlyOffset", safeMode: true, skipValidations: true });

const HINTS = /^(?:\s*\/\*\+[\s\S]*?\*\/)+/;

export function tokenize(text: string): IToken[] {
  const { tokens } = lexer.tokenize(text);
  for (const token of tokens) {
    const keyword = token.tokenType === Identifier && bySpelling.get(token.image.toUpperCase());
    if (keyword) Object.assign(token, { tokenType: keyword, tokenTypeIdx: keyword.tokenTypeIdx });
    if (keyword && keyword.name === "SELECT")
      token.payload = HINTS.exec(text.slice(token.startOffset + token.image.length))?.[0];
  }
  return tokens;
}

export const nameOf = (image: string): string =>
  image.startsWith("`") ? image.slice(1, -1).replaceAll("``", "`") : image;

/** `\%` and `\_` keep their backslash, for LIKE. */
const ESCAPES: Readonly<Record<string, string>> = {
  0: "\0",
  b: "\b",
  n: "\n",
  r: "\r",
  t: "\t",
  Z: "\x1a",
  "%": "\\%",
  _: "\\_",
};

export function textOf(image: string): string {
  if (/^r/i.test(image)) return image.slice(2, -1);
  return image.slice(1, -1).replace(/\\(u[\da-fA-F]{4}|U000[\da-fA-F]{5}|[01][0-7]{2}|[\s\S])/g, (_, code: string) => {
    if (code.length === 1) return ESCAPES[code] ?? code;
    return String.fromCodePoint(code.length === 3 ? Number.parseInt(code, 8) : Number.parseInt(code.slice(1), 16));
  });
}
