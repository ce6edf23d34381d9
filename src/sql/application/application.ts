/** The running Spark application: the settings that decide how data is cut. There is one at a time, as in a JVM. */

import { platform } from "../../platform/platform.ts";
import { IllegalArgumentException, notSupported } from "../../scala/runtime/exceptions.ts";
import { host } from "../../scala/runtime/host.ts";
import { systemZone } from "../../scala/time/zone.ts";
import { SparkException } from "../errors/exceptions.ts";
import type { Connection } from "./connection.ts";
import { defaultSetting, FIXED_SETTINGS, readSetting, type SettingName, type SettingValue } from "./settings.ts";

/** The release whose behaviour Kindling follows. */
export const SPARK_VERSION = "3.5.10";

export const TIME_ZONE = "spark.sql.session.timeZone";

/** Holds a connection string, and so perhaps a token: it is never listed among the settings. */
export const REMOTE = "spark.remote";

/** A server runs the plans in any mode, but their names are still resolved here. */
export function requireSupportedSetting(key: string, text: string, isRemote = false): void {
  if (isRemote && key !== "spark.sql.caseSensitive") return;
  if (FIXED_SETTINGS.has(key) && text.toLowerCase() !== FIXED_SETTINGS.get(key))
    throw notSupported(`Setting ${key} to ${text}`);
}

export const startingSettings = (): [string, string][] => [
  ["spark.master", host.settings.master],
  ["spark.app.name", "Spark shell"],
  ...(host.settings.conf ?? []),
];

function coresOf(master: string): number {
  const local = /^local(?:\[(\d+|\*)(?:\s*,\s*\d+)?\])?$/.exec(master);
  if (local && local[1] !== "0") return local[1] === "*" ? platform().system.cores() : Number(local[1] ?? 1);
  if (!/^(yarn|(spark|mesos|k8s):\/\/)/.test(master))
    throw new SparkException(`"${master}" names no master`).$withHint('Try "local[*]" or "local[2]".');
  host.note(`the master ${master} is a cluster; running on this machine instead`);
  return platform().system.cores();
}

export class Application {
  /** The settings that it started with. */
  readonly conf: ReadonlyMap<string, string>;
  /** The settings of its SQL session, which may change. */
  readonly sqlConf: Map<string, string>;
  readonly parallelism: number;
  readonly startTime = platform().clock.now();
  /** The connection string, and the Spark behind it, if that runs the plans. */
  readonly remote?: string;
  readonly server?: Connection;
  stopped = false;

  constructor(settings: Iterable<[string, string]>) {
    const conf = new Map([...startingSettings(), ...settings]);
    this.remote = conf.get(REMOTE) ?? host.settings.remote;
    conf.delete(REMOTE);
    for (const [key, text] of host.settings.conf ?? []) requireSupportedSetting(key, text, this.remote !== undefined);
    this.conf = conf;
    this.sqlConf = new Map(this.conf);
    const cores = coresOf(this.conf.get("spark.master") as string);
    this.parallelism = Number(this.conf.get("spark.default.parallelism") ?? cores);
    if (!Number.isInteger(this.parallelism) || this.parallelism < 1)
      throw new IllegalArgumentException("spark.default.parallelism must be a positive whole number");
    if (this.remote !== undefined) this.server = host.connect(this.remote, this) as Connection;
  }

  stop(): void {
    this.stopped = true;
    this.server?.close();
  }

  setting(key: string): string | undefined {
    return this.sqlConf.get(key) ?? (key === TIME_ZONE ? systemZone.id : defaultSetting(key));
  }

  /** A setting of the table in `settings.ts`, in its own type. */
  value<Name extends SettingName>(name: Name): SettingValue<Name> {
    return readSetting(name, this.setting(name));
  }
}

let latest: Application | undefined;

/** The latest application, stopped or not: a stop frees nothing here, so local frames go on working after it. */
export function application(): Application {
  latest ??= new Application([]);
  return latest;
}

export function startApplication(settings: Iterable<[string, string]>): Application {
  const started = new Application(settings);
  latest?.stop();
  latest = started;
  return started;
}
