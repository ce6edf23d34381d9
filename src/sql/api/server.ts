/** A real Spark that runs the plans in place of the engine, as this layer sees it. `src/connect` implements it. */

import { UnsupportedOperationException } from "../../scala/runtime/exceptions.ts";
import type { Throwable } from "../../scala/runtime/throwable.ts";
import { application } from "../application/application.ts";
import type { Connection } from "../application/connection.ts";
import type { StorageLevel } from "../application/storage-level.ts";
import type { Expression } from "../expressions/expression.ts";
import type { Plan, PlanOf } from "../plan/written.ts";
import type { RowServer } from "../query/rows.ts";
import type { Catalog } from "./catalog.ts";
import type { DataFrameReader } from "./reader.ts";
import type { DataFrameWriter } from "./writer.ts";

export type Destination = { readonly path?: string } | { readonly table: string; readonly inserts: boolean };

/** What the server can work out of a frame's rows, where the engine would read them all. */
export type Derivation =
  | { readonly kind: "tail"; readonly count: number }
  | { readonly kind: "checkpoint"; readonly eager: boolean }
  | { readonly kind: "parse"; readonly format: "csv" | "json"; readonly reader: DataFrameReader }
  | { readonly kind: "frequentItems"; readonly names: readonly string[]; readonly support: number }
  | {
      readonly kind: "quantiles";
      readonly names: readonly string[];
      readonly shares: number[];
      readonly error: number;
    };

export interface Server extends RowServer {
  readonly catalog: Catalog;
  /** Refuses an analysed node that holds a closure. */
  check(plan: Plan): void;
  read(plan: PlanOf<"read">): Plan;
  /** Runs a command now, and leaves a query for later. */
  sql(text: string, parameters: ReadonlyMap<string, Expression>): Plan;
  table(name: string): Plan;
  derive(plan: Plan, derivation: Derivation): Plan;
  createView(plan: Plan, name: string, isGlobal: boolean, replace: boolean): void;
  write(writer: DataFrameWriter, destination: Destination): void;
  persist(plan: Plan, level?: StorageLevel): void;
  unpersist(plan: Plan): void;
  storageLevel(plan: Plan): StorageLevel;
  explain(plan: Plan, mode: string): string;
  inputFiles(plan: Plan): string[];
}

export const activeServer = (): Server | undefined => application().server as Server | undefined;

export const notRemotely = (what: string, hint: string): Throwable =>
  new UnsupportedOperationException(`${what} is not supported on a remote Spark`).$withHint(hint);

const COLUMNS_INSTEAD =
  "Write it with columns and built-in functions (select, withColumn, when, expr), or collect() a small result and work on the array.";

/** Scala functions are compiled to JavaScript, which the server's JVM cannot run. */
export const cannotTravel = (what: string, hint = COLUMNS_INSTEAD): Throwable =>
  new UnsupportedOperationException(
    `${what} is not supported on a remote Spark: a closure cannot travel to the server`,
  ).$withHint(hint);

/** For an operation that calls a Scala function on the rows. */
export function requireEngine({ server }: { readonly server?: Connection }, what: string, hint?: string): void {
  if (server) throw cannotTravel(what, hint);
}
