/** Spark ships a function to its tasks as a copy, so what it assigns to an outer var never reaches the driver. */
import type { MethodSymbol, ValueSymbol } from "../model/symbols.ts";
import type { Typed } from "../model/typed-tree.ts";
import { variableOf } from "./naming.ts";
import type { Output } from "./output.ts";

export const shipsFunctions = ({ owner, name }: MethodSymbol): boolean =>
  name !== "transform" &&
  /^org\.apache\.spark\.(?:rdd\.|sql\.(?:Dataset|functions|KeyValue))/.test(owner?.fullName ?? "");

function outerVarsAssigned(tree: Typed): ValueSymbol[] {
  const [assigned, defined] = [new Set<ValueSymbol>(), new Set<ValueSymbol>()];
  const visit = (part: unknown): void => {
    if (typeof part !== "object" || part === null) return;
    const { kind, symbol, receiver } = part as { kind?: string; symbol: ValueSymbol; receiver?: Typed };
    if (kind === "set" && !receiver) assigned.add(symbol);
    if (kind === "valueDefinition") defined.add(symbol);
    // Symbols are class instances, and the tree is plain objects and arrays.
    if (Array.isArray(part) || part.constructor === Object)
      for (const [key, child] of Object.entries(part)) if (key !== "type") visit(child);
  };
  visit(tree);
  return [...assigned].filter((symbol) => !defined.has(symbol));
}

/** Emits a function that has, in each task, its own copies of the outer vars that it assigns. */
export function withOwnVars(fn: Typed, emit: () => string, out: Output): string {
  const { copiedVars, notes } = out.unit;
  const vars = outerVarsAssigned(fn).filter((symbol) => !copiedVars.has(symbol));
  const renewals: string[] = [];
  for (const symbol of vars) {
    const copy = out.unit.fresh();
    out.add(`let ${copy};`);
    renewals.push(`${copy} = ${variableOf(symbol, out)};`);
    copiedVars.set(symbol, copy);
    notes.add(
      `as in Spark, this function changes only its own copy of ${symbol.name}; to gather a result, use reduce or an accumulator`,
    );
  }
  const code = emit();
  for (const symbol of vars) copiedVars.delete(symbol);
  return vars.length > 0 ? out.call("renewedInEachTask", code, `() => { ${renewals.join(" ")} }`) : code;
}
