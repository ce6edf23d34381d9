/** Compiles one statement of a session against the scope so far. */

import type { Expression, Statement } from "../../grammar/scala/syntax/tree.ts";
import { CompilationUnit, Output } from "./emit/output.ts";
import { emitStatements } from "./emit/statements.ts";
import { emitValues } from "./emit/values.ts";
import { ANY, isExactly, UNIT } from "./model/builtins.ts";
import { mapAll } from "./model/diagnostics.ts";
import { forgetUnfinished } from "./model/lazy.ts";
import { forgetTrail } from "./model/subtyping.ts";
import { SymbolTable, type TermSymbol, type TypeSymbol } from "./model/symbols.ts";
import { signatureText, typeText } from "./model/type-text.ts";
import { read, type Typed, type TypedStatement } from "./model/typed-tree.ts";
import { UNKNOWN, widen } from "./model/types.ts";
import { isExpression } from "./typer/blocks.ts";
import { typeExpression } from "./typer/expressions.ts";
import { importText } from "./typer/imports.ts";
import { type EnteredStatement, enterStatements } from "./typer/namer.ts";
import { isSyntheticName } from "./typer/pattern-definitions.ts";
import { type Context, lookUpTerm, lookUpType, newTypingState, tableNames, withNames } from "./typer/scope.ts";
import { spanOf } from "./typer/tree-builders.ts";

/** A line of the echo. If it has a value, that follows the text. */
export interface EchoLine {
  readonly text: string;
  readonly hasValue: boolean;
}

export interface Compiled {
  readonly typed: readonly TypedStatement[];
  /** A function of `($helpers, $link, $statements)` that runs the statement and gives the echo's values, boxed. */
  readonly code: string;
  /** The scope once the statement has run. */
  readonly context: Context;
  readonly echo: readonly EchoLine[];
  readonly notes: ReadonlySet<string>;
}

const isShownAssignment = (tree: Statement): boolean => tree.kind === "Assign" && tree.target.kind !== "Apply";

/** Whether the shell gives the statement's value a name such as `res3`. */
export function hasResult(statements: readonly Statement[]): boolean {
  const last = statements.at(-1);
  return last !== undefined && isExpression(last) && !isShownAssignment(last);
}

function echoOf(
  { tree, symbol, context }: EnteredStatement,
  source: string,
  resultName: string,
): { text: string; value?: Typed } | undefined {
  if (tree.kind === "Import") return { text: importText(tree) };
  if (tree.kind === "Assign" && isShownAssignment(tree)) {
    const value = typeExpression(tree.target, context, UNKNOWN);
    return { text: `${source.slice(tree.target.start, tree.target.end)}: ${typeText(widen(value.type))} = `, value };
  }
  if (!symbol || isSyntheticName(symbol.name) || symbol.is("private")) return undefined;
  const { name } = symbol;
  if (symbol.kind === "method") {
    const overloads = (lookUpTerm(context, name)?.symbols ?? []).filter((other) => other.kind === "method");
    return { text: `${name}: ${overloads.map(signatureText).join(" <and> ")}` };
  }
  if (symbol.kind !== "value")
    return {
      text: `defined ${symbol.kind === "class" ? symbol.form : symbol.kind === "object" ? "object" : "type alias"} ${name}`,
    };
  if (name === resultName && isExactly(symbol.type(), UNIT)) return undefined;
  const text = `${name}: ${typeText(symbol.type())} = `;
  return symbol.is("lazy") ? { text: `${text}<lazy>` } : { text, value: read(symbol) };
}

/** The shell's warning that a class and an object of one name, from two statements, cannot see each other's secrets. */
function companionWarning(symbol: TermSymbol | TypeSymbol, table: SymbolTable, outer: Context): { text: string }[] {
  const { name } = symbol;
  if (table.terms.has(name) && table.types.has(name)) return [];
  const earlier =
    symbol.kind === "class"
      ? lookUpTerm(outer, name)?.symbols[0]
      : symbol.kind === "object"
        ? lookUpType(outer, name)?.symbol
        : undefined;
  if (!earlier || earlier.owner || (earlier.kind !== "class" && earlier.kind !== "object")) return [];
  const described = (of: TermSymbol | TypeSymbol): string => `${of.kind === "class" ? of.form : "object"} ${name}`;
  return [
    { text: `warning: previously defined ${described(earlier)} is not a companion to ${described(symbol)}.` },
    { text: "Companions must be defined together; you may wish to use :paste mode for this." },
  ];
}

/** `number` counts the session's statements from 1. Throws a CompileError. */
export function compile(
  trees: readonly Statement[],
  source: string,
  outer: Context,
  number: number,
  resultName: string,
): Compiled {
  forgetUnfinished();
  forgetTrail();
  const statements = [...trees];
  if (hasResult(trees)) {
    const value = statements.pop() as Expression;
    statements.push({
      ...spanOf(value),
      kind: "ValueDefinition",
      name: resultName,
      mutable: false,
      value,
      modifiers: [],
      annotations: [],
    });
  }
  const table = new SymbolTable();
  const state = newTypingState();
  const { entered, context } = enterStatements(statements, withNames({ ...outer, state }, tableNames(table)), {
    table,
    statement: number,
  });
  const typed = mapAll(entered, (entry) => entry.typed()).flat();
  const shown = entered.filter(({ tree }, i) => tree.kind !== "Assign" || i === entered.length - 1);
  const echo = shown.flatMap((entry) => echoOf(entry, source, resultName) ?? []);
  for (const { symbol } of entered) if (symbol) echo.push(...companionWarning(symbol, table, outer));

  const out = new Output(new CompilationUnit(state.notes));
  emitStatements(typed, out);
  const values = emitValues(
    echo.flatMap(({ value }) => value ?? []),
    out,
    ANY,
  );
  const body = ['"use strict";', ...out.unit.prologue(), ...out.lines, `return [${values.join(", ")}];`];
  return {
    typed,
    code: `(function ($helpers, $link, $statements) {\n${body.join("\n")}\n})`,
    context,
    echo: echo.map(({ text, value }) => ({ text, hasValue: value !== undefined })),
    notes: state.notes,
  };
}
