/** Types the statements of a block in the scope of its own definitions. */
import type { Block, Expression, Statement } from "../../../grammar/scala/syntax/tree.ts";
import { mapAll } from "../model/diagnostics.ts";
import { SymbolTable } from "../model/symbols.ts";
import { block, retype, type Typed, UNIT_VALUE } from "../model/typed-tree.ts";
import { type Type, widen } from "../model/types.ts";
import { typeExpression } from "./expressions.ts";
import { enterStatements } from "./namer.ts";
import { type Context, tableNames, withNames } from "./scope.ts";

export function isExpression(tree: Statement): tree is Expression {
  return !tree.kind.endsWith("Definition") && tree.kind !== "Import" && tree.kind !== "Package";
}

export function typeBlock({ statements }: Block, outer: Context, expected: Type): Typed {
  const last = statements.at(-1);
  const final = last && isExpression(last) ? last : undefined;
  if (final && statements.length === 1) return typeExpression(final, outer, expected);
  const table = new SymbolTable();
  const start = withNames(outer, tableNames(table));
  const { entered, context } = enterStatements(final ? statements.slice(0, -1) : statements, start, { table });
  const { pending } = outer.state;
  for (const { symbol } of entered) {
    if (symbol?.kind === "value" && !symbol.is("lazy"))
      pending.set(symbol, { method: outer.method?.symbol, depth: outer.classes.length });
  }
  const steps = entered.map((entry) => () => {
    try {
      return entry.typed();
    } finally {
      if (entry.symbol?.kind === "value") pending.delete(entry.symbol);
    }
  });
  const typed = mapAll([...steps, () => [final ? typeExpression(final, context, expected) : UNIT_VALUE]], (step) =>
    step(),
  ).flat();
  const result = typed.pop() as Typed;
  // A local's name means nothing outside its block.
  const escapes = result.type.kind === "singleton" && result.type.symbol && table.terms.has(result.type.symbol.name);
  return block(typed, escapes ? retype(result, widen(result.type)) : result);
}
