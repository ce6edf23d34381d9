/** Keeps a run of plain values in one scope, so that a long session neither slows down nor holds on to old definitions. */
import type { Statement } from "../../../grammar/scala/syntax/tree.ts";
import { SymbolTable } from "../../compiler/model/symbols.ts";
import { type Context, type Scope, tableNames } from "../../compiler/typer/scope.ts";
import { onlyPlainValues } from "./shadowed-values.ts";

export class ValueScope {
  private open?: { readonly scope: Scope; readonly table: SymbolTable };

  /**
   * The scope after a statement that has succeeded. Any other kind of statement closes the run, because parts of a
   * method or a class are worked out late, and must then find the names as they were.
   */
  after(before: Context, after: Context, trees: readonly Statement[]): Context {
    if (!onlyPlainValues(trees) || after.scope.outer !== before.scope) return after;
    if (this.open?.scope !== before.scope) {
      const table = new SymbolTable();
      this.open = { table, scope: { names: { ...tableNames(table), implicitNames: () => [] }, outer: before.scope } };
    }
    const { names } = after.scope;
    for (const name of names.all("terms")) this.open.table.terms.set(name, [...(names.term(name)?.symbols ?? [])]);
    return { ...after, scope: this.open.scope };
  }
}
