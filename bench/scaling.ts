/** Shows that ten times the rows cost at most about twelve times the CPU time and memory, through the built product. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

/** The first size is too small to cost anything, and so measures the start. */
const SIZES = [100, 300_000, 3_000_000];
const MOST_RATIO = 12;
const RUNS = Number(process.argv[2] ?? 3);

const LOAD = 'val df = spark.read.option("header", true).option("inferSchema", true).csv("rows.csv")';
/** Each task prints the number of rows, which is checked. */
const TASKS: Record<string, string> = {
  load: "df.na.drop().count",
  group: 'df.groupBy("shop").agg(count("*").as("n"), avg("amount").as("a")).where("a >= 0").agg(sum("n")).head.get(0)',
  join: 'df.join(df.select($"id", $"amount".as("other")), "id").where("amount = other").count',
  sort: 'df.orderBy("amount", "shop").withColumn("place", monotonically_increasing_id()).where("amount >= 0").count',
};

const REPORTER = `if (require("node:worker_threads").isMainThread)
  process.on("exit", () => require("node:fs").writeFileSync("usage.json", JSON.stringify(process.resourceUsage())));`;

interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

/** Multiplying by a prime scatters the rows. A shop has ten rows, so the groups grow with the data. */
function generatedRows(count: number): string {
  const line = (_: unknown, row: number): string => {
    const id = (row * 7919) % count;
    return `${id},shop${id % (count / 10)},${((row * 104_729) % 1_000_003) / 100}\n`;
  };
  return `id,shop,amount\n${Array.from({ length: count }, line).join("")}`;
}

function costOf(task: string, rows: number, folder: string): Cost {
  writeFileSync(join(folder, "task.scala"), `${LOAD}\nprintln("rows=" + ${task} + ".")\n`);
  const args = ["--require", "./reporter.cjs", resolve("dist/kindling.cjs"), "run", "task.scala"];
  const usages = Array.from({ length: RUNS }, (): NodeJS.ResourceUsage => {
    const output = execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
    if (!output.includes(`rows=${rows}.`)) throw new Error(`Expected ${rows} rows:\n${output}`);
    return JSON.parse(readFileSync(join(folder, "usage.json"), "utf8"));
  });
  return {
    seconds: Math.min(...usages.map((usage) => usage.userCPUTime + usage.systemCPUTime)) / 1e6,
    megabytes: Math.min(...usages.map((usage) => usage.maxRSS)) / 1024,
  };
}

function measureAll(): Cost[][] {
  const folder = mkdtempSync(join(tmpdir(), "kindling-scaling-"));
  try {
    writeFileSync(join(folder, "reporter.cjs"), REPORTER);
    return SIZES.map((rows) => {
      writeFileSync(join(folder, "rows.csv"), generatedRows(rows));
      return Object.values(TASKS).map((task) => costOf(task, rows, folder));
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const [start, small, large] = measureAll();
console.log(
  `At ${SIZES.join(", ")} rows; the least of ${RUNS} runs. The net ratio leaves out the cost of the first size.`,
);
for (const [i, name] of Object.keys(TASKS).entries())
  for (const unit of ["seconds", "megabytes"] as const) {
    const [base, less, more] = [start, small, large].map((costs) => costs[i][unit]);
    const net = (more - base) / (less - base);
    const figures = [base, less, more].map((figure) => figure.toFixed(2).padStart(8)).join("");
    console.log(
      `${name.padEnd(6)}${unit.padEnd(10)}${figures}  ratio ${(more / less).toFixed(1)}, net ${net.toFixed(1)}`,
    );
    if (net > MOST_RATIO) process.exitCode = 1;
  }
