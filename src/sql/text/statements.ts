/** Runs a SQL statement. A command takes effect at once; either way the result is a plan. */

import type { ColumnDefinition, Create, Name, Query, Statement } from "../../../grammar/sql/syntax/tree.ts";
import { notSupported } from "../../scala/runtime/exceptions.ts";
import { columnsOfPlan } from "../analysis/analyse.ts";
import { application } from "../application/application.ts";
import { catalog, GLOBAL_DATABASE, type View } from "../catalog/catalog.ts";
import { RuntimeConfig } from "../catalog/runtime-config.ts";
import { createTable, insertInto, truncate } from "../catalog/tables.ts";
import { Batch } from "../columns/batch.ts";
import type { Cell } from "../columns/column.ts";
import { AnalysisException, ParseException } from "../errors/exceptions.ts";
import { explainModeNamed, explainText } from "../explain/explain.ts";
import { sameName, schemaOf } from "../expressions/attribute.ts";
import { named } from "../expressions/expression.ts";
import type { Plan } from "../plan/written.ts";
import { executionOf } from "../query/query-execution.ts";
import { allRows } from "../query/rows.ts";
import { completeCall } from "../registry/registry.ts";
import { Metadata } from "../types/metadata.ts";
import { parseDataType, parseSchema } from "../types/parse-type.ts";
import { StructField, StructType } from "../types/struct-type.ts";
import type { Context } from "./context.ts";
import { planOf } from "./queries.ts";

function result(columns: string | StructType, rows: readonly Cell[][]): Plan {
  const schema = typeof columns === "string" ? parseSchema(columns) : columns;
  return {
    kind: "local",
    schema,
    rows: Batch.ofRows(
      schema.fields.map((field) => field.dataType),
      rows,
    ),
  };
}

function fieldOf({ name, type, comment }: ColumnDefinition): StructField {
  if (type === undefined) throw new ParseException(`The column ${name} needs a type`);
  return new StructField(
    name,
    parseDataType(type),
    true,
    comment === undefined ? undefined : new Metadata({ comment }),
  );
}

function create(statement: Create, context: Context): void {
  const { object, name, lifetime, replace, ifAbsent, columns, format, partitionBy = [], query, comment } = statement;
  const options = new Map(statement.options.map(([key, value]) => [key.toLowerCase(), value]));
  const path = options.get("path");
  options.delete("path");
  if (object === "database") {
    catalog().createDatabase(name.join("."), { ifAbsent, comment, path });
    return;
  }
  const declared = columns && [...columns, ...partitionBy.filter(({ type }) => type)];
  const schema = declared && !query ? new StructType(declared.map(fieldOf)) : undefined;
  if (object === "table" && lifetime === "lasting") {
    if (ifAbsent && catalog().findLasting(name)) return;
    if (replace)
      throw new AnalysisException("A table of files cannot be replaced").$withHint("Use DROP TABLE IF EXISTS first.");
    if (format === undefined)
      throw new AnalysisException("A table without USING is a Hive table, and Hive is not supported").$withHint(
        "Add USING parquet, USING csv or USING json after the name and the columns.",
      );
    if (query && columns) throw new ParseException("A table made AS a query takes its columns from the query");
    const layout = { format, options, path, comment, schema, partitionBy: partitionBy.map((column) => column.name) };
    createTable(name, layout, query && planOf(query, context));
    return;
  }
  let view: View["plan"];
  if (query) {
    const names = columns?.map((column) => column.name);
    const plan = (): Plan => {
      const child = planOf(query, context);
      return {
        kind: "rename",
        child,
        names: names ?? columnsOfPlan(child).map((column) => column.name),
        owner: name.join("."),
        recasts: true,
      };
    };
    const database = catalog().currentDatabase;
    view = () => catalog().within(database, plan);
  } else if (format !== undefined && lifetime !== "lasting") {
    const read: Plan = { kind: "read", format, paths: path === undefined ? [] : [path], options, schema };
    view = () => read;
  } else throw new ParseException("A view needs AS and a query, or, if it is temporary, USING and a format");
  if (!(ifAbsent && catalog().findLasting(name))) catalog().createView(name, view, lifetime, replace, comment);
}

/** `*` is any text, and `|` parts alternatives. */
export function nameFilter(pattern = "*"): (name: string) => boolean {
  const source = pattern
    .trim()
    .replace(/[^\w*|.]/g, "\\$&")
    .replaceAll("*", ".*");
  return (name) => new RegExp(`^(?:${source})$`, "i").test(name);
}

