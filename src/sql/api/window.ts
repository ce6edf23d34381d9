/** Window and WindowSpec, and `Column.over`. */
import { AnalysisException } from "../errors/exceptions.ts";
import { sortOrder, type WindowExpression, type WindowFrame } from "../expressions/expression.ts";
import { Column } from "./column.ts";
import { columnList } from "./dataset.ts";

const FIRST = -(2n ** 63n);
const LAST = 2n ** 63n - 1n;

const boundOf = (bound: bigint): number => (bound === FIRST ? -Infinity : bound === LAST ? Infinity : Number(bound));

export class WindowSpec {
  constructor(
    readonly parts: Pick<WindowExpression, "partitionBy" | "orderBy" | "frame"> = { partitionBy: [], orderBy: [] },
  ) {}

  partitionBy(first: Column[] | string, others?: string[]): WindowSpec {
    return new WindowSpec({ ...this.parts, partitionBy: columnList(first, others) });
  }

  orderBy(first: Column[] | string, others?: string[]): WindowSpec {
    const orderBy = columnList(first, others).map((key) => (key.kind === "sortOrder" ? key : sortOrder(key)));
    return new WindowSpec({ ...this.parts, orderBy });
  }

  rowsBetween(start: bigint, end: bigint): WindowSpec {
    for (const bound of [start, end])
      if (Number.isFinite(boundOf(bound)) && BigInt.asIntN(32, bound) !== bound)
        throw new AnalysisException(`The bound of a row frame must fit in an Int, and ${bound} does not`);
    return this.between("rows", start, end);
  }

  rangeBetween(start: bigint, end: bigint): WindowSpec {
    return this.between("range", start, end);
  }

  private between(unit: WindowFrame["unit"], start: bigint, end: bigint): WindowSpec {
    return new WindowSpec({ ...this.parts, frame: { unit, lower: boundOf(start), upper: boundOf(end) } });
  }
}

const ALL_ROWS = new WindowSpec();

export const Window = {
  unboundedPreceding: FIRST,
  unboundedFollowing: LAST,
  currentRow: 0n,
  partitionBy: (first: Column[] | string, others?: string[]): WindowSpec => ALL_ROWS.partitionBy(first, others),
  orderBy: (first: Column[] | string, others?: string[]): WindowSpec => ALL_ROWS.orderBy(first, others),
  rowsBetween: (start: bigint, end: bigint): WindowSpec => ALL_ROWS.rowsBetween(start, end),
  rangeBetween: (start: bigint, end: bigint): WindowSpec => ALL_ROWS.rangeBetween(start, end),
};

export const columnWindows = {
  over: ({ expression }: Column, window = ALL_ROWS): Column =>
    new Column({ kind: "window", function: expression, ...window.parts }),
};
