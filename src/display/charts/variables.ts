/** Reads the columns of a chart as numbers or categories, and refuses those that do not fit. */

import { IllegalArgumentException } from "../../scala/runtime/exceptions.ts";
import { doubleToString } from "../../scala/runtime/number-text.ts";
import { columnsOfPlan } from "../../sql/analysis/analyse.ts";
import { numbersOf, readColumns } from "../../sql/api/column-access.ts";
import type { Dataset } from "../../sql/api/dataset.ts";
import type { ColumnData } from "../../sql/columns/column.ts";
import { type Expression, named } from "../../sql/expressions/expression.ts";
import { type DataType, DoubleType, isAtomic, isNumeric, StringType } from "../../sql/types/data-type.ts";
import { roundBins } from "./bins.ts";
import { type Axis, counted, numberLabel } from "./figure.ts";
import { labelText } from "./labels.ts";

/**
 * How a column is used: as a `number`, a `position` (a number or a time), a `category`, or as a category unless it
 * holds many different numbers, which are then kept (`shade`) or put into bins (`band`).
 */
export type Role = "number" | "position" | "category" | "shade" | "band";

export interface Variable {
  readonly axis: Axis;
  /** One a row: the number itself, or the index of the category, in order of first appearance. */
  readonly values: Float64Array;
  /** The indices of the categories in ascending order of their values. */
  readonly ascending: readonly number[];
  /** Numbers and times have an order of their own, as words do not. */
  readonly isOrdered: boolean;
}

const MOST_DISTINCT = { shade: 10, band: 30 };
const isTime = ({ kind }: DataType): boolean => kind === "date" || kind === "timestamp";

export const unfit = (message: string, hint: string): Error => new IllegalArgumentException(message).$withHint(hint);

function requireFit(name: string, type: DataType, role: Role): void {
  const has = `Column "${labelText(name)}" is of type ${labelText(type.simpleString())}`;
  if (!isAtomic(type) || type.kind === "binary") {
    const hint = type.kind === "vector" ? 'vector_to_array(col("features"))(0)' : 'col("items")(0) or col("a.b")';
    throw unfit(`${has}, which cannot be drawn`, `Select one part of it first, as in ${hint}.`);
  }
  if (isNumeric(type) || (role === "position" ? isTime(type) : role !== "number")) return;
  throw unfit(
    `${has}, but this axis needs numbers${role === "position" ? " or dates" : ""}`,
    'Cast it with .cast("double") if it holds numbers, or count its values with plot.bar(column).',
  );
}

/** NaN stands for a null. A time is read from its text, so that it shows as `show` prints it in any zone. */
function measures(column: ColumnData, type: DataType): Float64Array {
  const numbers = isTime(type) ? undefined : numbersOf(column);
  const values = new Float64Array(column.length);
  for (let row = 0; row < values.length; row++) {
    if (column.isNull(row)) values[row] = NaN;
    else if (numbers) values[row] = numbers[row];
    else values[row] = Date.parse(`${column.get(row)}${type.kind === "date" ? " 00:00:00" : ""}Z`.replace(" ", "T"));
  }
  return values;
}

function hasMoreThan(values: Float64Array, most: number): boolean {
  const seen = new Set<number>();
  return values.some((value) => seen.add(value).size > most);
}

function categories(title: string, column: ColumnData, type: DataType, rows: Int32Array): Variable {
  const codes = new Map<string | number | null, number>();
  const values = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) {
    const cell = column.get(rows[i]) as string | number | null;
    if (!codes.has(cell)) codes.set(cell, codes.size);
    values[i] = codes.get(cell) as number;
  }
  const texts = Array.from(codes.keys(), (cell) => (typeof cell === "number" ? doubleToString(cell) : cell));
  const keys = texts.map((text) => (text !== null && isNumeric(type) ? Number(text) : text));
  const ascending = [...codes.values()].sort((a, b) => {
    const [left, right] = [keys[a], keys[b]];
    if (left === null || right === null) return left === null ? 1 : -1;
    return left < right ? -1 : Number(left > right);
  });
  const labels = texts.map((text) => text ?? "NULL");
  return { axis: { title, labels }, values, ascending, isOrdered: isNumeric(type) || isTime(type) };
}

function bands(title: string, numbers: Float64Array, notes: string[]): Variable {
  const bins = roundBins(numbers, 20);
  const labels = Array.from({ length: bins.count }, (_, bin) => `${bins.edge(bin)} to ${bins.edge(bin + 1)}`);
  notes.push(`${title} is in bins of ${numberLabel(bins.edge(1) - bins.edge(0))}`);
  return { axis: { title, labels }, values: numbers.map(bins.indexOf), ascending: [...labels.keys()], isOrdered: true };
}

/** Reads the frame once. Rows that lack a number are left out, with a note; a null category is one like any other. */
export function readVariables(
  dataset: Dataset,
  wanted: readonly (readonly [name: string | null, role: Role])[],
  notes: string[],
): Variable[] {
  const inputs: Expression[] = [];
  const sources = wanted.map(([name, role]) => {
    if (name === null) throw unfit("A chart's column name is null", "Give the name of a column.");
    const child: Expression = dataset.columns().includes(name) ? { kind: "name", parts: [name] } : named(name);
    if (child.kind !== "name") throw unfit(`"${labelText(name)}" is not one column`, "Give the name of a column.");
    const type = columnsOfPlan({ kind: "project", child: dataset.plan, columns: [child] })[0].dataType;
    requireFit(name, type, role);
    const add = (dataType: DataType): number => inputs.push({ kind: "cast", child, dataType }) - 1;
    // Spelling a Double is slow, so it is done once a category and not once a row.
    const spelling = type.kind === "double" ? DoubleType : StringType;
    const text = role === "number" || (role === "position" && !isTime(type)) ? -1 : add(spelling);
    const number = role === "category" ? -1 : isNumeric(type) ? add(DoubleType) : role === "position" ? text : -1;
    return { title: labelText(name), role, type, text, number };
  });
  const { length, columns } = readColumns(dataset, inputs);
  const numbers = sources.map(({ role, type, number }) => {
    const values = number < 0 ? undefined : measures(columns[number], type);
    const isFew = values && (role === "shade" || role === "band") && !hasMoreThan(values, MOST_DISTINCT[role]);
    return isFew ? undefined : values;
  });
  let rows = new Int32Array(length).map((_, row) => row);
  for (const values of numbers) if (values) rows = rows.filter((row) => Number.isFinite(values[row]));
  if (rows.length === 0) {
    const cause = length === 0 ? "the DataFrame has no rows" : "every row has a null, NaN or infinite value";
    throw unfit(`There is nothing to draw: ${cause}`, "Look at the columns with show().");
  }
  if (rows.length < length) notes.push(`${counted(length - rows.length, "row")} with no finite value left out`);
  return sources.map(({ title, role, type, text }, index) => {
    const all = numbers[index];
    if (!all) return categories(title, columns[text], type, rows);
    const values = rows.length === length ? all : Float64Array.from(rows, (row) => all[row]);
    if (role === "band") return bands(title, values, notes);
    const axis = { title, isTime: isTime(type), isWhole: values.every(Number.isInteger) };
    return { axis, values, ascending: [], isOrdered: true };
  });
}
