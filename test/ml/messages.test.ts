/** The ML texts that are in Kindling's own words, which transcripts therefore cannot check. */
import { expect, test } from "vitest";
import { kindling } from "../support/kindling.ts";

const run = (code) =>
  kindling(["run", "script.scala"], {
    files: {
      "script.scala": `import org.apache.spark.ml.classification._
import org.apache.spark.ml.feature._
val data = spark.read.format("libsvm").load("trees-classes.txt")
${code}`,
    },
  });

test("explainParams gives each param's meaning, range, default and value", async () => {
  const { stdout } = await run("println(new DecisionTreeClassifier().setMaxDepth(3).explainParams())");
  expect(stdout.trim().split("\n")).toHaveLength(18);
  expect(stdout).toMatch(/^maxDepth: .+ It must be in \[0, 30\]\. \(default: 5, current: 3\)$/m);
  expect(stdout).toMatch(/^weightCol: .+ \(undefined\)$/m);
});

test("a mistake names its cause and what to do", async () => {
  const { code, stderr } = await run(`new GBTClassifier().fit(data)
new DecisionTreeClassifier().setFeaturesCol("label").fit(data)
new RandomForestClassifier().setFeatureSubsetStrategy("half")
new StringIndexer().setInputCol("label").fit(data.limit(1)).transform(data).show()`);
  expect(code).toBe(1);
  expect(stderr).toContain("The labels in column label must be 0 or 1, but one is 2.0.");
  expect(stderr).toContain("VectorAssembler");
  expect(stderr).toContain("a count, or a fraction");
  expect(stderr).toContain("the label 2.0, which was not seen when fitting");
});

test("a vector comes out of a row before any ML class is used", async () => {
  const { stdout } = await run("println(data.head)");
  expect(stdout).toBe("[0.0,(7,[0,2,3,6],[-0.51,0.7,8.0,1.0])]\n");
});
