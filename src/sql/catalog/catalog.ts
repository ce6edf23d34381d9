/** The session's databases, tables and views. As without Hive, the names last only as long as the application. */

import { join, resolve } from "../../platform/paths.ts";
import { platform } from "../../platform/platform.ts";
import { withoutFileScheme } from "../../scala/io/locate.ts";
import { withCleanup } from "../../scala/runtime/rollback.ts";
import { analyse } from "../analysis/analyse.ts";
import { type Application, application } from "../application/application.ts";
import { StorageLevel } from "../application/storage-level.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { writing } from "../io/common/safe-write.ts";
import type { Plan } from "../plan/written.ts";
import { cacheEntries } from "../query/cached-plans.ts";
import { cacheLevelOf, cacheRows, uncacheAll, uncacheRows } from "../query/caching.ts";
import type { StructType } from "../types/struct-type.ts";
import * as errors from "./errors.ts";

type Name = readonly string[];

export const CATALOG_NAME = "spark_catalog";
export const GLOBAL_DATABASE = "global_temp";

interface Named {
  readonly name: string;
  /** Absent for a temporary view. */
  readonly database?: string;
  readonly comment?: string;
  /** The plan that was cached under this name. A view in SQL would give another each time. */
  cached?: Plan;
}

export interface View extends Named {
  readonly kind: "view";
  /** The name as it was written. */
  readonly spelling: string;
  plan(): Plan;
}

export interface Table extends Named {
  readonly kind: "table";
  readonly format: string;
  readonly options: ReadonlyMap<string, string>;
  /** The partition columns come last. */
  readonly schema: StructType;
  readonly partitionBy: readonly string[];
  readonly path: string;
  /** Whether the catalog made its folder, and so deletes it with the table. */
  readonly managed: boolean;
}

export type Entry = View | Table;

export interface Database {
  readonly name: string;
  readonly comment: string;
  readonly path: string;
  readonly entries: Map<string, Entry>;
}

/** What each session has to itself. */
export interface SessionState {
  readonly temporary: Map<string, Entry>;
  currentDatabase: string;
}

const byName = <T extends { name: string }>(items: Iterable<T>): T[] =>
  [...items].sort((a, b) => (a.name < b.name ? -1 : 1));

/** These names become folders. */
function checkedName(name: string): string {
  if (/^\w+$/.test(name)) return name.toLowerCase();
  throw new AnalysisException(`\`${name}\` cannot name a table or a database: use letters, digits and _`);
}

function planOfEntry(entry: Entry): Plan {
  if (entry.kind === "view") return entry.plan();
  const { format, path, options, schema, database, name } = entry;
  return { kind: "read", format, paths: [path], options, schema, tableName: `${CATALOG_NAME}.${database}.${name}` };
}

/** Undefined where what it reads is gone. */
function currentPlanOf(entry: Entry): Plan | undefined {
  try {
    const plan = entry.cached ?? planOfEntry(entry);
    analyse(plan);
    return plan;
  } catch (error) {
    if (error instanceof AnalysisException) return undefined;
    throw error;
  }
}

export class SessionCatalog {
  currentDatabase = "default";
  private temporary = new Map<string, Entry>();
  private readonly global = new Map<string, Entry>();
  private readonly stored = new Map<string, Database>();
  /** The views whose definitions are being read, by which a view that names itself is caught. */
  private opening: readonly Entry[] = [];

  constructor(private readonly warehouse: string) {
    this.stored.set("default", { name: "default", comment: "default database", path: warehouse, entries: new Map() });
  }

  databases(): Database[] {
    return byName(this.stored.values());
  }

  hasDatabase(name: string): boolean {
    return this.stored.has(name.toLowerCase());
  }

  database(name = this.currentDatabase): Database {
    const found = this.stored.get(name.toLowerCase());
    if (found) return found;
    throw new errors.NoSuchDatabaseException(
      `There is no database named \`${name}\`. The databases are: ${[...this.stored.keys()].join(", ")}`,
    );
  }

