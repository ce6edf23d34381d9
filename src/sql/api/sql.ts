/** `spark.sql`, views and named tables, and the SQLContext of old code. */

import type { Tuple2 } from "../../scala/core/tuples.ts";
import type { ScalaArray } from "../../scala/runtime/arrays.ts";
import type { RuntimeType } from "../../scala/runtime/runtime-type.ts";
import { catalog, type SessionState } from "../catalog/catalog.ts";
import { insertInto, saveAsTable } from "../catalog/tables.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import type { Expression } from "../expressions/expression.ts";
import { readStatement } from "../text/read.ts";
import { run } from "../text/statements.ts";
import { elementsOf } from "../values/codecs.ts";
import { Catalog, type Table, tableName } from "./catalog.ts";
import { operand } from "./column.ts";
import { type Dataset, dataFrame } from "./dataset.ts";
import type { DataFrameReader } from "./reader.ts";
import { activeServer, notRemotely } from "./server.ts";
import { SparkSession } from "./session.ts";
import type { DataFrameWriter } from "./writer.ts";

function sql(text: string, values: [string, unknown][] = []): Dataset {
  const parameters = new Map<string, Expression>(values.map(([name, value]) => [name, operand(value)]));
  return dataFrame(activeServer()?.sql(text, parameters) ?? run(readStatement(text), { parameters }));
}

const table = (name: string): Dataset => dataFrame(activeServer()?.table(name) ?? catalog().plan(tableName(name)));

const activeCatalog = (): Catalog => activeServer()?.catalog ?? new Catalog();

/** The sessions that `newSession` made. The first session's state is the catalog's own. */
const states = new WeakMap<SparkSession, SessionState>();

function within<T>(session: SparkSession, work: () => T): T {
  const state = states.get(session);
  return state ? catalog().as(state, work) : work();
}

export const sessionSql = {
  sql: (session: SparkSession, text: string): Dataset => within(session, () => sql(text)),
  sqlWithNames: (session: SparkSession, text: string, args: Iterable<Tuple2<string, unknown>>): Dataset =>
    within(session, () =>
      sql(
        text,
        Array.from(args, (pair) => [pair._1, pair._2]),
      ),
    ),
  sqlWithValues: (session: SparkSession, text: string, args: ScalaArray): Dataset =>
    within(session, () => sql(text, Object.entries(elementsOf(args)))),
  table: (session: SparkSession, name: string): Dataset => within(session, () => table(name)),
  catalog: (session: SparkSession): Catalog =>
    new Proxy(activeCatalog(), {
      get(target, key) {
        const member: unknown = Reflect.get(target, key);
        if (typeof member !== "function" || key === "constructor") return member;
        return (...args: unknown[]) => within(session, () => member.apply(target, args));
      },
    }),
  newSession(session: SparkSession): SparkSession {
    if (session.application.server) throw notRemotely("newSession", "Start a second Kindling for a second session.");
    const made = new SparkSession(session.application);
    states.set(made, { temporary: new Map(), currentDatabase: "default" });
    return made;
  },
  sqlContext: (): SQLContext => new SQLContext(),
};

const viewMaker =
  (lifetime: "temporary" | "global", replace: boolean) =>
  ({ plan, server }: Dataset, name: string): void =>
    server
      ? server.createView(plan, name, lifetime === "global", replace)
      : catalog().createView(tableName(name), () => plan, lifetime, replace);

export const datasetViews = {
  createTempView: viewMaker("temporary", false),
  createOrReplaceTempView: viewMaker("temporary", true),
  createGlobalTempView: viewMaker("global", false),
  createOrReplaceGlobalTempView: viewMaker("global", true),
  sqlContext: sessionSql.sqlContext,
};

export const readerTables = { table: (_: DataFrameReader, name: string): Dataset => table(name) };

export const writerTables = {
  saveAsTable(writer: DataFrameWriter, name: string): void {
    const { source, settings, partitionColumns, dataset, saveMode } = writer;
    const options = new Map([...settings].filter(([key]) => key !== "path")) as Map<string, string>;
    const layout = { format: source, options, path: settings.get("path") ?? undefined, partitionBy: partitionColumns };
    if (dataset.server) dataset.server.write(writer, { table: name, inserts: false });
    else saveAsTable(tableName(name), layout, dataset.plan, saveMode);
  },

  insertInto(writer: DataFrameWriter, name: string): void {
    const { partitionColumns, dataset, saveMode } = writer;
    if (partitionColumns.length > 0)
      throw new AnalysisException("insertInto takes no partitionBy: the table has its own");
    if (dataset.server) dataset.server.write(writer, { table: name, inserts: true });
    else insertInto(tableName(name), dataset.plan, saveMode === "Overwrite");
  },
};

export class SQLContext {
  readonly implicits = SparkSession.active().implicits;

  sparkSession(): SparkSession {
    return SparkSession.active();
  }

  sql(text: string): Dataset {
    return sql(text);
  }

  read(): DataFrameReader {
    return this.sparkSession().read();
  }

  table(name: string): Dataset {
    return table(name);
  }

  tables(): Dataset {
    return sql("SHOW TABLES");
  }

  tableNames(): string[] {
    return (activeCatalog().listTables().collect() as Table[]).map(({ name }) => name);
  }

  createDataFrame(values: Iterable<unknown>, type: RuntimeType): Dataset {
    return this.sparkSession().createDataFrame(values, type);
  }

  cacheTable(name: string): void {
    activeCatalog().cacheTable(name);
  }

  uncacheTable(name: string): void {
    activeCatalog().uncacheTable(name);
  }

  isCached(name: string): boolean {
    return activeCatalog().isCached(name);
  }

  clearCache(): void {
    activeCatalog().clearCache();
  }

  emptyDataFrame(): Dataset {
    return this.sparkSession().emptyDataFrame();
  }

  range(first: bigint, end?: bigint, step?: bigint, slices?: number): Dataset {
    return this.sparkSession().range(first, end, step, slices).toDF();
  }

  dropTempTable(name: string): void {
    activeCatalog().dropTempView(name);
  }

  setConf(key: string, value: string): void {
    this.sparkSession().conf.set(key, value);
  }

  getConf(key: string): string | null {
    return this.sparkSession().conf.get(key);
  }
}
