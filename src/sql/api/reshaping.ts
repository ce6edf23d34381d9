/** Further ways to choose and arrange a Dataset's rows and columns, and to read its elements through Java's types. */

import type { Tuple2 } from "../../scala/core/tuples.ts";
import { JavaIterator, noElement } from "../../scala/java-collections/collection.ts";
import { Pattern } from "../../scala/text/pattern.ts";
import { sameName } from "../expressions/attribute.ts";
import { call, literal } from "../expressions/expression.ts";
import { rowBatches } from "../query/rows.ts";
import { StringType } from "../types/data-type.ts";
import { Column } from "./column.ts";
import type { Dataset } from "./dataset.ts";

class Elements extends JavaIterator<unknown> {
  private ahead?: IteratorResult<unknown>;

  constructor(private readonly source: Iterator<unknown>) {
    super();
  }

  override toString(): string {
    return "IteratorWrapper(<iterator>)";
  }

  hasNext(): boolean {
    this.ahead ??= this.source.next();
    return !this.ahead.done;
  }

  next(): unknown {
    if (!this.hasNext()) noElement();
    const value = this.ahead?.value;
    this.ahead = undefined;
    return value;
  }
}

function* elementsOf(dataset: Dataset): Iterator<unknown> {
  for (const batch of rowBatches(dataset.plan, true)) yield* dataset.decode(batch);
}

export const datasetReshaping = {
  offset: (dataset: Dataset, count: number): Dataset =>
    dataset.withPlan({ kind: "offset", child: dataset.plan, count }),

  withColumnsRenamed: (dataset: Dataset, names: Iterable<Tuple2<string, string>>): Dataset =>
    [...names].reduce((renamed, pair) => renamed.withColumnRenamed(pair._1, pair._2), dataset.toDF()),

  colRegex(dataset: Dataset, text: string): Column {
    const [, table, source] = /^(?:(.+)\.)?`(.+)`$/s.exec(text) ?? [];
    if (source === undefined) return dataset.col(text);
    const pattern = new Pattern(`(?i)${source}`);
    return new Column({
      kind: "star",
      parts: [],
      picks: ({ name, qualifier }, visible) =>
        visible && (!table || sameName(table, qualifier)) && pattern.matcher(name).matches(),
    });
  },

  toLocalIterator: (dataset: Dataset): JavaIterator<unknown> => new Elements(elementsOf(dataset)),
};

export const columnReshaping = {
  asMany: ({ expression }: Column, names: Iterable<string>): Column =>
    new Column({ kind: "aliases", child: expression, names: [...names] }),

  withField: ({ expression }: Column, name: string, value: Column): Column =>
    new Column(call("update_fields", expression, literal(name, StringType), value.expression)),

  dropFields: ({ expression }: Column, names: string[]): Column =>
    new Column(names.reduce((struct, name) => call("update_fields", struct, literal(name, StringType)), expression)),
};