  createDatabase(
    given: string,
    { ifAbsent, comment = "", path }: { ifAbsent: boolean; comment?: string; path?: string },
  ): void {
    const name = checkedName(given);
    if (name === GLOBAL_DATABASE) throw new AnalysisException(`The name ${name} is kept for global views`);
    if (!this.stored.has(name))
      this.stored.set(name, {
        name,
        comment,
        path: resolve(path ?? join(this.warehouse, `${name}.db`)),
        entries: new Map(),
      });
    else if (!ifAbsent) throw new errors.NamespaceAlreadyExistsException(`The database \`${name}\` already exists`);
  }

  dropDatabase(given: string, { ifPresent, cascade }: { ifPresent: boolean; cascade: boolean }): void {
    if (ifPresent && !this.hasDatabase(given)) return;
    const { name, entries, path } = this.database(given);
    if (name === "default") throw new AnalysisException("The default database cannot be dropped");
    if (entries.size > 0 && !cascade)
      throw new AnalysisException(`The database \`${name}\` is not empty`).$withHint(
        "Add CASCADE to drop its tables too.",
      );
    for (const entry of entries.values()) this.remove(entry);
    this.stored.delete(name);
    try {
      platform().files.remove(path);
    } catch {
      // The folder was never made, or it holds files that are not the catalog's.
    }
  }

  use(name: string): void {
    if (!this.hasDatabase(name)) throw new errors.NoSuchNamespaceException(`There is no database named \`${name}\``);
    this.currentDatabase = name.toLowerCase();
  }

  /** Looks names up as if this database were the current one. */
  within<T>(database: string, work: () => T): T {
    const current = this.currentDatabase;
    this.currentDatabase = database;
    return withCleanup(work, () => {
      this.currentDatabase = current;
    });
  }

  /** Works with another session's temporary views and current database. */
  as<T>(session: SessionState, work: () => T): T {
    const { temporary, currentDatabase } = this;
    Object.assign(this, session);
    return withCleanup(work, () => {
      session.currentDatabase = this.currentDatabase;
      Object.assign(this, { temporary, currentDatabase });
    });
  }

  /** Where a table or a lasting view of this name belongs. */
  placeOf(name: Name): { name: string; database: Database } {
    return { name: checkedName(name[name.length - 1]), database: this.database(this.databaseIn(name)) };
  }

  findLasting(name: Name): Entry | undefined {
    const database = this.databaseIn(name);
    const entries = database === GLOBAL_DATABASE ? this.global : this.stored.get(database)?.entries;
    return entries?.get(name[name.length - 1].toLowerCase());
  }

  find(name: Name): Entry | undefined {
    return (name.length === 1 ? this.temporary.get(name[0].toLowerCase()) : undefined) ?? this.findLasting(name);
  }

  require(name: Name): Entry {
    const entry = this.find(name);
    if (entry) return entry;
    const text = name.join(".");
    const known = [...this.temporary.keys(), ...(this.stored.get(this.currentDatabase)?.entries.keys() ?? [])];
    const error = new AnalysisException(
      `There is no table or view named \`${text}\`. There are: ${known.join(", ") || "none"}`,
    );
    throw error.$withHint(
      this.global.has(text.toLowerCase())
        ? `A global view is named ${GLOBAL_DATABASE}.${text}.`
        : `A DataFrame gets a name in SQL through createOrReplaceTempView("${text}").`,
    );
  }

  /** A database's tables and views, and then the temporary views. */
  list(database = this.currentDatabase): Entry[] {
    const entries = database.toLowerCase() === GLOBAL_DATABASE ? this.global : this.database(database).entries;
    return [...byName(entries.values()), ...byName(this.temporary.values())];
  }

  plan(name: Name): Plan {
    const entry = this.require(name);
    const { opening } = this;
    if (opening.includes(entry))
      throw new AnalysisException(`The view \`${entry.name}\` is defined in terms of itself`);
    this.opening = [...opening, entry];
    return withCleanup(
      (): Plan => ({
        kind: "table",
        name: entry.name,
        definition: entry.cached ?? planOfEntry(entry),
        isView: entry.kind === "view",
      }),
      () => {
        this.opening = opening;
      },
    );
  }

