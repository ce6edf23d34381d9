/** The tables that a query makes on the spot: VALUES, table functions, files, lateral views and pivots. */

import type { Name, Query, Term } from "../../../grammar/sql/syntax/tree.ts";
import { columnsOfPlan } from "../analysis/analyse.ts";
import { pivotPlan as pivoted, resolverWithAggregates } from "../analysis/pivot.ts";
import { catalog } from "../catalog/catalog.ts";
import { Batch } from "../columns/batch.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { castNode } from "../evaluation/calls.ts";
import { evaluateOnce } from "../evaluation/compile.ts";
import type { Expression } from "../expressions/expression.ts";
import { referencesOf } from "../plan/rewriting.ts";
import type { Plan } from "../plan/written.ts";
import { widestType } from "../types/coercion.ts";
import { LongType, StringType } from "../types/data-type.ts";
import { StructField, StructType } from "../types/struct-type.ts";
import type { Context } from "./context.ts";
import { constantOf, expressionOf, resolvedAlone } from "./expressions.ts";

type QueryOf<Kind extends Query["kind"]> = Extract<Query, { kind: Kind }>;

/** Spark's name for a subquery that has none. */
export const UNNAMED_TABLE = "__auto_generated_subquery_name";

export function valuesPlan(written: readonly Term[], context: Context): Plan {
  const terms = written.map((row) => (row.kind === "row" ? row.items : [row]));
  const rows = terms.map((row) => row.map((term) => resolvedAlone(term, context)));
  const odd = rows.findIndex((row) => row.length !== rows[0].length);
  if (odd >= 0)
    throw new AnalysisException(
      `Row ${odd + 1} of VALUES has ${rows[odd].length} values, and the first has ${rows[0].length}`,
    );
  const fields = terms[0].map((term, i) => {
    const name = term.kind === "alias" ? term.names[0] : `col${i + 1}`;
    const known = rows.map((row) => row[i].dataType).filter(({ kind }) => kind !== "void");
    const mixesText = known.includes(StringType) && known.some((type) => type !== StringType);
    const type = mixesText ? undefined : widestType(rows.map((row) => row[i].dataType));
    if (!type) throw new AnalysisException(`The column ${name} of VALUES mixes types that do not go together`);
    return new StructField(
      name,
      type,
      rows.some((row) => row[i].nullable),
    );
  });
  const types = fields.map((field) => field.dataType);
  const cells = rows.map((row) => row.map((value, i) => evaluateOnce(castNode(value, types[i]))));
  return { kind: "local", schema: new StructType(fields), rows: Batch.ofRows(types, cells) };
}

const GENERATOR = /^((pos)?explode(_outer)?|inline(_outer)?|stack|json_tuple)$/i;

export function tableFunctionPlan({ name, args }: QueryOf<"tableFunction">, context: Context): Plan {
  if (GENERATOR.test(name))
    return {
      kind: "project",
      child: { kind: "oneRow" },
      columns: [expressionOf({ kind: "call", name, args }, context)],
    };
  if (name.toLowerCase() !== "range") throw new AnalysisException(`There is no table function named ${name}`);
  const numbers = args.map((arg) => constantOf(arg, context, LongType) as bigint | null);
  if (numbers.length < 1 || numbers.length > 4 || numbers.includes(null))
    throw new AnalysisException(
      "range takes an end, or a start, an end, and perhaps a step and a number of partitions",
    );
  const [start, end, step = 1n, slices] = (numbers.length === 1 ? [0n, ...numbers] : numbers) as bigint[];
  return { kind: "range", start, end, step, slices: slices === undefined ? undefined : Number(slices) };
}

/** As in csv.`people.csv`. */
export function filesPlan([format, path, ...more]: Name): Plan | undefined {
  const isFormat =
    /^(csv|json|parquet|text|libsvm|orc|avro|binaryfile)$/i.test(format) && !catalog().hasDatabase(format);
  if (!isFormat || path === undefined || more.length > 0) return undefined;
  return { kind: "read", format, paths: [path], options: new Map() };
}

export function lateralViewPlan(view: QueryOf<"lateralView">, child: Plan, context: Context): Plan {
  const { generator, outer, name, columns: names } = view;
  if (!GENERATOR.test(generator.name))
    throw new AnalysisException(`LATERAL VIEW needs a generator such as explode, not ${generator.name}`);
  const spelling = outer ? generator.name.replace(/(explode|inline)$/i, "$1_outer") : generator.name;
  const called: Term = { ...generator, name: spelling };
  const generated = expressionOf(names ? { kind: "alias", child: called, names } : called, context);
  return { kind: "lateralView", child, generator: generated, name };
}

/** Groups by every column that the clause does not name. */
export function pivotPlan(pivot: QueryOf<"pivot">, child: Plan, context: Context): Plan {
  const of = (term: Term): Expression => expressionOf(term, context);
  const [column, aggregates] = [of(pivot.column), pivot.aggregates.map(of)];
  const named = referencesOf(resolverWithAggregates(child).resolveAll([column, ...aggregates]));
  const groups = columnsOfPlan(child).filter(({ id }) => !named.has(id));
  const definition = pivoted(child, groups, { column, values: pivot.values.map(of) }, aggregates);
  return { kind: "table", name: UNNAMED_TABLE, definition, isView: false };
}
