/** Dataset's grouping, and the grouped Dataset that it gives. */

import { setOf } from "../../scala/collection/build.ts";
import type { Tuple2 } from "../../scala/core/tuples.ts";
import { type Pivot, pivotPlan } from "../analysis/pivot.ts";
import { missingColumn } from "../analysis/scope.ts";
import { application } from "../application/application.ts";
import { cellsOf } from "../columns/build.ts";
import { AnalysisException, SparkUnsupportedOperationException } from "../errors/exceptions.ts";
import { sameName } from "../expressions/attribute.ts";
import { alias, call, type Expression, literal, named } from "../expressions/expression.ts";
import { allRows } from "../query/rows.ts";
import { callText, completeCall } from "../registry/registry.ts";
import { expressionText } from "../registry/written-text.ts";
import { isNumeric } from "../types/data-type.ts";
import { type Column, operand } from "./column.ts";
import { type Dataset, dataFrame } from "./dataset.ts";
import { expressionOver } from "./typed.ts";

type GroupType = "GroupBy" | "Rollup" | "Cube" | "Pivot";
type Pair = Tuple2<string, string>;

const SHORTHANDS = new Map(Object.entries({ average: "avg", mean: "avg", std: "stddev", size: "count" }));

function groupingSets(type: GroupType, count: number): number[][] | undefined {
  const all = Array.from({ length: count }, (_, key) => key);
  if (type === "Rollup") return Array.from({ length: count + 1 }, (_, dropped) => all.slice(0, count - dropped));
  if (type !== "Cube") return undefined;
  return Array.from({ length: 2 ** count }, (_, id) => all.filter((key) => !((id >> (count - 1 - key)) & 1)));
}

/** Spark's text of an expression that is not yet tied to a plan, in which names have a tick. */
function unresolvedText(expression: Expression): string {
  if (expression.kind === "name") return `'${expressionText(expression)}`;
  if (expression.kind === "call") return callText(expression.name, expression.args.map(unresolvedText));
  if (expression.kind !== "cast") return expressionText(expression);
  return `cast(${unresolvedText(expression.child)} as ${expression.dataType.simpleString()})`;
}

/** The column's different values, in order. */
function pivotValues(dataset: Dataset, column: Expression): Expression[] {
  const distinct = datasetGrouping.dropDuplicates(dataset.project([column]));
  const values = allRows(distinct.sortedBy(distinct.output, true).plan).column(0);
  const most = Number(application().setting("spark.sql.pivotMaxValues") ?? 10_000);
  if (values.length > most)
    throw new AnalysisException(
      `The pivot column has ${values.length} different values, and at most ${most} may be columns`,
    ).$withHint("List the values that you want, or raise spark.sql.pivotMaxValues.");
  return cellsOf(values).map((cell) => literal(cell, distinct.output[0].dataType));
}

export class RelationalGroupedDataset {
  constructor(
    private readonly dataset: Dataset,
    private readonly groups: readonly Expression[],
    private readonly type: GroupType,
    private readonly pivoted?: Pivot,
  ) {}

  agg(first: Column, others: readonly Column[]): Dataset {
    return this.aggregate([first, ...others].map((column) => expressionOver(this.dataset, column)));
  }

  aggPairs(first: Pair, others: readonly Pair[]): Dataset {
    return this.aggMap([first, ...others]);
  }

  aggMap(pairs: Iterable<Pair>): Dataset {
    const callOf = ({ _1: column, _2: name }: Pair): Expression => ({
      ...completeCall(SHORTHANDS.get(name.toLowerCase()) ?? name.toLowerCase(), [this.dataset.col(column).expression]),
      byName: true,
    });
    return this.aggregate(Array.from(pairs, callOf));
  }

  count(): Dataset {
    return this.aggregate([alias(completeCall("count", [named("*")]), "count")]);
  }

  avg(names: readonly string[]): Dataset {
    return this.ofNumbers("avg", names);
  }

  sum(names: readonly string[]): Dataset {
    return this.ofNumbers("sum", names);
  }

  min(names: readonly string[]): Dataset {
    return this.ofNumbers("min", names);
  }

  max(names: readonly string[]): Dataset {
    return this.ofNumbers("max", names);
  }

  pivot(by: string | Column, listed?: Iterable<unknown>): RelationalGroupedDataset {
    if (this.type !== "GroupBy") throw new SparkUnsupportedOperationException("A pivot must directly follow groupBy");
    const column = (typeof by === "string" ? this.dataset.col(by) : by).expression;
    const values = listed ? Array.from(listed, operand) : pivotValues(this.dataset, column);
    return new RelationalGroupedDataset(this.dataset, this.groups, "Pivot", { column, values });
  }

