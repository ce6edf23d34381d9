/** Runs Kindling, spark-shell and Python, and measures each run from outside. The peers are installed on first use. */
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join, resolve } from "node:path";

export interface Run {
  readonly seconds: number;
  readonly megabytes: number;
  readonly stdout: string;
  readonly stderr: string;
}

const MASTER = ["--master", `local[${availableParallelism()}]`];
const VENV = resolve(".build/peers");
const PYTHON = join(VENV, "bin/python");

export function installPeers(): void {
  if (!existsSync(PYTHON)) execFileSync("python3", ["-m", "venv", VENV], { stdio: "inherit" });
  const flags = ["--quiet", "--disable-pip-version-check", "-r", "bench/requirements.txt"];
  execFileSync(PYTHON, ["-m", "pip", "install", ...flags], { stdio: "inherit" });
}

function measure(command: readonly string[], cwd: string, input = "", env: NodeJS.ProcessEnv = {}): Run {
  const report = join(tmpdir(), `kindling-bench-${process.pid}.json`);
  const { stdout, stderr, error } = spawnSync("python3", [resolve("bench/measure.py"), report, ...command], {
    cwd,
    input,
    env: { ...process.env, ...env },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (error || !existsSync(report)) throw error ?? new Error(`${command[0]} did not start:\n${stderr}`);
  const usage = JSON.parse(readFileSync(report, "utf8"));
  rmSync(report);
  return { ...usage, stdout, stderr };
}

export const runNode = (args: readonly string[], cwd: string): Run => measure([process.execPath, ...args], cwd);

export const runKindling = (file: string, cwd: string): Run =>
  runNode([resolve("dist/kindling.cjs"), "run", ...MASTER, file], cwd);

export const runPython = (file: string, cwd: string, args: readonly string[] = []): Run =>
  measure([PYTHON, file, ...args], cwd);

export function runSpark(file: string, cwd: string, flags: readonly string[] = []): Run {
  const home = execFileSync(PYTHON, ["-c", "import pyspark; print(pyspark.__path__[0])"], { encoding: "utf8" }).trim();
  const env = { SPARK_HOME: home, SPARK_LOCAL_IP: "127.0.0.1" };
  return measure([join(home, "bin/spark-shell"), ...MASTER, ...flags], cwd, readFileSync(file, "utf8"), env);
}
