/** The settings of the session on the server. Those that the user made are kept here too, for a session after it. */

import { isInstance } from "../../scala/runtime/classes.ts";
import { host } from "../../scala/runtime/host.ts";
import { withRollback } from "../../scala/runtime/rollback.ts";
import { type Application, requireSupportedSetting, TIME_ZONE } from "../../sql/application/application.ts";
import type { ServerSettings } from "../../sql/application/connection.ts";
import type { ConfigResponse, Message } from "../protocol/messages.ts";
import type { Client } from "./client.ts";

/** They describe the application, which on a server is running already. */
const LOCAL_KEYS = ["spark.master", "spark.app.name"];
/** Spark 4 turns ANSI mode on, which most course code was not written for. Times print in this machine's zone. */
const OWN_DEFAULTS = ["spark.sql.ansi.enabled", TIME_ZONE];
/** The server may need a round for each step of a plan, and allows a hundred unless told otherwise. */
const ANALYSIS_ROUNDS = ["spark.sql.analyzer.maxIterations", "2000"] as const;

export class Settings implements ServerSettings {
  constructor(
    private readonly client: Client,
    private readonly application: Application,
  ) {}

  sendAll(): void {
    this.send(this.wanted());
  }

  /** Runs SQL that may SET or RESET. The server alone parses it, so its settings are compared before and after. */
  keepingChanges<T>(run: () => T): T {
    const { conf, sqlConf } = this.application;
    const before = new Map(this.getAll());
    const result = run();
    const after = new Map(this.getAll());
    const removed = [...before.keys()].filter((key) => !after.has(key));
    // As locally, RESET goes back to what the session started with.
    for (const key of removed) {
      const first = conf.get(key);
      if (first === undefined) sqlConf.delete(key);
      else sqlConf.set(key, first);
    }
    this.send(this.wanted().filter(([key]) => removed.includes(key)));
    for (const [key, value] of after) {
      if (value === before.get(key) || LOCAL_KEYS.includes(key)) continue;
      withRollback(
        () => requireSupportedSetting(key, value, true),
        () => (before.has(key) ? this.set(key, before.get(key) as string) : this.unset(key)),
      );
      sqlConf.set(key, value);
    }
    return result;
  }

  get(key: string): string | undefined {
    return LOCAL_KEYS.includes(key)
      ? this.application.setting(key)
      : this.ask({ getOption: { keys: [key] } }).pairs[0]?.value;
  }

  getAll(): [string, string][] {
    return this.ask({ getAll: {} }).pairs.map(({ key, value = "" }) => [key, value]);
  }

  set(key: string, value: string): void {
    if (!LOCAL_KEYS.includes(key)) this.ask({ set: { pairs: [{ key, value }] } });
  }

  unset(key: string): void {
    this.ask({ unset: { keys: [key] } });
    if (OWN_DEFAULTS.includes(key)) this.set(key, this.application.setting(key) as string);
  }

  private wanted(): [key: string, value: string | undefined][] {
    const settings = new Map([
      ANALYSIS_ROUNDS,
      ...OWN_DEFAULTS.map((key) => [key, this.application.setting(key)] as const),
      ...this.application.sqlConf,
    ]);
    return [...settings].filter(([key]) => !LOCAL_KEYS.includes(key));
  }

  /** A setting that a running server cannot take gets a note, and the others hold. */
  private send(settings: readonly [key: string, value: string | undefined][]): void {
    const pairs = settings.map(([key, value]) => ({ key, value }));
    // Spark 3.5 does not know `silent`, and stops at the first that it refuses.
    for (const group of this.client.version.isBefore4 ? pairs.map((pair) => [pair]) : [pairs])
      try {
        for (const warning of this.ask({ set: { pairs: group, silent: true } }).warnings)
          host.note(warning.split("\n")[0]);
      } catch (error) {
        if (!isInstance(error, "org.apache.spark.sql.AnalysisException")) throw error;
        host.note(`the server does not let a session set ${group.map(({ key }) => key).join(", ")}`);
      }
  }

  private ask(operation: Message): ConfigResponse {
    return this.client.call("Config", { operation });
  }
}
