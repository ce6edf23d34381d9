/** Columns that windows and generators add for a `select`. Their indices are negative, clear of any child's. */
import { Batch } from "../columns/batch.ts";
import type { Bound } from "../expressions/bound.ts";

export interface AddedColumn extends Bound {
  readonly index: number;
}

export class AddedColumns {
  private last = 0;

  next({ dataType, nullable, text }: Pick<Bound, "dataType" | "nullable" | "text">): AddedColumn {
    const index = --this.last;
    return { dataType, nullable, text, index, evaluate: (batch) => batch.column(index) };
  }
}

/** The batch, with the columns of `values` under the indices of `added`. */
export function withAdded(batch: Batch, added: readonly AddedColumn[], values: Batch): Batch {
  return new Batch(
    batch.length,
    (index) => {
      const place = added.findIndex((column) => column.index === index);
      return place < 0 ? batch.column(index) : values.column(place);
    },
    (rows) => withAdded(batch.take(rows), added, values.take(rows)),
  );
}
