/** A session on a Spark Connect server: the second executor of the plans. */

import type { MlServer, RemoteMl } from "../ml/api/remote.ts";
import { IllegalArgumentException } from "../scala/runtime/exceptions.ts";
import { Throwable } from "../scala/runtime/throwable.ts";
import type { Catalog } from "../sql/api/catalog.ts";
import type { Derivation, Destination, Server } from "../sql/api/server.ts";
import type { DataFrameWriter } from "../sql/api/writer.ts";
import type { Application } from "../sql/application/application.ts";
import { StorageLevel } from "../sql/application/storage-level.ts";
import type { Batch } from "../sql/columns/batch.ts";
import type { Expression } from "../sql/expressions/expression.ts";
import type { Plan, PlanOf } from "../sql/plan/written.ts";
import { executionOf } from "../sql/query/query-execution.ts";
import type { StructType } from "../sql/types/struct-type.ts";
import { catalogOn } from "./client/catalog.ts";
import { Client } from "./client/client.ts";
import { Paths } from "./client/paths.ts";
import { rowsFromServer } from "./client/rows.ts";
import { Settings } from "./client/settings.ts";
import { type ColumnScope, columnMessage, expressionMessage } from "./plans/expressions.ts";
import { relationMessage, requireSendable } from "./plans/relations.ts";
import { type Address, parseAddress } from "./protocol/address.ts";
import { typeMessage, typeOf } from "./protocol/data-types.ts";
import type { AnalyzeResponse, ExecuteResponse, Message } from "./protocol/messages.ts";

type Served = PlanOf<"served">;

/** With no schema given, the server would go through these files to find one on every action. */
const INFERRING_FORMATS = ["csv", "json", "libsvm"];

const NO_COLUMNS: ColumnScope = { reference: ({ name }) => columnMessage([name]), expanded: (one) => [one] };

export class ConnectServer implements MlServer {
  readonly client: Client;
  readonly target: string;
  readonly catalog: Catalog;
  readonly settings: Settings;
  readonly paths: Paths;
  private learning?: RemoteMl;

  constructor(address: Address, application: Application) {
    this.client = new Client(address, () => this.settings.sendAll());
    this.target = address.target;
    this.catalog = catalogOn(this.client);
    this.settings = new Settings(this.client, application);
    this.paths = new Paths(this.client);
  }

  /** A node that only the server can analyse, which it does now. */
  served(label: string, request: (inputs: readonly Message[]) => Message, details: Partial<Served> = {}): Served {
    const { children = [] } = details;
    const schema = details.schema ?? this.schemaOf(request(children.map(relationMessage)));
    return { ...details, kind: "served", label, server: this, request: request as Served["request"], children, schema };
  }

  rows(plan: Plan, isAsked: boolean): Iterable<Batch> {
    if (plan.kind === "local" || plan.kind === "partitioned") return [executionOf(plan).collect()];
    return rowsFromServer(this.client, plan, isAsked);
  }

  check(plan: Plan): void {
    requireSendable(plan);
  }

  ml(): RemoteMl {
    this.learning ??= new (require("./ml/connect-ml.ts") as typeof import("./ml/connect-ml.ts")).ConnectMl(this);
    return this.learning;
  }

  version(): string {
    return this.client.version.text;
  }

  read({ format, paths: written, options: settings, schema: given }: PlanOf<"read">): Plan {
    const options = Object.fromEntries(settings);
    if (options.basepath) options.basepath = this.paths.toRead(options.basepath);
    const paths = written.map((path) => this.paths.toRead(path));
    const reading = (schema?: StructType): Message => ({
      read: { dataSource: { format, paths, options, schema: schema?.json() } },
    });
    try {
      const schema = this.schemaOf(reading(given));
      const message = reading(INFERRING_FORMATS.includes(format.toLowerCase()) ? schema : given);
      return this.served(`${format} ${written.join(", ")}`, () => message, { schema });
    } catch (error) {
      if (!(error instanceof Throwable && error.getMessage()?.includes("PATH_NOT_FOUND"))) throw error;
      throw error.$withHint(this.paths.missingHint(written));
    }
  }

  sql(query: string, parameters: ReadonlyMap<string, Expression>): Plan {
    const values = [...parameters].map(([name, value]): [string, Message] => [
      name,
      expressionMessage(value, NO_COLUMNS),
    ]);
    const sql = parameters.has("0")
      ? { query, posArguments: values.map(([, value]) => value) }
      : { query, namedArguments: Object.fromEntries(values) };
    // Spark 3.5 reads only the bare text.
    const sqlCommand = { input: { sql }, sql: this.client.version.isBefore4 ? query : undefined };
    const run = (): ExecuteResponse[] => this.client.command({ sqlCommand });
    const responses = /\b(?:re)?set\b/i.test(query) ? this.settings.keepingChanges(run) : run();
    const result = responses.find((response) => response.sqlCommandResult)?.sqlCommandResult?.relation ?? { sql };
    return this.served("SQL", () => result, { isDigest: "localRelation" in result });
  }

