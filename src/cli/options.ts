/** The options that every command shares, and the session settings that they stand for. */
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import type { SessionSettings } from "../session/session.ts";

export interface SessionOptions {
  readonly master?: string;
  readonly seed?: bigint;
  readonly data?: string[];
  readonly exactPaths?: boolean;
}

function parseMaster(text: string): string {
  if (/^local(?:\[(?:\*|[1-9]\d*)(?:\s*,\s*\d+)?\])?$/.test(text)) return text;
  throw new InvalidArgumentError("Use local, local[N] or local[*]; clusters are not supported.");
}

function parseSeed(text: string): bigint {
  if (/^-?\d+$/.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text)) return BigInt(text);
  throw new InvalidArgumentError("A seed is a whole number that fits a Long.");
}

function addFolder(folder: string, earlier: string[] = []): string[] {
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [...earlier, resolve(folder)];
  throw new InvalidArgumentError("There is no such folder.");
}

export function addSessionOptions(command: Command): void {
  command
    .option("--master <local[N]>", "partition data as Spark would with N cores (default: local[*])", parseMaster)
    .option("--seed <n>", "the seed of every unseeded randomSplit, sample and rand", parseSeed)
    .option("--data <dir>", "another folder in which to look for data files (repeatable)", addFolder)
    .option("--exact-paths", "never look elsewhere for a data file that is missing");
}

export function settingsFrom(options: SessionOptions, scriptArguments: string[]): SessionSettings {
  return {
    master: options.master ?? "local[*]",
    seed: options.seed,
    dataFolders: options.data ?? [],
    exactPaths: options.exactPaths,
    scriptArguments,
  };
}

/** The options as arguments again, for a kernelspec to carry. */
export function sessionFlags({ master, seed, data = [], exactPaths }: SessionOptions): string[] {
  return [
    ...(master === undefined ? [] : [`--master=${master}`]),
    ...(seed === undefined ? [] : [`--seed=${seed}`]),
    ...data.map((folder) => `--data=${folder}`),
    ...(exactPaths ? ["--exact-paths"] : []),
  ];
}
