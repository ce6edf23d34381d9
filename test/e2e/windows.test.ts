/** Installs and uses Kindling with Windows' own Node, under Wine, as a user whose name has accents and a space. */
import { execFile } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { bin, environment, removeFolder, root } from "../support/kindling.ts";
import { hasWindows, onDriveZ, Windows } from "./wine.ts";

const USER = "José Núñez";
const HOME = `C:\\users\\${USER}`;
const INSTALLED = `${HOME}\\npm\\node_modules\\kindling\\dist\\kindling.cjs`;
const scratch = mkdtempSync(join(tmpdir(), "kindling-windows-"));
afterAll(() => removeFolder(scratch));

const outside = Object.fromEntries(Object.entries(environment).filter(([name]) => !/^npm_(?!config_reg)/.test(name)));
const here = async (program, args, cwd) => (await promisify(execFile)(program, args, { cwd, env: outside })).stdout;

/** The arguments that install the tarball. Its dependencies are fetched out here, so that Wine needs no network. */
async function pack() {
  await here("npm", ["pack", "--ignore-scripts", "--pack-destination", scratch], root);
  const [tarball] = readdirSync(scratch).flatMap((name) => (name.endsWith(".tgz") ? [join(scratch, name)] : []));
  const cache = join(scratch, "cache");
  await here("npm", ["install", "-g", "--ignore-scripts", "--prefix", scratch, "--cache", cache, tarball], scratch);
  const registry = (await here("npm", ["config", "get", "registry"], scratch)).trim();
  return ["--offline", "--registry", registry, "--cache", onDriveZ(cache), onDriveZ(tarball)];
}
let packed;

