/** Further ways to choose and arrange a Dataset's rows and columns, and to read its elements through Java's types. */

import { JavaIterator, noElement } from "../../scala/java-collections/collection.ts";
import { type JavaList, javaListOf } from "../../scala/java-collections/lists.ts";
import type { Tuple2 } from "../../scala/tuples.ts";
import { Pattern } from "../../scala/util/pattern.ts";
import { AnalysisException } from "../errors.ts";
import { bindAll } from "../expressions/bind.ts";
import { call, type Expression, literal } from "../expressions/expression.ts";
import { columnsRead } from "../expressions/references.ts";
import { sameName } from "../expressions/scope.ts";
import { allRows, batchesOf, firstRows } from "../plan/relation.ts";
import { widestType } from "../types/coercion.ts";
import { IntegerType, StringType } from "../types/data-type.ts";
import { Column } from "./column.ts";
import { columnFor, columnList, type Dataset } from "./dataset.ts";

class Elements extends JavaIterator<unknown> {
  private ahead?: IteratorResult<unknown>;

  constructor(private readonly source: Iterator<unknown>) {
    super();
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
  for (const batch of batchesOf(dataset.relation)) yield* dataset.decode(batch);
}

function unpivot(dataset: Dataset, ids: Expression[], values: Expression[], names: string[]): Dataset {
  const bound = bindAll(values, { output: dataset.relation.output });
  if (bound.length === 0) throw new AnalysisException("unpivot needs at least one column of values");
  const types = bound.map((column) => column.dataType);
  const dataType = widestType(types);
  if (!dataType || (dataType === StringType && types.some((type) => type !== StringType)))
    throw new AnalysisException(
      `unpivot cannot put ${types.map((type) => type.simpleString()).join(", ")} in one column`,
    );
  const cells = bound.flatMap(({ attribute, text, name = text }, i): Expression[] => [
    literal(name, StringType),
    { kind: "cast", child: attribute ? columnFor(attribute) : values[i], dataType },
  ]);
  return dataset.project([
    ...ids,
    { kind: "aliases", child: call("stack", literal(bound.length, IntegerType), ...cells), names },
  ]);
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

  unpivot: (dataset: Dataset, ids: Column[], values: Column[], variable: string, value: string): Dataset =>
    unpivot(dataset, columnList(ids), columnList(values), [variable, value]),

  unpivotRest(dataset: Dataset, ids: Column[], variable: string, value: string): Dataset {
    const { output } = dataset.relation;
    const used = columnsRead(columnList(ids), { output });
    return unpivot(dataset, columnList(ids), output.filter(({ id }) => !used.has(id)).map(columnFor), [
      variable,
      value,
    ]);
  },

  collectAsList: (dataset: Dataset): JavaList<unknown> => javaListOf(dataset.decode(allRows(dataset.relation))),

  takeAsList: (dataset: Dataset, count: number): JavaList<unknown> =>
    javaListOf(dataset.decode(firstRows(dataset.limit(count).relation, count))),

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
