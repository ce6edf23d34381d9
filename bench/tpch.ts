/** Times the 22 queries derived from TPC-H, from Parquet, beside Spark and DuckDB. Start-up is not timed. */
import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { type Run, runKindling, runPython, runSpark } from "./contenders.ts";
import { figure, judged, printRow, startTable } from "./report.ts";

const LEAST_SPEED_UP = 4;
/** DuckDB averages decimals as doubles. */
const TOLERANCE = 1e-6;

interface Answer {
  readonly seconds: number;
  readonly rows: number;
  /** The sum of every number in the rows. */
  readonly total: number;
}

interface Prepared {
  readonly tables: readonly string[];
  readonly queries: readonly (Answer & { readonly sql: string })[];
}

const timedQuery = (sql: string): string =>
  `locally { val start = System.nanoTime; val rows = spark.sql("""${sql}""").collect; val seconds = (System.nanoTime - start) / 1e9; ` +
  "val numbers = rows.flatMap(_.toSeq).filterNot(_.isInstanceOf[String]).flatMap(v => scala.util.Try(v.toString.toDouble).toOption); " +
  'println("timed " + seconds + " " + rows.length + " " + numbers.sum) }';

const FAILED: Answer = { seconds: NaN, rows: NaN, total: NaN };

const answersOf = ({ stdout }: Run): Answer[] =>
  Array.from(stdout.matchAll(/timed (\d\S*) (\d+) (\S+)/g), (found) => ({
    seconds: Number(found[1]),
    rows: Number(found[2]),
    total: Number(found[3]),
  }));

const agree = (ours: Answer, theirs: Answer): boolean =>
  ours.rows === theirs.rows && Math.abs(ours.total - theirs.total) <= TOLERANCE * Math.max(Math.abs(theirs.total), 10);

export function benchTpch(scale: string, scratch: string): void {
  const folder = join(scratch, "tpch");
  mkdirSync(folder);
  const made = runPython(resolve("bench/tpch.py"), folder, [scale]);
  if (!made.stdout) throw new Error(`the data could not be made:\n${made.stderr}`);
  const { tables, queries }: Prepared = JSON.parse(made.stdout);
  const scriptOf = (chosen: Prepared["queries"]): string => {
    const views = tables.map((table) => `spark.read.parquet("${table}.parquet").createOrReplaceTempView("${table}")`);
    writeFileSync(
      join(folder, "queries.scala"),
      `${[...views, ...chosen.map(({ sql }) => timedQuery(sql))].join("\n")}\n`,
    );
    return join(folder, "queries.scala");
  };
  // Spark runs them all in one shell, which the first query has warmed. Kindling starts afresh for each.
  const [, ...spark] = answersOf(runSpark(scriptOf([queries[0], ...queries]), folder, ["--driver-memory", "6g"]));

  startTable(`TPC-H at scale ${scale}`, [
    "Query",
    "Kindling, s",
    "Spark, s",
    "DuckDB, s",
    "Times faster than Spark",
    "DuckDB's result",
  ]);
  const printTimes = (name: string, seconds: readonly number[], least: number, result = ""): void => {
    const speedUp = seconds[1] / seconds[0];
    printRow([name, ...seconds.map(figure), judged(`TPC-H ${name}`, figure(speedUp), speedUp >= least), result]);
  };
  const times = queries.map((query, i) => {
    const [ours = FAILED] = answersOf(runKindling(scriptOf([query]), folder));
    const seconds = [ours, spark.length === queries.length ? spark[i] : FAILED, query].map((answer) => answer.seconds);
    printTimes(
      `q${i + 1}`,
      seconds,
      1,
      judged(`TPC-H q${i + 1}: result`, agree(ours, query) ? "yes" : "no", agree(ours, query)),
    );
    return seconds;
  });
  printTimes(
    "in all",
    times.reduce((sums, seconds) => sums.map((sum, i) => sum + seconds[i])),
    LEAST_SPEED_UP,
  );
}
