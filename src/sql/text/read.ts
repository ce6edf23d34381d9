/** Reads SQL text into a tree, or throws an error that marks the place. */
import { parseExpression, parseStatement } from "../../../grammar/sql/parse.ts";
import type { Parsed, Statement, Term } from "../../../grammar/sql/syntax/tree.ts";
import { notSupported } from "../../scala/runtime/exceptions.ts";
import { ParseException } from "../errors/exceptions.ts";

const HINTS: readonly (readonly [RegExp, string])[] = [
  [/===/, "In SQL text, equality is a single =."],
  [/=!=/, "In SQL text, inequality is != or <>."],
  [/&&/, "In SQL text, write AND for &&."],
  [/^\s*\|/m, "A text with | margins needs .stripMargin."],
];

function treeOf<Tree>(text: string, { tree, problem }: Parsed<Tree>): Tree {
  if (!problem) return tree;
  if (problem.unsupported) throw notSupported(`SQL's ${problem.message}`);
  const before = text.slice(0, problem.start).split("\n");
  const indent = before[before.length - 1].replace(/[^\t]/g, " ");
  const line = text.split("\n")[before.length - 1];
  const mark = "^".repeat(Math.max(1, Math.min(problem.end - problem.start, line.length - indent.length)));
  const place = `line ${before.length}, column ${indent.length + 1}`;
  const error = new ParseException(`Cannot read this SQL: ${problem.message} (${place})\n${line}\n${indent}${mark}`);
  const hint = HINTS.find(([pattern]) => pattern.test(text));
  throw hint ? error.$withHint(hint[1]) : error;
}

export const readExpression = (text: string): Term => treeOf(text, parseExpression(text));

export const readStatement = (text: string): Statement => treeOf(text, parseStatement(text));