  toString(): string {
    const describe = (group: Expression): string => {
      if (group.kind === "alias") return group.name;
      if (group.kind === "name") return expressionText(group);
      if (group.kind !== "attribute") return unresolvedText(group);
      return `${group.name}: ${this.dataset.resolve(group).dataType.simpleString()}`;
    };
    const more = this.groups.length > 2 ? ` ... ${this.groups.length - 2} more field(s)` : "";
    const groups = this.groups.slice(0, 2).map(describe).join(", ") + more;
    return `RelationalGroupedDataset: [grouping expressions: [${groups}], value: ${this.dataset}, type: ${this.type}]`;
  }

  private ofNumbers(name: string, columns: readonly string[]): Dataset {
    const { output } = this.dataset;
    const numeric = (column: string): Expression => {
      const { dataType } = this.dataset.resolve(named(column));
      if (isNumeric(dataType)) return this.dataset.col(column).expression;
      throw new AnalysisException(
        `${name} needs a numeric column, and \`${column}\` is of type ${dataType.simpleString()}`,
      ).$withHint(`Cast it, or write .agg(${name}("${column}")).`);
    };
    const inputs = columns.length > 0 ? columns.map(numeric) : output.filter((a) => isNumeric(a.dataType));
    return this.aggregate(inputs.map((input) => call(name, input)));
  }

  private aggregate(aggregates: readonly Expression[]): Dataset {
    const { dataset, pivoted } = this;
    // Unlike a `select`, a grouping does not name a cast after its column.
    const groups = this.groups.map((group) => (group.kind === "cast" ? alias(group, expressionText(group)) : group));
    if (pivoted) return dataFrame(pivotPlan(dataset.plan, groups, pivoted, aggregates));
    const sets = groupingSets(this.type, groups.length);
    return dataFrame({ kind: "aggregate", child: dataset.plan, groups, columns: [...groups, ...aggregates], sets });
  }
}

const groupedBy =
  (type: GroupType) =>
  (dataset: Dataset, first: readonly Column[] | string, others: readonly string[] = []): RelationalGroupedDataset => {
    const columns = typeof first === "string" ? [first, ...others].map((name) => dataset.col(name)) : first;
    return new RelationalGroupedDataset(dataset, expressionsOf(columns), type);
  };

const expressionsOf = (columns: readonly Column[]): Expression[] => columns.map((column) => column.expression);
const whole = (dataset: Dataset): RelationalGroupedDataset => new RelationalGroupedDataset(dataset, [], "GroupBy");

export const datasetGrouping = {
  groupBy: groupedBy("GroupBy"),
  rollup: groupedBy("Rollup"),
  cube: groupedBy("Cube"),
  agg: (dataset: Dataset, first: Column, others: Column[]): Dataset => whole(dataset).agg(first, others),
  aggPairs: (dataset: Dataset, first: Pair, others: Pair[]): Dataset => whole(dataset).aggPairs(first, others),
  aggMap: (dataset: Dataset, pairs: Iterable<Pair>): Dataset => whole(dataset).aggMap(pairs),

  dropDuplicates(dataset: Dataset, first?: string | Iterable<string>, others: string[] = []): Dataset {
    const columnsNamed = (name: string): Expression[] => {
      const found = dataset.output.filter((attribute) => sameName(name, attribute.name));
      if (found.length === 0) throw missingColumn(name, dataset.output);
      return found;
    };
    const names = typeof first === "string" ? [first, ...others] : (first ?? dataset.columns());
    // Spark puts the names in a Set, whose order the shuffle's hash then follows.
    const keys = ([...setOf([...names])] as string[]).flatMap(columnsNamed);
    return dataset.withPlan({ kind: "distinct", child: dataset.plan, keys });
  },

  unpivot(
    dataset: Dataset,
    ids: Column[],
    values: Column[] | undefined,
    variableName: string,
    valueName: string,
  ): Dataset {
    const columns = { ids: expressionsOf(ids), values: values && expressionsOf(values) };
    return dataFrame({ kind: "unpivot", child: dataset.plan, ...columns, variableName, valueName });
  },

  unpivotRest(dataset: Dataset, ids: Column[], variableName: string, valueName: string): Dataset {
    return datasetGrouping.unpivot(dataset, ids, undefined, variableName, valueName);
  },
};
