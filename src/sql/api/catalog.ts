/** `spark.catalog`, and the records that it lists. */

import { RuntimeType } from "../../scala/runtime/runtime-type.ts";
import { columnsOfPlan } from "../analysis/analyse.ts";
import { CATALOG_NAME, catalog, type Entry, GLOBAL_DATABASE, type Database as Stored } from "../catalog/catalog.ts";
import type { Cell } from "../columns/column.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { sameName, schemaOf } from "../expressions/attribute.ts";
import { named } from "../expressions/expression.ts";
import { findFunction } from "../registry/registry.ts";
import { parseSchema } from "../types/parse-type.ts";
import type { Dataset } from "./dataset.ts";
import { Encoder } from "./encoder.ts";
import { localDataset } from "./implicits.ts";

/** The parts of a name that may have a database and backticks. */
export function tableName(text: string, table?: string): readonly string[] {
  if (table !== undefined) return [text, table];
  const name = named(text.trim());
  if (name.kind === "name" && /^(\w+|`[^`]+`)(\.(\w+|`[^`]+`))*$/.test(text.trim())) return name.parts;
  throw new AnalysisException(`"${text}" cannot name a table or a view`).$withHint(
    "Use letters, digits and _, or backticks.",
  );
}

/** Leaves out the fields that are null. */
function recordText(kind: string, fields: Record<string, string | boolean | null>): string {
  const shown = Object.entries(fields).filter(([, value]) => value !== null);
  return `${kind}[${shown.map(([name, value]) => `${name}='${value}'`).join(", ")}]`;
}

export class Database {
  constructor(
    readonly name: string,
    readonly catalog: string,
    readonly description: string,
    readonly locationUri: string,
  ) {}

  toString(): string {
    const { name, catalog, description } = this;
    return recordText("Database", { name, catalog, description, path: this.locationUri });
  }
}

export class Table {
  constructor(
    readonly name: string,
    readonly catalog: string | null,
    readonly namespace: string[],
    readonly description: string | null,
    readonly tableType: string,
    readonly isTemporary: boolean,
  ) {}

  database(): string | null {
    return this.namespace[0] ?? null;
  }

  toString(): string {
    const { name, catalog, description, tableType, isTemporary } = this;
    return recordText("Table", { name, catalog, database: this.database(), description, tableType, isTemporary });
  }
}

export class Column {
  constructor(
    readonly name: string,
    readonly description: string | null,
    readonly dataType: string,
    readonly nullable: boolean,
    readonly isPartition: boolean,
    readonly isBucket: boolean,
  ) {}

  toString(): string {
    const { name, description, dataType, nullable, isPartition, isBucket } = this;
    return recordText("Column", { name, description, dataType, nullable, isPartition, isBucket });
  }
}

/** The records' fields are cells already, and `columns` lists them in the constructor's order. */
function listing<T>(kind: string, Record: new (...cells: never[]) => T, columns: string, records: T[]): Dataset {
  const dataType = parseSchema(columns);
  const toCell = (record: unknown): Cell => dataType.fields.map(({ name }) => (record as Record<string, Cell>)[name]);
  const toValue = (cells: Cell): T => new Record(...(cells as never[]));
  const type = new RuntimeType(`org.apache.spark.sql.catalog.${kind}`);
  return localDataset(records, new Encoder({ dataType, toCell, toValue }, type));
}

export const listings = {
  databases: (records: Database[]): Dataset =>
    listing("Database", Database, "name string, catalog string, description string, locationUri string", records),
  tables: (records: Table[]): Dataset =>
    listing(
      "Table",
      Table,
      "name string, catalog string, namespace array<string>, description string, tableType string, isTemporary boolean not null",
      records,
    ),
  columns: (records: Column[]): Dataset =>
    listing(
      "Column",
      Column,
      "name string, description string, dataType string, nullable boolean not null, isPartition boolean not null, isBucket boolean not null",
      records,
    ),
};

const databaseOf = ({ name, comment, path }: Stored): Database =>
  new Database(name, CATALOG_NAME, comment, `file:${path}`);

function tableOf(entry: Entry): Table {
  const { name, database, comment = null } = entry;
  const namespace = database === undefined ? [] : [database];
  if (database === undefined || database === GLOBAL_DATABASE)
    return new Table(entry.kind === "view" ? entry.spelling : name, null, namespace, comment, "TEMPORARY", true);
  const type = entry.kind === "view" ? "VIEW" : entry.managed ? "MANAGED" : "EXTERNAL";
  return new Table(name, CATALOG_NAME, namespace, comment, type, false);
}

export class Catalog {
  currentDatabase(): string {
    return catalog().currentDatabase;
  }

  setCurrentDatabase(name: string): void {
    catalog().use(name);
  }

  currentCatalog(): string {
    return CATALOG_NAME;
  }

  listDatabases(): Dataset {
    return listings.databases(catalog().databases().map(databaseOf));
  }

  listTables(database?: string): Dataset {
    return listings.tables(catalog().list(database).map(tableOf));
  }

  listColumns(first: string, second?: string): Dataset {
    const entry = catalog().require(tableName(first, second));
    const { fields } = entry.kind === "table" ? entry.schema : schemaOf(columnsOfPlan(entry.plan()));
    const records = fields.map(({ name, metadata, dataType, nullable }) => {
      const isPartition = entry.kind === "table" && entry.partitionBy.some((key) => sameName(key, name));
      const comment = (metadata.entries.comment as string | undefined) ?? null;
      return new Column(name, comment, dataType.simpleString(), nullable || entry.kind === "table", isPartition, false);
    });
    return listings.columns(records);
  }

  getDatabase(name: string): Database {
    return databaseOf(catalog().database(name));
  }

  getTable(first: string, second?: string): Table {
    return tableOf(catalog().require(tableName(first, second)));
  }

  databaseExists(name: string): boolean {
    return catalog().hasDatabase(name);
  }

  tableExists(first: string, second?: string): boolean {
    return catalog().find(tableName(first, second)) !== undefined;
  }

  functionExists(name: string): boolean {
    return findFunction(name) !== undefined;
  }

  dropTempView(name: string): boolean {
    return catalog().dropTemporary(name, false);
  }

  dropGlobalTempView(name: string): boolean {
    return catalog().dropTemporary(name, true);
  }

  cacheTable(name: string): void {
    catalog().cache(tableName(name));
  }

  uncacheTable(name: string): void {
    catalog().uncache(catalog().require(tableName(name)));
  }

  isCached(name: string): boolean {
    return catalog().isCached(catalog().require(tableName(name)));
  }

  clearCache(): void {
    catalog().clearCache();
  }

  refreshTable(name: string): void {
    catalog().require(tableName(name));
    catalog().refresh();
  }
}
