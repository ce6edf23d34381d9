/** SparkSession and its builder. */

import { platform } from "../../platform/platform.ts";
import { type Option, optionOf } from "../../scala/core/option.ts";
import { host } from "../../scala/runtime/host.ts";
import { doubleToString } from "../../scala/runtime/number-text.ts";
import { RuntimeType } from "../../scala/runtime/runtime-type.ts";
import { toText } from "../../scala/runtime/text.ts";
import { type Application, application, REMOTE, SPARK_VERSION, startApplication } from "../application/application.ts";
import { RuntimeConfig } from "../catalog/runtime-config.ts";
import { Batch } from "../columns/batch.ts";
import { StructType } from "../types/struct-type.ts";
import { Dataset, dataFrame } from "./dataset.ts";
import { Encoder } from "./encoder.ts";
import { localDataset, SQLImplicits } from "./implicits.ts";
import { DataFrameReader } from "./reader.ts";

const sessions = new WeakMap<Application, SparkSession>();

export class SparkSession {
  readonly implicits = new SQLImplicits();
  readonly conf: RuntimeConfig;

  constructor(readonly application: Application) {
    this.conf = new RuntimeConfig(application);
  }

  static builder(): Builder {
    return new Builder();
  }

  static active(): SparkSession {
    const session = sessions.get(application()) ?? new SparkSession(application());
    sessions.set(session.application, session);
    return session;
  }

  static getActiveSession(): Option<SparkSession> {
    return optionOf(application().stopped ? null : SparkSession.active());
  }

  version(): string {
    return this.application.server?.version() ?? SPARK_VERSION;
  }

  read(): DataFrameReader {
    return new DataFrameReader();
  }

  range(first: bigint, end?: bigint, step = 1n, slices?: number): Dataset {
    const bounds = end === undefined ? { start: 0n, end: first } : { start: first, end };
    const { server, parallelism } = application();
    return new Dataset(
      { kind: "range", ...bounds, step, slices: server ? slices : (slices ?? parallelism) },
      Encoder.of(new RuntimeType("java.lang.Long")),
    );
  }

  emptyDataFrame(): Dataset {
    return dataFrame({ kind: "local", schema: new StructType(), rows: Batch.of([], 0) });
  }

  emptyDataset(encoder: Encoder): Dataset {
    return localDataset([], encoder);
  }

  createDataFrame(values: Iterable<unknown>, type: RuntimeType): Dataset {
    return localDataset(values, Encoder.of(type)).toDF();
  }

  createDataset(values: Iterable<unknown>, encoder: Encoder): Dataset {
    return localDataset(values, encoder);
  }

  time(work: () => unknown): unknown {
    const start = platform().clock.elapsedMs();
    const result = work();
    host.out(`Time taken: ${Math.floor(platform().clock.elapsedMs() - start)} ms\n`);
    return result;
  }

  stop(): void {
    this.application.stop();
  }
}

export class Builder {
  private readonly settings = new Map<string, string>();

  config(key: string, value: unknown): this {
    this.settings.set(key, toText(value));
    return this;
  }

  configDouble(key: string, value: number): this {
    return this.config(key, doubleToString(value));
  }

  appName(name: string): this {
    return this.config("spark.app.name", name);
  }

  master(master: string): this {
    return this.config("spark.master", master);
  }

  remote(address: string): this {
    return this.config(REMOTE, address);
  }

  /** As in the shell, a running application keeps its master and its name. Only a stop or another server ends it. */
  getOrCreate(): SparkSession {
    const { stopped, remote } = application();
    if (stopped || (this.settings.get(REMOTE) ?? remote) !== remote) startApplication(this.settings);
    const session = SparkSession.active();
    for (const [key, value] of this.settings) if (key !== REMOTE) session.conf.set(key, value);
    return session;
  }
}

export const datasetSession = { sparkSession: (): SparkSession => SparkSession.active() };
