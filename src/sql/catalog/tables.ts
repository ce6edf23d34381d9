/** Makes tables of files, and writes into them. */

import { join, resolve } from "../../platform/paths.ts";
import { platform } from "../../platform/platform.ts";
import { columnsOfPlan } from "../analysis/analyse.ts";
import type { Cell } from "../columns/column.ts";
import { AnalysisException, SparkRuntimeException } from "../errors/exceptions.ts";
import { type Attribute, fieldOf, sameName, schemaOf } from "../expressions/attribute.ts";
import { alias, type Expression, literal } from "../expressions/expression.ts";
import { literalText } from "../expressions/text.ts";
import { formatNamed } from "../io/formats.ts";
import type { Plan } from "../plan/written.ts";
import { type ModeName, save } from "../query/save.ts";
import { type DataType, DecimalType, isAtomic, isNumeric, StringType } from "../types/data-type.ts";
import { type StructField, StructType } from "../types/struct-type.ts";
import { catalog, type Table } from "./catalog.ts";
import { TableAlreadyExistsException } from "./errors.ts";

type Name = readonly string[];

export interface Layout extends Pick<Table, "format" | "options" | "partitionBy" | "comment"> {
  readonly path?: string;
  readonly schema?: StructType;
}

const hasFiles = (folder: string): boolean =>
  platform().files.exists(folder) && platform().files.list(folder).length > 0;

function write({ format, path, options, partitionBy }: Table, rows: Plan, mode: ModeName): void {
  save(rows, { format, path, mode, options, partitionBy });
  catalog().refresh();
}

/** A table that is replaced keeps its files until the new ones are complete. */
export function createTable(given: Name, layout: Layout, rows?: Plan, replace = false): void {
  const { name, database } = catalog().placeOf(given);
  const old = database.entries.get(name);
  if (old && !(replace && old.kind === "table"))
    throw new TableAlreadyExistsException(`The ${old.kind} \`${name}\` already exists`).$withHint(
      'Drop it first, or save with .mode("overwrite") or .mode("append").',
    );
  const { format, options, partitionBy } = layout;
  formatNamed(format);
  const managed = layout.path === undefined;
  const path = layout.path ?? join(database.path, name);
  const isOwn = old?.kind === "table" && resolve(old.path) === resolve(path);
  if (managed && !isOwn && hasFiles(path))
    throw new SparkRuntimeException(`The table \`${name}\` cannot be made: ${path} already holds files`).$withHint(
      "They are probably an earlier session's. Delete the folder, or read it with spark.read.",
    );
  if (rows && !managed && !replace && hasFiles(path)) throw new AnalysisException(`${path} already holds files`);
  const files: Plan = { kind: "read", format, paths: managed ? [] : [path], options };
  const { fields } = layout.schema ?? schemaOf(columnsOfPlan(rows ?? files));
  const keys = partitionBy.map(
    (key) => new StructType(fields).apply(fields.find((f) => sameName(key, f.name))?.name ?? key) as StructField,
  );
  const schema = new StructType([...fields.filter((field) => !keys.includes(field)), ...keys]);
  const table: Table = { ...layout, kind: "table", name, database: database.name, schema, path, managed };
  if (rows) write(table, rows, "Overwrite");
  catalog().addTable(table);
}

function tableNamed(name: Name): Table {
  const entry = catalog().require(name);
  if (entry.kind === "table") return entry;
  throw new AnalysisException(`\`${entry.name}\` is a view, and only a table can be written to`);
}

/** Spark stores a value only where no parsing is needed. */
function canStore(from: DataType, to: DataType): boolean {
  const isTime = ({ kind }: DataType): boolean => kind === "date" || kind === "timestamp";
  if (from.kind === "void" || from.kind === to.kind) return true;
  return (isNumeric(from) && isNumeric(to)) || (isTime(from) && isTime(to)) || (to === StringType && isAtomic(from));
}

const BITS: Partial<Record<string, number>> = { byte: 8, short: 16, int: 32, integer: 32, long: 64 };

/** The column, failing at a number that the type cannot hold, where a cast would wrap it or give null. */
function fitting(source: Attribute, to: DataType, name: string): Expression {
  const bits = BITS[to.kind];
  const { dataType: from } = source;
  if (!isNumeric(from) || from.equals(to) || (!bits && to.kind !== "decimal")) return source;
  const fits = (value: Cell, stored: Cell): boolean => {
    if (!bits) return stored !== null;
    if (typeof value === "number" && !Number.isFinite(value)) return false;
    const scale = from instanceof DecimalType ? 10n ** BigInt(from.scale) : 1n;
    const whole = typeof value === "bigint" ? value / scale : BigInt(Math.trunc(value as number));
    return BigInt.asIntN(bits, whole) === whole;
  };
  return {
    kind: "computed",
    field: fieldOf(source),
    args: [source, { kind: "cast", child: source, dataType: to }],
    compute([values, stored], length) {
      for (let row = 0; row < length; row++)
        if (values.get(row) !== null && !fits(values.get(row), stored.get(row)))
          throw new SparkRuntimeException(
            `${literalText(values.get(row), from)} does not fit in \`${name}\`, which is of type ${to.simpleString()}`,
          );
      return values;
    },
  };
}

/** The columns of `rows` go to the table's `names`, or else to all its columns in order. */
export function insertInto(name: Name, rows: Plan, overwrite: boolean, names?: Name): void {
  const table = tableNamed(name);
  const output = columnsOfPlan(rows);
  const { fields } = table.schema;
  const targets = names ?? fields.map((field) => field.name);
  const unknown = targets.find((target) => !fields.some((field) => sameName(target, field.name)));
  if (unknown !== undefined)
    throw new AnalysisException(`The table \`${table.name}\` has no column named \`${unknown}\``);
  if (targets.length !== output.length)
    throw new AnalysisException(
      `There are ${output.length} values a row for the columns ${targets.join(", ")} of \`${table.name}\``,
    );
  const columns = fields.map(({ name, dataType }): Expression => {
    const source = output[targets.findIndex((target) => sameName(target, name))];
    if (!source) return alias(literal(null, dataType), name);
    if (!canStore(source.dataType, dataType))
      throw new AnalysisException(
        `Cannot store a ${source.dataType.simpleString()} in \`${name}\`, which is of type ${dataType.simpleString()}`,
      ).$withHint("Cast the value.");
    return alias({ kind: "cast", child: fitting(source, dataType, name), dataType }, name);
  });
  write(table, { kind: "project", child: rows, columns }, overwrite ? "Overwrite" : "Append");
}

export function truncate(name: Name): void {
  const table = tableNamed(name);
  if (!table.managed) throw new AnalysisException(`\`${table.name}\` has a path of its own, so it cannot be truncated`);
  catalog().drop(name, "table", false);
  catalog().addTable(table);
  catalog().refresh();
}

export function saveAsTable(name: Name, layout: Layout, rows: Plan, mode: ModeName): void {
  const old = catalog().findLasting(name);
  if (old && mode === "Ignore") return;
  if (!old || mode !== "Append") {
    createTable(name, layout, rows, mode === "Overwrite");
    return;
  }
  const names = columnsOfPlan(rows).map((attribute) => attribute.name);
  if (old.kind === "table" && names.length !== old.schema.fields.length)
    throw new AnalysisException(
      `\`${old.name}\` has ${old.schema.fields.length} columns, and the new rows have ${names.length}`,
    );
  insertInto([old.database as string, old.name], rows, false, names);
}