  createView(
    given: Name,
    plan: View["plan"],
    lifetime: "lasting" | "temporary" | "global",
    replace: boolean,
    comment?: string,
  ): void {
    if (lifetime !== "lasting" && given.length > 1)
      throw new AnalysisException(`A temporary view belongs to no database, so it cannot be named ${given.join(".")}`);
    const place = lifetime === "lasting" ? this.placeOf(given) : undefined;
    const database = lifetime === "global" ? GLOBAL_DATABASE : place?.database.name;
    const view: View = {
      kind: "view",
      name: place?.name ?? given[0].toLowerCase(),
      spelling: given[0],
      database,
      plan,
      comment,
    };
    const entries = this.entriesOf(view);
    const old = entries.get(view.name);
    if (old && (!replace || old.kind === "table")) {
      const Taken = place ? errors.TableAlreadyExistsException : errors.TempTableAlreadyExistsException;
      throw new Taken(`The ${old.kind} \`${view.name}\` already exists`).$withHint(
        "createOrReplaceTempView and CREATE OR REPLACE replace a view.",
      );
    }
    entries.set(view.name, view);
    try {
      analyse(this.plan(database ? [database, view.name] : [view.name]));
    } catch (error) {
      if (old) entries.set(view.name, old);
      else entries.delete(view.name);
      throw error;
    }
  }

  addTable(table: Table): void {
    if (table.managed) writing(table.path, () => platform().files.makeFolders(table.path));
    this.entriesOf(table).set(table.name, table);
  }

  drop(name: Name, kind: Entry["kind"], ifPresent: boolean): void {
    const entry = this.find(name);
    if (!entry && ifPresent) return;
    if (!entry)
      throw new errors.NoSuchTableException(`There is no ${kind} named \`${name.join(".")}\``).$withHint(
        "Add IF EXISTS.",
      );
    const isTemporary = entry.database === undefined || entry.database === GLOBAL_DATABASE;
    if (entry.kind !== kind && !isTemporary)
      throw new AnalysisException(`\`${entry.name}\` is a ${entry.kind}: use DROP ${entry.kind.toUpperCase()}`);
    this.remove(entry);
  }

  dropTemporary(name: string, global: boolean): boolean {
    const entry = (global ? this.global : this.temporary).get(name.toLowerCase());
    if (entry) this.remove(entry);
    return entry !== undefined;
  }

  cache(name: Name): void {
    const entry = this.require(name);
    entry.cached ??= planOfEntry(entry);
    cacheRows(entry.cached, StorageLevel.MEMORY_AND_DISK, entry.name);
  }

  uncache(entry: Entry): void {
    const plan = cacheEntries().size > 0 ? currentPlanOf(entry) : undefined;
    if (plan) uncacheRows(plan);
    entry.cached = undefined;
  }

  isCached(entry: Entry): boolean {
    const plan = currentPlanOf(entry);
    return plan !== undefined && cacheLevelOf(plan) !== undefined;
  }

  clearCache(): void {
    uncacheAll();
    for (const entry of this.everything()) this.uncache(entry);
  }

  /** After a table's files have changed: whatever is cached may have read them, and is read anew. */
  refresh(): void {
    const named = this.everything().filter((entry) => entry.cached);
    const cached = named.filter((entry) => this.isCached(entry));
    for (const entry of named) this.uncache(entry);
    for (const { database, name } of cached) this.cache(database ? [database, name] : [name]);
  }

  private everything(): Entry[] {
    const maps = [this.temporary, this.global, ...this.databases().map(({ entries }) => entries)];
    return maps.flatMap((entries) => [...entries.values()]);
  }

  private remove(entry: Entry): void {
    this.uncache(entry);
    this.entriesOf(entry).delete(entry.name);
    if (entry.kind === "table" && entry.managed) writing(entry.path, () => platform().files.removeTree(entry.path));
  }

  private entriesOf({ database }: Entry): Map<string, Entry> {
    if (database === undefined) return this.temporary;
    return database === GLOBAL_DATABASE ? this.global : this.database(database).entries;
  }

  private databaseIn(name: Name): string {
    const parts = name.length === 3 && name[0].toLowerCase() === CATALOG_NAME ? name.slice(1) : name;
    return parts.slice(0, -1).join(".").toLowerCase() || this.currentDatabase;
  }
}

const catalogs = new WeakMap<Application, SessionCatalog>();

export function catalog(): SessionCatalog {
  const warehouse = application().setting("spark.sql.warehouse.dir") ?? "spark-warehouse";
  const found = catalogs.get(application()) ?? new SessionCatalog(resolve(withoutFileScheme(warehouse)));
  catalogs.set(application(), found);
  return found;
}
