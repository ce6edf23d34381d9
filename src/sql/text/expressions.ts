/** Translates SQL's terms into the expressions that the Column API builds. */

import type { Call, FrameBound, Ordering, Term } from "../../../grammar/sql/syntax/tree.ts";
import { notSupported } from "../../scala/runtime/exceptions.ts";
import { resolverFor } from "../analysis/analyse.ts";
import type { Cell } from "../columns/column.ts";
import { AnalysisException, ParseException } from "../errors/exceptions.ts";
import { castNode } from "../evaluation/calls.ts";
import { evaluateOnce } from "../evaluation/compile.ts";
import {
  alias,
  balanced,
  call,
  type Expression,
  literal,
  type SortOrder,
  sortOrder,
} from "../expressions/expression.ts";
import type { Resolved } from "../plan/resolved.ts";
import { completeCall } from "../registry/registry.ts";
import { expressionText } from "../registry/written-text.ts";
import { type DataType, DoubleType } from "../types/data-type.ts";
import { readInterval } from "../types/interval.ts";
import { parseDataType } from "../types/parse-type.ts";
import { literalOf } from "../values/literals.ts";
import { type Context, windowOf } from "./context.ts";
import { numberLiteral, typedLiteral } from "./literals.ts";
import { planOf } from "./queries.ts";
import { readExpression } from "./read.ts";

/** Operators that the registry knows by another name. */
const RENAMED: Readonly<Record<string, string>> = {
  "==": "=",
  "!<": ">=",
  "!>": "<=",
  "||": "concat",
  "unary -": "negate",
  "unary +": "positive",
  "unary ~": "bitwise_not",
  "is null": "isnull",
  "is not null": "isnotnull",
  "is unknown": "isnull",
  "is not unknown": "isnotnull",
  "is not distinct": "<=>",
};

const CAST_FUNCTION = /^(boolean|tinyint|smallint|int|bigint|float|double|decimal|date|timestamp|binary|string)$/;

/** A LIKE pattern that has its own escape character, as one that uses the backslash. */
function escaped(pattern: Expression, mark: Expression): Expression {
  if (pattern.kind !== "literal" || mark.kind !== "literal")
    throw notSupported("ESCAPE with a pattern that is not a literal");
  if (String(mark.value).length !== 1) throw new ParseException("ESCAPE takes one character");
  const characters = [...String(pattern.value)];
  let text = "";
  for (let i = 0; i < characters.length; i++) {
    const isEscape = characters[i] === mark.value;
    const character = characters[isEscape ? ++i : i] ?? "";
    text += character === "\\" || (isEscape && character !== mark.value) ? `\\${character}` : character;
  }
  return literalOf(text);
}

/** A selected column. One that a function such as `int` casts is named after its argument. */
export function selected(term: Term, context: Context): Expression {
  const column = expressionOf(term, context);
  return term.kind === "call" && column.kind === "cast" && column.child.kind !== "name"
    ? alias(column, expressionText(column.child))
    : column;
}

const chainOf = (term: Term, name: string): Term[] =>
  term.kind === "operator" && term.name === name ? [...chainOf(term.args[0], name), term.args[1]] : [term];

function operation(name: string, args: Expression[]): Expression {
  if (name.endsWith("like") && args.length === 3) return call(name, args[0], escaped(args[1], args[2]));
  if (name === "!=" || name === "<>") return call("not", call("=", ...args));
  if (name === "is distinct") return call("not", call("<=>", ...args));
  const truth = /^is (not )?(true|false)$/.exec(name);
  if (!truth) return call(RENAMED[name] ?? name, ...args);
  const test = call("<=>", ...args, literalOf(truth[2] === "true"));
  return truth[1] ? call("not", test) : test;
}

