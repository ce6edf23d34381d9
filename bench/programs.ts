/** Times whole programs from start to finish, beside `node -e 0` and, if SPARK_HOME is set, beside `spark-shell`. */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";

const RUNS = 7;
const MASTER = ["--master", "local[2]"];
/** Prints the peak memory of the process, in kB, as its last line of standard error. */
const REPORTER = `data:text/javascript,import { isMainThread } from "node:worker_threads";
  if (isMainThread) process.on("exit", () => console.error("\\n" + process.resourceUsage().maxRSS));`;

/** The programs find their data from the folder in which npm was called. */
const cwd = process.env.INIT_CWD ?? ".";

function run(command: string, args: readonly string[], input = ""): { seconds: number; stderr: string } {
  const start = performance.now();
  const { stderr, error } = spawnSync(command, args, { cwd, input, encoding: "utf8", maxBuffer: 2 ** 28 });
  if (error) throw error;
  return { seconds: (performance.now() - start) / 1000, stderr };
}

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];

for (const file of process.argv.slice(2).map((name) => resolve(cwd, name))) {
  const args = [resolve("dist/kindling.cjs"), "run", ...MASTER, file];
  const pairs = Array.from({ length: RUNS }, () =>
    [["-e", "0"], args].map((each) => run(process.execPath, each).seconds),
  );
  const [bare, ours] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  const megabytes =
    Number(
      run(process.execPath, ["--import", REPORTER, ...args])
        .stderr.trim()
        .split("\n")
        .at(-1),
    ) / 1024;
  const figures = [
    `${ours.toFixed(2)} s`,
    `${megabytes.toFixed(0)} MB`,
    `${(ours / bare).toFixed(1)} times node -e 0 (${bare.toFixed(3)} s)`,
  ];
  if (process.env.SPARK_HOME) {
    const { seconds } = run(join(process.env.SPARK_HOME, "bin/spark-shell"), MASTER, readFileSync(file, "utf8"));
    figures.push(`${(seconds / ours).toFixed(0)} times faster than spark-shell (${seconds.toFixed(1)} s)`);
  }
  console.log(`${basename(file)}: ${figures.join(", ")}`);
}
