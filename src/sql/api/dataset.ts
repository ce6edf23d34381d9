/** Dataset: a plan and an encoder. Here are its schema, its choice of columns and rows, and its actions. */

import type { ScalaSymbol } from "../../scala/core/symbol.ts";
import { type Tuple2, tupleOf } from "../../scala/core/tuples.ts";
import { NoSuchElementException } from "../../scala/core/util-exceptions.ts";
import { type JavaList, javaListOf } from "../../scala/java-collections/lists.ts";
import { arrayElements, arrayOf, type ScalaArray } from "../../scala/runtime/arrays.ts";
import { requireThat } from "../../scala/runtime/exceptions.ts";
import { host } from "../../scala/runtime/host.ts";
import { requireMemory } from "../../scala/runtime/require-memory.ts";
import { terminalSafe } from "../../scala/runtime/terminal-text.ts";
import { columnsOfPlan, resolverOfColumns } from "../analysis/analyse.ts";
import { findColumn } from "../analysis/scope.ts";
import { StorageLevel } from "../application/storage-level.ts";
import type { Batch } from "../columns/batch.ts";
import { viewOfRows } from "../columns/slice.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { type Attribute, sameName, schemaOf } from "../expressions/attribute.ts";
import { alias, call, type Expression, literal, named, sortOrder } from "../expressions/expression.ts";
import type { Resolved } from "../plan/resolved.ts";
import type { Plan } from "../plan/written.ts";
import { cacheLevelOf, cacheRows, uncacheRows } from "../query/caching.ts";
import { allRows, firstRows, serverOf, withPartitions } from "../query/rows.ts";
import { type DataType, IntegerType } from "../types/data-type.ts";
import type { Metadata } from "../types/metadata.ts";
import { StructType } from "../types/struct-type.ts";
import { Column, columnOrName } from "./column.ts";
import { Encoder } from "./encoder.ts";
import { requireEngine, type Server } from "./server.ts";
import { showText } from "./show.ts";

const ROWS_BETWEEN_MEMORY_CHECKS = 1 << 14;

export const dataFrame = (plan: Plan): Dataset => new Dataset(plan);

/** Serves both `f(columns: Column*)` and `f(first: String, others: String*)`. */
export function columnList(first: readonly Column[] | string, others: readonly string[] = []): Expression[] {
  return (typeof first === "string" ? [first, ...others] : first).map(columnOrName);
}

/** The first fields of a struct, as the echo shows them. */
function briefFields({ fields }: StructType, count: number): string {
  const brief = (type: DataType): string =>
    type instanceof StructType ? `struct<${briefFields(type, count)}>` : type.simpleString();
  const shown = fields
    .slice(0, count)
    .map(({ name, dataType }) => `${name}: ${brief(dataType)}`)
    .join(", ");
  const more = fields.length - count;
  return more > 0 ? `${shown} ... ${more} more field${more === 1 ? "" : "s"}` : shown;
}

export class Dataset {
  readonly output: readonly Attribute[];
  /** Set if a real Spark runs the plan. */
  readonly server?: Server;
  readonly decode: (batch: Batch) => unknown[];

  constructor(
    readonly plan: Plan,
    /** Absent in a DataFrame, whose elements are Rows. */
    readonly encoder?: Encoder,
  ) {
    const output = columnsOfPlan(plan);
    this.output = output;
    this.server = serverOf(plan) as Server | undefined;
    this.server?.check(plan);
    this.decode = encoder?.decoder(output) ?? ((batch) => Encoder.ofRows(output).decoder(output)(batch));
  }

  /** A Dataset of the same element type. */
  withPlan(plan: Plan): Dataset {
    return new Dataset(plan, this.encoder);
  }

  schema(): StructType {
    return schemaOf(this.output);
  }

  printSchema(level = 0): void {
    host.out(terminalSafe(`${this.schema().treeString(level)}\n`));
  }

  columns(): string[] {
    return this.output.map((attribute) => attribute.name);
  }

  dtypes(): Tuple2[] {
    return this.output.map(({ name, dataType }) => tupleOf(name, dataType.toString()));
  }

  col(name: string): Column {
    const expression = named(name);
    if (name === "*") {
      const ids = new Set(this.output.map(({ id }) => id));
      return new Column({ kind: "star", parts: [], picks: ({ id }) => ids.has(id) });
    }
    if (expression.kind === "star") return new Column(expression);
    const column = this.resolve(expression);
    return new Column(
      column.kind === "attribute"
        ? { kind: "attribute", id: column.id, name: column.name, origin: this.plan }
        : expression,
    );
  }

  /** An expression over its rows, with its type. */
  resolve(expression: Expression): Resolved {
    return resolverOfColumns(this.output).value(expression);
  }

  project(columns: readonly Expression[]): Dataset {
    return dataFrame({ kind: "project", child: this.plan, columns });
  }

  select(first: Column[] | string, others?: string[]): Dataset {
    return this.project(columnList(first, others));
  }

  /** Replaces the columns that have these names, and appends the rest. */
  withExpressions(added: readonly (readonly [name: string, value: Expression])[]): Dataset {
    const { output } = this;
    const replaced = output.map((attribute) => {
      const match = added.find(([name]) => sameName(name, attribute.name));
      return match ? alias(match[1], match[0]) : attribute;
    });
    const appended = added.filter(([name]) => !output.some((attribute) => sameName(name, attribute.name)));
    return this.project([...replaced, ...appended.map(([name, value]) => alias(value, name))]);
  }

  withColumn(name: string, column: Column): Dataset {
    return this.withExpressions([[name, column.expression]]);
  }

  withColumns(columns: Iterable<Tuple2<string, Column>>): Dataset {
    return this.withExpressions(Array.from(columns, (pair) => [pair._1, pair._2.expression]));
  }