describe.each([20, 22])("Node %i", (version) => {
  if (!hasWindows(version)) return test.skip("needs .ci/set-up-windows");
  const drive = join(scratch, `windows-${version}`);
  const windows = new Windows(drive, version, USER);
  const kindling = (args, folder = "", input = "") => windows.node([INSTALLED, ...args], folder, input);
  const namesIn = (folder) => readdirSync(join(windows.home, folder)).sort();

  function run(folder, ...lines) {
    mkdirSync(join(windows.home, folder), { recursive: true });
    writeFileSync(join(windows.home, folder, "a.scala"), lines.join("\r\n"));
    return kindling(["run", "--master", "local[2]", "a.scala"], folder);
  }

  beforeAll(async () => {
    mkdirSync(drive);
    packed ??= pack();
    const [source] = await Promise.all([packed, windows.start()]);
    const { code, stderr } = await windows.npm([
      "install",
      "--global",
      "--no-audit",
      "--prefix",
      `${HOME}\\npm`,
      ...source,
    ]);
    expect(code, stderr).toBe(0);
    expect(namesIn("npm")).toContain("kindling.cmd");
  }, 400_000);
  afterAll(() => windows.stop());

  test("a practice prints what it prints on Linux", async () => {
    expect(await kindling(["samples", "práctica 1"])).toMatchObject({ code: 0 });
    const args = ["run", "--seed", "42", "--master", "local[2]", "random-forest.scala"];
    const { code, stdout } = await kindling(args, "práctica 1");
    const expected = await here(process.execPath, [bin, ...args], join(windows.home, "práctica 1"));
    const withoutUids = (text) => text.replace(/_[\da-f]{12}\b/g, "");
    expect(expected).toContain("Predict: ");
    expect({ code, stdout: withoutUids(stdout) }).toEqual({ code: 0, stdout: withoutUids(expected) });
  });

  test("the REPL takes piped input", async () => {
    const { code, stdout } = await kindling([], "", '"año" * 2\r\nsys.props("os.name").take(7)\r\n');
    expect(code).toBe(0);
    expect(stdout).toMatch(/res0: String = añoaño\n.*res1: String = Windows\n/s);
  });

  test("the kernelspec is installed, installed again and removed", async () => {
    const folder = "AppData/Roaming/jupyter/kernels/kindling";
    for (const _ of [1, 2]) expect(await kindling(["install"])).toMatchObject({ code: 0, stderr: "" });
    expect(namesIn(folder)).toEqual(readdirSync(join(root, "kernelspec")).sort());
    const { argv } = JSON.parse(readFileSync(join(windows.home, folder, "kernel.json"), "utf8"));
    expect(argv[1]).toBe(INSTALLED);
    expect(await kindling(["uninstall"])).toMatchObject({ code: 0 });
    expect(existsSync(join(windows.home, folder))).toBe(false);
  });

  test("a model is saved, overwritten and loaded", async () => {
    const ran = await run(
      "modelos",
      "import org.apache.spark.ml._",
      'val points = Seq(0.0, 1.0).map(x => (x, linalg.Vectors.dense(x))).toDF("label", "features")',
      "val model = new Pipeline().setStages(Array(new classification.DecisionTreeClassifier())).fit(points)",
      'model.save("árbol")',
      'model.write.overwrite().save("árbol")',
      'println(PipelineModel.load("árbol").transform(points).select("prediction").collect.mkString)',
    );
    expect(ran).toEqual({ code: 0, stdout: "[0.0][1.0]\n", stderr: "" });
    expect(namesIn("modelos")).toEqual(["a.scala", "árbol"]);
  });

  test("a folder is overwritten, at a drive's root too, and a table is dropped", async () => {
    mkdirSync(join(windows.home, "datos/.AÑO.kindling-999996-0123abcd/left"), { recursive: true });
    const ran = await run(
      "datos",
      'for (path <- Seq("año", "C:/año"); n <- 1 to 2) {',
      '  spark.range(n).write.mode("overwrite").parquet(path)',
      "  print(spark.read.parquet(path).count)",
      "}",
      'spark.range(3).write.saveAsTable("t")',
      'spark.sql("DROP TABLE t")',
    );
    expect(ran).toEqual({ code: 0, stdout: "1212", stderr: "" });
    expect(namesIn("datos")).toEqual(["a.scala", "año", "spark-warehouse"]);
    expect(namesIn("datos/spark-warehouse")).toEqual([]);
  });

  const WRITER = 'def writer(keys: String*) = keys.map((_, "v")).toDF("k", "value").write.partitionBy("k")';

  test("partitions that differ only in case are refused, and the old rows stay", async () => {
    const { stdout, stderr } = await run(
      "case",
      WRITER,
      'writer("a").text("out")',
      'writer("a", "A").mode("overwrite").text("out")',
      'writer("a", "A", "b", "c").mode("overwrite").text("out")',
      'writer("b", "A").mode("append").text("out")',
      'writer("b", "A").mode("overwrite").option("partitionOverwriteMode", "dynamic").text("out")',
      'println(spark.read.text("out").collect.mkString)',
      'writer("a").partitionBy("K").mode("append").text("out")',
      'println(spark.read.text("out").collect.mkString)',
      'writer("A").mode("overwrite").text("out")',
      'println(spark.read.text("out").collect.mkString)',
    );
    expect(stderr.match(/The partitions "k=a" and "k=A"/g)).toHaveLength(4);
    expect(stdout).toBe("[v,a]\n[v,a][v,a]\n[v,A]\n");
  });

  test("partitions with final dots, spaces and devices' names keep their values", async () => {
    const ran = await run(
      "values",
      WRITER,
      'writer("a", "a.", "a ", "NUL", "a:b").text("out")',
      'println(spark.read.text("out").collect.map(_.getString(1)).sorted.mkString("|"))',
      'Seq((1, "v")).toDF("nul.x", "value").write.partitionBy("nul.x").text("device")',
      'println(spark.read.text("device").columns.last)',
    );
    expect(ran).toEqual({ code: 0, stdout: "NUL|a|a |a.|a:b\nnul.x\n", stderr: "" });
    expect(namesIn("values/out")).toEqual(["_SUCCESS", "k=NUL", "k=a", "k=a%20", "k=a%2E", "k=a%3Ab"]);
    expect(namesIn("values/device")).toEqual(["%6Eul.x=1", "_SUCCESS"]);
  });

  test("a name that Windows cannot keep is refused wherever a file is made", async () => {
    const lines = [
      ...["NUL", "out.", "out ", "aux/out", "out:1"].map((path) => `spark.range(1).write.csv("${path}")`),
      'spark.range(1).write.saveAsTable("con")',
      'spark.sql("CREATE TABLE prn (a INT) USING parquet")',
      'sc.parallelize(Seq(1)).saveAsTextFile("lpt1")',
      'new org.apache.spark.ml.feature.Tokenizer().save("model.")',
      'new java.io.PrintWriter("nul.txt")',
      'java.nio.file.Files.createDirectory(java.nio.file.Paths.get("folder."))',
      'spark.range(2).plot.bar("id").save("con.svg")',
      ":save aux.scala",
    ];
    const { stderr } = await run("names", ...lines);
    expect(stderr.match(/Windows (?:keeps|drops|allows)/g), stderr).toHaveLength(lines.length);
    expect(namesIn("names")).toEqual(["a.scala"]);
  });

  test("the guards on overwrite hold under another spelling", async () => {
    const overwrite = (rows, path) => `${rows}.write.mode("overwrite").text("${path}")`;
    const { stdout, stderr } = await run(
      "guards",
      overwrite('Seq("old").toDS', "año"),
      ...["../GUARDS", "c:/USERS/JOSÉ NÚÑEZ", "../guards."].map((path) => overwrite('Seq("new").toDS', path)),
      overwrite('spark.read.text("año")', "AÑO"),
      'println(spark.read.textFile("año").first)',
    );
    expect(stderr).toMatch(/working folder.*working folder.*Windows drops.*this same write reads/s);
    expect(stdout).toBe("old\n");
  });
});
