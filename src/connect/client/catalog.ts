/** `spark.catalog` on a server: each method is one request, whose answer is rows. */
import { Catalog, Column, Database, listings, Table } from "../../sql/api/catalog.ts";
import type { Cell } from "../../sql/columns/column.ts";
import type { Message } from "../protocol/messages.ts";
import type { Client } from "./client.ts";
import { fetchBatches } from "./rows.ts";

export function catalogOn(client: Client): Catalog {
  function ask(request: keyof Catalog, fields: Message = {}): Cell[][] {
    return [...fetchBatches(client, { catalog: { [request]: fields } })].flatMap(([batch, schema]) =>
      Array.from({ length: batch.length }, (_, row) => schema.fields.map((_, i) => batch.column(i).get(row))),
    );
  }
  const value = <T>(request: keyof Catalog, fields?: Message): T => ask(request, fields)[0][0] as T;
  const records = <T>(Record: new (...cells: never[]) => T, request: keyof Catalog, fields?: Message): T[] =>
    ask(request, fields).map((cells) => new Record(...(cells as never[])));
  const table = (first: string, second?: string): Message =>
    second === undefined ? { tableName: first } : { dbName: first, tableName: second };
  const methods: Catalog = {
    currentDatabase: () => value("currentDatabase"),
    setCurrentDatabase: (dbName) => void ask("setCurrentDatabase", { dbName }),
    currentCatalog: () => value("currentCatalog"),
    listDatabases: () => listings.databases(records(Database, "listDatabases")),
    listTables: (dbName) => listings.tables(records(Table, "listTables", { dbName })),
    listColumns: (...name) => listings.columns(records(Column, "listColumns", table(...name))),
    getDatabase: (dbName) => records(Database, "getDatabase", { dbName })[0],
    getTable: (...name) => records(Table, "getTable", table(...name))[0],
    databaseExists: (dbName) => value("databaseExists", { dbName }),
    tableExists: (...name) => value("tableExists", table(...name)),
    functionExists: (functionName) => value("functionExists", { functionName }),
    dropTempView: (viewName) => value("dropTempView", { viewName }),
    dropGlobalTempView: (viewName) => value("dropGlobalTempView", { viewName }),
    cacheTable: (name) => void ask("cacheTable", table(name)),
    uncacheTable: (name) => void ask("uncacheTable", table(name)),
    isCached: (name) => value("isCached", table(name)),
    clearCache: () => void ask("clearCache"),
    refreshTable: (name) => void ask("refreshTable", table(name)),
  };
  return Object.assign(new Catalog(), methods);
}