function show({ object, database, pattern }: Extract<Statement, { kind: "show" }>): Plan {
  const fits = nameFilter(pattern);
  if (object === "database")
    return result(
      "namespace string not null",
      catalog()
        .databases()
        .flatMap(({ name }) => (fits(name) ? [[name]] : [])),
    );
  const entries = catalog()
    .list(database?.at(-1))
    .filter((entry) => fits(entry.name) && (object === "table" || entry.kind === "view"));
  return result(
    `namespace string not null, ${object}Name string not null, isTemporary boolean not null`,
    entries.map(({ database, name }) => [database ?? "", name, database === undefined || database === GLOBAL_DATABASE]),
  );
}

function describe(plan: Plan, name?: Name): Plan {
  const entry = name && catalog().find(name);
  const table = entry?.kind === "table" ? entry : undefined;
  const { fields } = table?.schema ?? schemaOf(columnsOfPlan(plan));
  const line = ({ name, dataType, metadata }: StructField): Cell[] => [
    name,
    dataType.simpleString(),
    (metadata.entries.comment as string | undefined) ?? null,
  ];
  const keys = fields.filter((field) => table?.partitionBy.some((key) => sameName(key, field.name)));
  const heading =
    keys.length === 0
      ? []
      : [
          ["# Partition Information", "", ""],
          ["# col_name", "data_type", "comment"],
        ];
  return result("col_name string not null, data_type string not null, comment string", [
    ...fields.map(line),
    ...heading,
    ...keys.map(line),
  ]);
}

function set(text: string): Plan {
  const equals = text.indexOf("=");
  const key = (equals < 0 ? text : text.slice(0, equals)).trim();
  if (/\s/.test(key)) throw new ParseException("Write SET key=value, SET key or SET");
  if (equals >= 0) new RuntimeConfig(application()).set(key, text.slice(equals + 1).trim());
  const keys = key === "" ? [...application().sqlConf.keys()].sort() : [key];
  return result(
    "key string not null, value string not null",
    keys.map((name) => [name, application().setting(name) ?? "<undefined>"]),
  );
}

const statementPlan = (query: Query, context: Context): Plan => ({ ...planOf(query, context), isStatement: true });

export function run(statement: Statement, context: Context): Plan {
  switch (statement.kind) {
    case "query":
      return statementPlan(statement.query, context);
    case "show":
      return show(statement);
    case "showColumns":
      return result(
        "col_name string not null",
        columnsOfPlan(catalog().plan(statement.name)).map(({ name }) => [name]),
      );
    case "describe":
      return describe(
        planOf(statement.query, context),
        statement.query.kind === "table" ? statement.query.name : undefined,
      );
    case "explain":
      return result("plan string", [
        [
          explainText(
            executionOf(statementPlan(statement.query, context)),
            explainModeNamed(statement.mode ?? "simple"),
          ),
        ],
      ]);
    case "set":
      return set(statement.text);
    case "reset":
      if (statement.text === "") throw notSupported("RESET without a key");
      new RuntimeConfig(application()).unset(statement.text);
      break;
    case "create":
      create(statement, context);
      break;
    case "drop":
      if (statement.object === "database") catalog().dropDatabase(statement.name.join("."), statement);
      else catalog().drop(statement.name, statement.object, statement.ifPresent);
      break;
    case "insert":
      insertInto(statement.name, planOf(statement.query, context), statement.overwrite, statement.columns);
      break;
    case "truncate":
      truncate(statement.name);
      break;
    case "use":
      catalog().use(statement.name.join("."));
      break;
    case "refresh":
      catalog().require(statement.name);
      catalog().refresh();
      break;
    case "cache": {
      const plan = statement.query && planOf(statement.query, context);
      if (plan) catalog().createView(statement.name, () => plan, "temporary", false);
      catalog().cache(statement.name);
      if (!statement.lazy)
        allRows({
          kind: "aggregate",
          child: catalog().plan(statement.name),
          groups: [],
          columns: [completeCall("count", [named("*")])],
        });
      break;
    }
    case "uncache":
      if (!statement.ifPresent || catalog().find(statement.name)) catalog().uncache(catalog().require(statement.name));
      break;
    case "clearCache":
      catalog().clearCache();
  }
  return result(new StructType(), []);
}