  table(name: string): Plan {
    return this.served(name, () => ({ read: { namedTable: { unparsedIdentifier: name } } }));
  }

  derive(plan: Plan, derivation: Derivation): Plan {
    const over = (request: (input: Message) => Message, isDigest = true): Plan =>
      this.served(derivation.kind, ([input]) => request(input), { children: [plan], isDigest });
    switch (derivation.kind) {
      case "tail":
        return over((input) => ({ tail: { input, limit: derivation.count } }));
      case "frequentItems":
        return over((input) => ({ freqItems: { input, cols: derivation.names, support: derivation.support } }));
      case "quantiles": {
        const { names: cols, shares: probabilities, error: relativeError } = derivation;
        return over((input) => ({ approxQuantile: { input, cols, probabilities, relativeError } }));
      }
      case "parse": {
        const { settings, givenSchema } = derivation.reader;
        const format = `PARSE_FORMAT_${derivation.format.toUpperCase()}`;
        const [options, schema] = [Object.fromEntries(settings), givenSchema && typeMessage(givenSchema)];
        return over((input) => ({ parse: { input, format, options, schema } }), false);
      }
      case "checkpoint": {
        const checkpointCommand = { relation: relationMessage(plan), local: true, eager: derivation.eager };
        const answer = this.client.command({ checkpointCommand }).find((response) => response.checkpointCommandResult);
        return this.served("checkpoint", () => ({ cachedRemoteRelation: answer?.checkpointCommandResult?.relation }));
      }
    }
  }

  createView(plan: Plan, name: string, isGlobal: boolean, replace: boolean): void {
    this.client.command({ createDataframeView: { input: relationMessage(plan), name, isGlobal, replace } });
  }

  write({ dataset, source, settings, saveMode, partitionColumns }: DataFrameWriter, destination: Destination): void {
    const options = Object.fromEntries(settings);
    if (options.path) options.path = this.paths.toWrite(options.path);
    const method = (inserts: boolean): string => `TABLE_SAVE_METHOD_${inserts ? "INSERT_INTO" : "SAVE_AS_TABLE"}`;
    const place =
      "table" in destination
        ? { table: { tableName: destination.table, saveMethod: method(destination.inserts) } }
        : { path: destination.path && this.paths.toWrite(destination.path) };
    const mode = `SAVE_MODE${saveMode.replace(/[A-Z]/g, "_$&").toUpperCase()}`;
    const input = relationMessage(dataset.plan);
    this.client.command({
      writeOperation: { input, source, options, mode, partitioningColumns: partitionColumns, ...place },
    });
  }

  persist(plan: Plan, level?: StorageLevel): void {
    this.analyze({ persist: { relation: relationMessage(plan), storageLevel: level && { ...level } } });
  }

  unpersist(plan: Plan): void {
    this.analyze({ unpersist: { relation: relationMessage(plan) } });
  }

  storageLevel(plan: Plan): StorageLevel {
    const level = this.analyze({ getStorageLevel: { relation: relationMessage(plan) } }).getStorageLevel?.storageLevel;
    const {
      useDisk = false,
      useMemory = false,
      useOffHeap = false,
      deserialized = false,
      replication = 1,
    } = level ?? {};
    const found = new StorageLevel(useDisk, useMemory, useOffHeap, deserialized, replication);
    return Object.values(StorageLevel).find((known) => String(known) === String(found)) ?? found;
  }

  explain(plan: Plan, mode: string): string {
    const explain = { plan: { root: relationMessage(plan) }, explainMode: `EXPLAIN_MODE_${mode.toUpperCase()}` };
    return this.analyze({ explain }).explain?.explainString ?? "";
  }

  inputFiles(plan: Plan): string[] {
    return this.analyze({ inputFiles: { plan: { root: relationMessage(plan) } } }).inputFiles?.files ?? [];
  }

  close(): void {
    this.client.close();
  }

  private schemaOf(root: Message): StructType {
    return typeOf(this.analyze({ schema: { plan: { root } } }).schema?.schema ?? {}) as StructType;
  }

  private analyze(request: Message): AnalyzeResponse {
    return this.client.call("AnalyzePlan", request);
  }
}

/** Nothing is sent until the session is first used. */
export function connect(text: string, application: Application): Server {
  let address: Address;
  try {
    address = parseAddress(text);
  } catch (error) {
    throw new IllegalArgumentException((error as Error).message);
  }
  return new ConnectServer(address, application);
}
