/** Translates SQL's terms into the expressions that the Column API builds. */
import type { Call, Ordering, Term } from "../../../grammar/sql/tree.ts";
import { notSupported } from "../../scala/lang/exceptions.ts";
import { literalOf } from "../api/literals.ts";
import { AnalysisException } from "../errors.ts";
import { alias, call, type Expression, type SortOrder, sortOrder } from "../expressions/expression.ts";
import { completeCall } from "../functions/registry.ts";
import { parseDataType } from "../types/parse-type.ts";
import type { Context } from "./context.ts";
import { numberLiteral, typedLiteral } from "./literals.ts";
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

function operation(name: string, args: Expression[]): Expression {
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
  if (term.ignoreNulls) args.push(literalOf(true));
  const plain = completeCall(name, args);
  const filter = term.filter && expressionOf(term.filter, context);
  const called =
    plain.kind === "call" && (term.distinct || filter) ? { ...plain, distinct: term.distinct, filter } : plain;
  if (term.over !== undefined) throw notSupported("OVER");
  return called;
}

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
      return context.resolve?.(term.parts) ?? term;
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
      return alias(of(term.child), term.names[0]);
    default:
      throw notSupported(`SQL's ${term.kind}`);
  }
}

export const orderOf = ({ key, ascending, nullsFirst }: Ordering, context: Context): SortOrder =>
  sortOrder(expressionOf(key, context), ascending, nullsFirst);

export const expressionFromText = (text: string): Expression => expressionOf(readExpression(text), {});
