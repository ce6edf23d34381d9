/** A write never costs the old data. Every path here, the working and home folders too, is inside a scratch folder. */
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, onTestFinished, test } from "vitest";
import { bin, environment, removeFolder } from "../support/kindling.ts";

let scratch;
const at = (path) => join(scratch, path);
const settings = () => ({
  cwd: at("projects/work"),
  env: { ...environment, HOME: at("users/home"), USERPROFILE: at("users/home") },
});

beforeEach(() => {
  scratch = fs.mkdtempSync(join(tmpdir(), "kindling-write-"));
  for (const folder of ["projects/work/out", "users/home"]) fs.mkdirSync(at(folder), { recursive: true });
  fs.writeFileSync(at("projects/work/out/old.txt"), "old\n");
  fs.writeFileSync(at("users/home/notes.txt"), "notes\n");
});
afterEach(() => removeFolder(scratch));

function script(lines) {
  fs.writeFileSync(at("script.scala"), lines.join("\n"));
  return [bin, "run", "--master", "local[2]", at("script.scala")];
}

const run = (...lines) => spawnSync(process.execPath, script(lines), { ...settings(), encoding: "utf8" });
const overwrite = (path, rows = 'Seq("new").toDS') => `${rows}.write.mode("overwrite").text(${JSON.stringify(path)})`;

function expectOldData() {
  expect(fs.readdirSync(at("projects/work/out"))).toEqual(["old.txt"]);
  expect(fs.readFileSync(at("users/home/notes.txt"), "utf8")).toBe("notes\n");
}

test("overwrite refuses the working folder, the home folder and those above them", () => {
  fs.symlinkSync(at("users"), at("projects/work/link"), "junction");
  const working = [".", "..", "out/..", scratch];
  const home = [at("users/home"), at("users"), "link", "link/home"];
  const { stderr } = run(...[...working, ...home].map((path) => overwrite(path)));
  expect(stderr.match(/holds, the working folder/g)).toHaveLength(working.length);
  expect(stderr.match(/holds, the home folder/g)).toHaveLength(home.length);
  expectOldData();
});

test("overwrite refuses what the same plan reads", () => {
  fs.symlinkSync(at("projects/work/out"), at("projects/work/alias"), "junction");
  const sources = ["out", "out/old.txt", "out/*.txt", "alias"];
  const { stderr } = run(...sources.map((path) => overwrite("out", `spark.read.text("${path}").limit(5)`)));
  expect(stderr.match(/this same write reads/g)).toHaveLength(sources.length);
  expectOldData();
});

test("a write that fails in its second partition changes nothing", () => {
  const rows = 'spark.read.schema("s STRING").option("mode", "FAILFAST").json(Seq("{}", "{").toDS)';
  const { stderr } = run(overwrite("out", rows), `${rows}.write.mode("append").text("out")`);
  expect(stderr.match(/is malformed/g)).toHaveLength(2);
  expectOldData();
  expect(fs.readdirSync(at("projects/work"))).toEqual(["out"]);
});

test("a killed write leaves the old data, and the next one clears up after it", async () => {
  const endless = 'spark.range(0, 1000000000L, 1, 100000).select($"id".cast("string"))';
  const child = spawn(process.execPath, script([overwrite("out", endless)]), settings());
  try {
    await expect.poll(() => fs.readdirSync(at("projects/work")).length, { timeout: 20_000 }).toBe(2);
  } finally {
    child.kill("SIGKILL");
  }
  await once(child, "close");
  expectOldData();
  expect(run(overwrite("out"), 'println(spark.read.textFile("out").collect.mkString)').stdout).toBe("new\n");
  expect(fs.readdirSync(at("projects/work"))).toEqual(["out"]);
}, 40_000);

test.each(["overwrite", "append"])("%s clears what dead writes of any mode left, and spares the living", (mode) => {
  const dead = spawnSync(process.execPath, ["-v"]).pid;
  const living = `.out.kindling-${process.pid}-0123abcd`;
  const drafts = [".out", ".OUT", "out/.added", ".saved.scala"].map((name) => `${name}.kindling-${dead}-0123abcd`);
  for (const name of [...drafts, living, ".out.kindling-old"])
    fs.mkdirSync(at(`projects/work/${name}/inner`), { recursive: true });
  expect(run(`Seq("new").toDS.write.mode("${mode}").text("out")`, ":save saved.scala").status).toBe(0);
  expect(fs.readdirSync(at("projects/work")).sort()).toEqual([living, "out", "saved.scala"]);
  expect(fs.readdirSync(at("projects/work/out")).filter((name) => name.startsWith("."))).toEqual([]);
});