  withMetadata(name: string, metadata: Metadata): Dataset {
    return this.withColumn(name, this.col(name).as(name, metadata));
  }

  withColumnRenamed(existing: string, name: string): Dataset {
    return this.project(this.output.map((a) => (sameName(existing, a.name) ? alias(a, name) : a)));
  }

  drop(first: string | string[] | Column, others: Column[] = []): Dataset {
    const isMeant = (target: string | Column, attribute: Attribute): boolean => {
      if (typeof target === "string") return sameName(target, attribute.name);
      const { expression } = target;
      if (expression.kind === "attribute") return expression.id === attribute.id;
      return expression.kind === "name" && findColumn([attribute], expression.parts)?.fields.length === 0;
    };
    const targets = [first, others].flat();
    return this.project(this.output.filter((a) => !targets.some((target) => isMeant(target, a))));
  }

  toDF(names?: string[]): Dataset {
    if (names === undefined) return dataFrame(this.plan);
    const { output } = this;
    requireThat(
      names.length === output.length,
      () =>
        `there are ${output.length} columns (${this.columns().join(", ")}) and ${names.length} new names (${names.join(", ")})`,
    );
    return this.project(output.map((attribute, i) => alias(attribute, names[i])));
  }

  as(encoder: Encoder): Dataset {
    return new Dataset(this.plan, encoder);
  }

  alias(name: string | ScalaSymbol): Dataset {
    return this.withPlan({ kind: "alias", child: this.plan, name: typeof name === "string" ? name : name.name });
  }

  filter(condition: Column): Dataset {
    return this.withPlan({ kind: "filter", child: this.plan, condition: condition.expression });
  }

  limit(count: number): Dataset {
    return this.withPlan({ kind: "limit", child: this.plan, count });
  }

  sortedBy(keys: readonly Expression[], global: boolean): Dataset {
    const order = keys.map((key) => (key.kind === "sortOrder" ? key : sortOrder(key)));
    return this.withPlan({ kind: "sort", child: this.plan, order, global });
  }

  sort(first: Column[] | string, others?: string[]): Dataset {
    return this.sortedBy(columnList(first, others), true);
  }

  sortWithinPartitions(first: Column[] | string, others?: string[]): Dataset {
    return this.sortedBy(columnList(first, others), false);
  }

  transform(change: (dataset: Dataset) => Dataset): Dataset {
    return change(this);
  }

  persistAt(level: StorageLevel): this {
    if (this.server) this.server.persist(this.plan, level);
    else cacheRows(this.plan, level);
    return this;
  }

  cache(): this {
    if (this.server) this.server.persist(this.plan);
    else cacheRows(this.plan, StorageLevel.MEMORY_AND_DISK);
    return this;
  }

  unpersist(_blocking?: boolean): this {
    if (this.server) this.server.unpersist(this.plan);
    else uncacheRows(this.plan);
    return this;
  }

  storageLevel(): StorageLevel {
    return this.server?.storageLevel(this.plan) ?? cacheLevelOf(this.plan) ?? StorageLevel.NONE;
  }

  count(): bigint {
    const columns = [alias(call("count", literal(1, IntegerType)), "count")];
    return allRows({ kind: "aggregate", child: this.plan, groups: [], columns }).column(0).get(0) as bigint;
  }

  isEmpty(): boolean {
    return firstRows(this.plan, 1).length === 0;
  }

  collect(): ScalaArray {
    return this.toArray(allRows(this.plan, true));
  }

  take(count: number): ScalaArray {
    return this.toArray(firstRows(this.limit(count).plan, count));
  }

  collectAsList(): JavaList<unknown> {
    return javaListOf(arrayElements(this.collect()));
  }

  takeAsList(count: number): JavaList<unknown> {
    return javaListOf(arrayElements(this.take(count)));
  }

  tail(count: number): ScalaArray {
    if (count < 0) throw new AnalysisException(`The length of a tail cannot be negative, and this one is ${count}`);
    const { server } = this;
    const rows = allRows(server ? server.derive(this.plan, { kind: "tail", count }) : this.plan, true);
    return this.toArray(rows.slice(Math.max(rows.length - count, 0), rows.length));
  }

  head(): unknown {
    const elements = this.decode(firstRows(this.plan, 1));
    if (elements.length === 0) throw new NoSuchElementException("the Dataset has no rows");
    return elements[0];
  }

  foreach(action: (element: unknown) => unknown): void {
    requireEngine(this, "Dataset.foreach", "To go through the rows here, write collect().foreach or take(n).foreach.");
    withPartitions(this.plan, (partitions) => {
      for (const partition of partitions)
        for (const batch of partition()) for (const element of this.decode(batch)) action(element);
    });
  }

  show(count: number | boolean = 20, truncate: number | boolean = true, vertical = false): void {
    const [rows, cut] = typeof count === "boolean" ? [20, count] : [count, truncate];
    host.out(`${showText(this.plan, rows, cut === true ? 20 : Number(cut), vertical)}\n`);
  }

  toString(): string {
    return `[${briefFields(this.schema(), 2)}]`;
  }

  private toArray(batch: Batch): ScalaArray {
    const type = this.encoder?.elementType;
    const elements: unknown[] = [];
    for (let start = 0; start < batch.length; start += ROWS_BETWEEN_MEMORY_CHECKS) {
      // An array that grows is copied into one half as large again.
      if (start > 0) requireMemory("all the rows at once", 12 * start);
      const end = Math.min(start + ROWS_BETWEEN_MEMORY_CHECKS, batch.length);
      for (const element of this.decode(viewOfRows(batch, start, end))) elements.push(element);
    }
    return type ? arrayOf(type, elements) : elements;
  }
}
