/** Whole sessions on the in-memory platform: a practice, a disk that is full, and one that ignores case. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { SAMPLE_DATA } from "../../src/cli/sample-data.ts";
import { kindling, root } from "../support/kindling.ts";
import { buildMemorySession } from "../support/memory-session.ts";

let startSession;
beforeAll(async () => {
  startSession = await buildMemorySession();
}, 120_000);

function printed(session, code) {
  const { stdout, failures } = session.run(code);
  expect(failures).toEqual([]);
  return stdout;
}

function failure(session, code) {
  const { failures } = session.run(code);
  expect(failures).toHaveLength(1);
  return JSON.stringify(failures[0]).replaceAll('\\"', '"');
}

test("the random forest practice prints what it does on Node, and its model is saved and loaded", async () => {
  const practice = readFileSync(join(root, "examples/random-forest.scala"), "utf8");
  const seeds = `${SAMPLE_DATA["seeds.libsvm"]().join("\n")}\n`;
  const onNode = await kindling(["run", "--master", "local[2]", "practice.scala"], {
    files: { "practice.scala": practice, "seeds.libsvm": seeds },
  });
  const session = startSession();
  session.files.write("seeds.libsvm", seeds);
  const withoutIds = (text) => text.replace(/_[\da-f]{12}\b/g, "");
  expect(onNode.stdout).toMatch(/Accuracy on \d+ unseen seeds/);
  expect(withoutIds(printed(session, practice))).toBe(withoutIds(onNode.stdout));

  const reloading = `model.save("forest")
    val again = org.apache.spark.ml.PipelineModel.load("forest").transform(test)
    print(again.collect.sameElements(predictions.collect))`;
  expect(printed(session, reloading)).toBe("true");
  expect(session.files.list(".")).toEqual(["forest", "seeds.libsvm"]);
});

describe("on a full disk", () => {
  const LARGE = 'spark.range(100000).select(rand(1).cast("string"))';
  let session;
  beforeAll(() => {
    session = startSession({ capacity: 20_000 });
    printed(session, 'Seq("old").toDS.write.text("out")');
  });

  test.each([
    `${LARGE}.write.mode("overwrite").csv("out")`,
    `${LARGE}.write.mode("overwrite").parquet("out")`,
    `${LARGE}.write.mode("append").option("compression", "gzip").text("out")`,
    'sc.parallelize(1 to 100000).saveAsTextFile("numbers")',
    'new org.apache.spark.ml.feature.CountVectorizerModel(Array.tabulate(50000)(i => s"w$i")).write.overwrite.save("out")',
  ])("%s says why it failed, keeps the old data and leaves no draft", (write) => {
    const before = session.files.list("out");
    expect(failure(session, write)).toMatch(/IOException.*Cannot write .*no space left on device/);
    expect([session.files.list("."), session.files.list("out")]).toEqual([["out"], before]);
    expect(printed(session, 'print(spark.read.textFile("out").collect.mkString)')).toBe("old");
  });

  test("Java's writer fails in Java's words, and deleting its file makes room", () => {
    const write = (length) => `{ val w = new java.io.FileWriter("a.txt"); w.write("x" * ${length}); w.close() }`;
    expect(failure(session, write(30_000))).toMatch(/IOException.*No space left on device/);
    const save = 'Seq("new").toDS.write.mode("overwrite").text("out")';
    expect(failure(session, save)).toContain("no space left on device");
    printed(session, `new java.io.File("a.txt").delete()\n${save}`);
    expect(printed(session, 'print(spark.read.textFile("out").collect.mkString)')).toBe("new");
  });
});

describe("on a disk that ignores case", () => {
  const write = (values, path) =>
    `Seq(${values.map((value) => `"${value}" -> 1`)}).toDF("k", "v").write.mode("append").partitionBy("k").csv("${path}")`;
  let session;
  beforeAll(() => {
    session = startSession({ ignoresCase: true });
  });

  test("partitions that would share a folder are refused, which other disks keep apart", () => {
    expect(failure(session, write(["a", "A"], "both"))).toMatch(/"k=[aA]" and "k=[aA]" would share one folder/);
    expect(session.files.exists("both")).toBe(false);
    const other = startSession();
    printed(other, write(["a", "A"], "both"));
    expect(other.files.list("both")).toEqual(["_SUCCESS", "k=A", "k=a"]);
  });

  test("an append cannot add to a partition of another spelling", () => {
    printed(session, write(["a"], "kept"));
    expect(failure(session, write(["A"], "kept"))).toContain('"k=a" and "k=A" would share one folder');
    expect(printed(session, 'print(spark.read.csv("KEPT").collect.mkString)')).toBe("[1,a]");
  });

  test("an overwrite knows its own input and the working folder under any spelling", () => {
    printed(session, 'Seq("old").toDS.write.text("data")');
    const overwrite = (path) => `spark.read.text("data").write.mode("overwrite").text("${path}")`;
    expect(failure(session, overwrite("DATA"))).toContain("data that this same write reads");
    expect(failure(session, overwrite("../WORK"))).toContain("the working folder");
    expect(printed(session, 'print(spark.read.textFile("data").first)')).toBe("old");
  });
});