function functionCall(term: Call, context: Context): Expression {
  const name = term.name.toLowerCase();
  const args = term.args.map((arg) => expressionOf(arg, context));
  if (CAST_FUNCTION.test(name) && args.length === 1)
    return { kind: "cast", child: args[0], dataType: parseDataType(name) };
  // SQL names the characters to trim before the text, and the Column API after it.
  if (/^[lr]?trim$/.test(name)) args.reverse();
  if (term.ignoreNulls) args.push(literalOf(true));
  const plain = term.distinct && args[0]?.kind === "star" ? call(name, ...args) : completeCall(name, args);
  const filter = term.filter && expressionOf(term.filter, context);
  const called = { ...plain, distinct: term.distinct, filter, byName: true };
  if (term.over === undefined) return called;
  const { partitionBy, orderBy, frame } = windowOf(term.over, context);
  return {
    kind: "window",
    function: called,
    partitionBy: partitionBy.map((key) => expressionOf(key, context)),
    orderBy: orderBy.map((key) => orderOf(key, context)),
    frame: frame && {
      unit: frame.unit,
      inSql: true,
      lower: boundOf(frame.start, context),
      upper: boundOf(frame.end, context),
    },
  };
}

function boundOf({ side, distance }: FrameBound, context: Context): number {
  if (side === "current") return 0;
  if (distance?.kind === "interval") throw notSupported("A window frame that is bounded by an interval");
  const size = distance ? Number(constantOf(distance, context, DoubleType) ?? Number.NaN) : Infinity;
  if (Number.isNaN(size)) throw new AnalysisException("The bound of a window frame must be a number");
  return side === "preceding" ? 0 - size : size;
}

/** A term that names no column. */
export const resolvedAlone = (term: Term, context: Context): Resolved =>
  resolverFor().value(expressionOf(term, context));

export const constantOf = (term: Term, context: Context, type: DataType): Cell =>
  evaluateOnce(castNode(resolvedAlone(term, context), type));

function struct(items: readonly Term[], context: Context): Expression {
  const fields = items.flatMap((item, i) => {
    const name = item.kind === "alias" ? item.names[0] : item.kind === "name" ? item.parts.at(-1) : `col${i + 1}`;
    return [literalOf(name), expressionOf(item.kind === "alias" ? item.child : item, context)];
  });
  return call("named_struct", ...fields);
}

export function expressionOf(term: Term, context: Context): Expression {
  const of = (child: Term): Expression => expressionOf(child, context);
  switch (term.kind) {
    case "name":
      return term;
    case "star":
      return term;
    case "number":
      return numberLiteral(term.text);
    case "string":
    case "constant":
      return literalOf(term.value);
    case "typed":
      return typedLiteral(term.type, term.value);
    case "parameter": {
      const value = context.parameters?.get(term.name);
      if (!value) throw new AnalysisException(`No value was given for the parameter ${term.name}`);
      return value;
    }
    case "operator":
      if (term.name === "and" || term.name === "or") return balanced(term.name, chainOf(term, term.name).map(of));
      return operation(term.name, term.args.map(of));
    case "call":
      return functionCall(term, context);
    case "cast":
      if (term.lenient) throw notSupported("TRY_CAST");
      return { kind: "cast", child: of(term.child), dataType: parseDataType(term.type) };
    case "field":
      return call("[]", of(term.child), literalOf(term.name));
    case "row":
      return struct(term.items, context);
    case "alias":
      if (term.names.length > 1) return { kind: "aliases", child: of(term.child), names: term.names };
      return alias(of(term.child), term.names[0]);
    case "subquery":
      return { kind: "subquery", use: term.use, query: planOf(term.query, context), args: term.values.map(of) };
    case "interval": {
      const { value, dataType } = readInterval(term.text);
      return literal(value, dataType);
    }
    case "lambda":
      return { kind: "lambda", parameters: term.parameters, body: of(term.body) };
  }
}

export const orderOf = ({ key, ascending, nullsFirst }: Ordering, context: Context): SortOrder =>
  sortOrder(expressionOf(key, context), ascending, nullsFirst);

export const expressionFromText = (text: string): Expression => expressionOf(readExpression(text), {});

export const columnFromText = (text: string): Expression => selected(readExpression(text), {});
