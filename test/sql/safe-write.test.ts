/** A write never costs the old data. Every path here, the working and home folders too, is inside a scratch folder. */
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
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