test.runIf(process.platform === "linux")("a process that is dead but not yet reaped counts as gone", async () => {
  const parent = spawn("sh", ["-c", "sleep 0.2 & echo $!; exec sleep 50"]);
  onTestFinished(() => void parent.kill());
  const pid = Number(String(await once(parent.stdout, "data")));
  await expect.poll(() => fs.readFileSync(`/proc/${pid}/stat`, "utf8"), { timeout: 20_000 }).toContain(") Z ");
  fs.mkdirSync(at(`projects/work/.out.kindling-${pid}-0123abcd`));
  run(overwrite("out"));
  expect(fs.readdirSync(at("projects/work"))).toEqual(["out"]);
});

test("overwrite removes a link in the old data, and not what it leads to", () => {
  fs.symlinkSync(at("users/home"), at("projects/work/out/link"), "junction");
  expect(run(overwrite("out")).status).toBe(0);
  expect(fs.readdirSync(at("projects/work"))).toEqual(["out"]);
  expect(fs.readdirSync(at("users/home"))).toEqual(["notes.txt"]);
});

test("a partition whose swap stopped half way is read with the rest", () => {
  run('Seq(("a", "1"), ("b", "2")).toDF("k", "value").write.partitionBy("k").text("parts")');
  fs.renameSync(at("projects/work/parts/k=a"), at("projects/work/parts/.k=a.kindling-old"));
  expect(run('println(spark.read.text("parts").count)').stdout).toBe("2\n");
});

test("a dynamic overwrite replaces a partition that another system spelt", () => {
  fs.mkdirSync(at("projects/work/parts/k=a%20b%2E"), { recursive: true });
  fs.writeFileSync(at("projects/work/parts/k=a%20b%2E/old.txt"), "old\n");
  const { stdout } = run(
    'val writer = Seq(("a b.", "new")).toDF("k", "value").write.partitionBy("k").mode("overwrite")',
    'writer.option("partitionOverwriteMode", "dynamic").text("parts")',
    'println(spark.read.text("parts").collect.mkString)',
  );
  expect(stdout).toBe("[new,a b.]\n");
});

test.runIf(process.platform === "linux")(
  "values that differ in case or accents stay apart where the disk allows",
  () => {
    const { stdout } = run(
      'Seq("a", "A", "\u00e9", "e\u0301").map((_, "v")).toDF("k", "value").write.partitionBy("k").text("parts")',
      'println(spark.read.text("parts").distinct.count)',
    );
    expect(stdout).toBe("4\n");
  },
);

test("a swap that stopped between its two renames is undone by the next read", () => {
  fs.renameSync(at("projects/work/out"), at("projects/work/.out.kindling-old"));
  expect(run('println(spark.read.textFile("out").first)').stdout).toBe("old\n");
  expectOldData();
});

test("a value cannot lead a partition folder out of the target", () => {
  const { stdout } = run(
    'Seq(("../../up", "v")).toDF("k", "value").write.partitionBy("k").text("parts")',
    'println(spark.read.text("parts").first)',
  );
  expect(stdout).toBe("[v,../../up]\n");
  expect(fs.readdirSync(at("projects/work/parts")).sort()).toEqual(["_SUCCESS", "k=..%2F..%2Fup"]);
});

test("a write whose draft is removed half way fails, and keeps the old data", () => {
  const removeDrafts =
    'new java.io.File(".").listFiles.filter(_.getName.startsWith(".out.")).foreach(_.renameTo(new java.io.File("taken")))';
  const rows = `spark.range(0, 2, 1, 2).map { n => if (n == 1) ${removeDrafts}; "new" }`;
  expect(run(overwrite("out", rows)).stderr).toContain("nothing was saved");
  expectOldData();
});

test("a write clears a replaced partition that a kill left beside the new one", () => {
  const append = 'Seq(("a", "x")).toDF("k", "v").write.mode("append").partitionBy("k").text("parts")';
  run(append);
  fs.mkdirSync(at("projects/work/parts/.k=a.kindling-old"));
  run(append);
  expect(fs.readdirSync(at("projects/work/parts")).sort()).toEqual(["_SUCCESS", "k=a"]);
});
