/** The options that every command shares, and the session settings that they stand for. */
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import { checkedAddress } from "../session/interface/secrets.ts";
import type { SessionSettings } from "../session/interface/session.ts";

export interface SessionOptions {
  readonly master?: string;
  readonly seed?: bigint;
  readonly data?: string[];
  readonly init?: string[];
  readonly conf?: [string, string][];
  readonly exactPaths?: boolean;
  readonly remote?: string;
}

function parseMaster(given: string): string {
  // The command prompt of Windows passes single quotes on.
  const text = given.replace(/^'(.*)'$/, "$1");
  if (/^local(?:\[(?:\*|[1-9]\d*)(?:\s*,\s*\d+)?\])?$/.test(text)) return text;
  throw new InvalidArgumentError("Use local, local[N] or local[*]; for a cluster, use --remote.");
}

function parseSeed(text: string): bigint {
  if (/^-?\d+$/.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text)) return BigInt(text);
  throw new InvalidArgumentError("A seed is a whole number that fits a Long.");
}

function addFolder(folder: string, earlier: string[] = []): string[] {
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [...earlier, resolve(folder)];
  throw new InvalidArgumentError("There is no such folder.");
}

function addFile(file: string, earlier: string[] = []): string[] {
  if (statSync(file, { throwIfNoEntry: false })?.isFile()) return [...earlier, resolve(file)];
  throw new InvalidArgumentError("There is no such file.");
}

function addSetting(text: string, earlier: [string, string][] = []): [string, string][] {
  const equals = text.indexOf("=");
  if (equals > 0) return [...earlier, [text.slice(0, equals), text.slice(equals + 1)]];
  throw new InvalidArgumentError("Write it as key=value.");
}

export function addSessionOptions(command: Command): void {
  command
    .option("--master <local[N]>", "partition data as Spark would with N cores (default: local[*])", parseMaster)
    .option("--seed <n>", "the seed of every unseeded randomSplit, sample and rand", parseSeed)
    .option("--data <dir>", "another folder in which to look for data files (repeatable)", addFolder)
    .option("-i, --init <file>", "run this file first (repeatable)", addFile)
    .option("--conf <key=value>", "a Spark setting (repeatable)", addSetting)
    .option("--remote <sc://host:port>", "run DataFrames and fits on a Spark Connect server (default: $SPARK_REMOTE)")
    .option("--exact-paths", "never look elsewhere for a data file that is missing");
}

/** Not one of commander's parsers, whose complaint would repeat the token. */
export function remoteOf({ remote, conf = [] }: SessionOptions): string | undefined {
  const given = remote ?? new Map(conf).get("spark.remote");
  return given === undefined ? undefined : checkedAddress(given);
}

export function settingsFrom(options: SessionOptions, scriptArguments: string[]): SessionSettings {
  return {
    master: options.master ?? "local[*]",
    seed: options.seed,
    dataFolders: options.data ?? [],
    exactPaths: options.exactPaths,
    scriptArguments,
    remote: remoteOf(options) ?? (process.env.SPARK_REMOTE ? checkedAddress(process.env.SPARK_REMOTE) : undefined),
    conf: options.conf?.filter(([key]) => key !== "spark.remote"),
    startFiles: options.init,
  };
}

/** The options as arguments again, for a kernelspec to carry. Any user can read arguments, so a server's address is not among them. */
export function sessionFlags({ master, seed, data = [], init = [], conf = [], exactPaths }: SessionOptions): string[] {
  return [
    ...(master === undefined ? [] : [`--master=${master}`]),
    ...(seed === undefined ? [] : [`--seed=${seed}`]),
    ...data.map((folder) => `--data=${folder}`),
    ...init.map((file) => `--init=${file}`),
    ...conf.filter(([key]) => key !== "spark.remote").map(([key, value]) => `--conf=${key}=${value}`),
    ...(exactPaths ? ["--exact-paths"] : []),
  ];
}
