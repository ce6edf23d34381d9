/** SparkContext: the running application as Scala code sees it. */

import { None, type Option } from "../../scala/core/option.ts";
import { requireThat } from "../../scala/runtime/exceptions.ts";
import { host } from "../../scala/runtime/host.ts";
import type { SparkSession } from "../../sql/api/session.ts";
import { Application, application, SPARK_VERSION, startApplication } from "../../sql/application/application.ts";
import { Logger, levelNamed } from "./log4j.ts";
import { SparkConf } from "./spark-conf.ts";

const contexts = new WeakMap<Application, SparkContext>();

export const contextOf = (running: Application): SparkContext => contexts.get(running) ?? new SparkContext(running);

export class SparkContext {
  readonly application: Application;
  private readonly properties = new Map<string, string | null>();

  /** Spark refuses a second context; here it is the running one, and only after `stop` a new one. */
  constructor(source: Application | SparkConf | string = new SparkConf(), appName = "", conf = new SparkConf()) {
    if (source instanceof Application) this.application = source;
    else if (!application().stopped) {
      host.note(
        `a SparkContext is running already, so new SparkContext gives that one (master ${application().conf.get("spark.master")})`,
      );
      this.application = application();
    } else if (source instanceof SparkConf) this.application = startApplication(source.settings);
    else this.application = startApplication([...conf.settings, ["spark.master", source], ["spark.app.name", appName]]);
    contexts.set(this.application, this);
  }

  static getOrCreate(conf?: SparkConf): SparkContext {
    return application().stopped ? new SparkContext(conf) : contextOf(application());
  }

  master(): string {
    return this.getConf().get("spark.master");
  }

  appName(): string {
    return this.getConf().get("spark.app.name");
  }

  applicationId(): string {
    return `local-${this.application.startTime}`;
  }

  version(): string {
    return this.application.server?.version() ?? SPARK_VERSION;
  }

  startTime(): bigint {
    return BigInt(this.application.startTime);
  }

  isLocal(): boolean {
    return this.master().startsWith("local");
  }

  isStopped(): boolean {
    return this.application.stopped;
  }

  defaultParallelism(): number {
    return this.application.parallelism;
  }

  defaultMinPartitions(): number {
    return Math.min(this.defaultParallelism(), 2);
  }

  getConf(): SparkConf {
    const copy = new SparkConf(false);
    for (const [key, value] of this.application.conf) copy.set(key, value);
    return copy;
  }

  setLogLevel(name: string): void {
    const level = levelNamed(name);
    requireThat(
      level !== undefined,
      `${name} is none of the levels ALL, TRACE, DEBUG, INFO, WARN, ERROR, FATAL and OFF`,
    );
    Logger.getRootLogger().setLevel(level);
  }

  deployMode(): string {
    return "client";
  }

  uiWebUrl(): Option<string> {
    return None;
  }

  setLocalProperty(key: string, value: string | null): void {
    this.properties.set(key, value);
  }

  getLocalProperty(key: string): string | null {
    return this.properties.get(key) ?? null;
  }

  setJobDescription(description: string | null): void {
    this.setLocalProperty("spark.job.description", description);
  }

  setJobGroup(id: string | null, description: string | null, interrupts = false): void {
    this.setJobDescription(description);
    this.setLocalProperty("spark.jobGroup.id", id);
    this.setLocalProperty("spark.job.interruptOnCancel", id === null ? null : String(interrupts));
  }

  clearJobGroup(): void {
    this.setJobGroup(null, null);
  }

  stop(): void {
    this.application.stop();
  }
}

export const sessionContext = { sparkContext: (session: SparkSession): SparkContext => contextOf(session.application) };

export const runningContext = { sparkContext: (): SparkContext => contextOf(application()) };
