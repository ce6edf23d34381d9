/** Trees do not depend on how their work is shared out, nor on the short cuts that large data allows. */
import { expect, test } from "vitest";
import { PoissonSampler } from "../../../../src/sql/random/poisson.ts";
import { kindling } from "../../../support/kindling.ts";

const FITS = `
import org.apache.spark.ml.classification._
import org.apache.spark.ml.feature._
import org.apache.spark.ml.regression._
val rows = spark.range(0, 20000, 1, 3)
  .select(randn(1).as("a"), randn(2).as("b"), rand(3).as("c"), floor(rand(4) * 4).as("d"), rand(5).as("e"), rand(6).as("w"))
  .withColumn("y", $"a" * $"b" + $"d" % 2 + randn(7))
  .withColumn("two", ($"y" > 0.5).cast("double"))
  .withColumn("label", $"two" + ($"y" > 1.5).cast("double"))
val plain = new VectorAssembler().setInputCols(Array("a", "b", "c", "d", "e")).setOutputCol("plain").transform(rows)
val data = new VectorIndexer().setInputCol("plain").setOutputCol("features").fit(plain).transform(plain).cache()
println(new DecisionTreeClassifier().setMaxDepth(7).fit(data).toDebugString)
println(new DecisionTreeRegressor().setLabelCol("y").setWeightCol("w").fit(data).toDebugString)
println(new GBTClassifier().setLabelCol("two").setMaxIter(3).fit(data).toDebugString)
println(new GBTRegressor().setLabelCol("y").setMaxIter(3).setSubsamplingRate(0.7).fit(data).toDebugString)
val forest = new RandomForestClassifier().setNumTrees(4).fit(data)
println(forest.toDebugString)
println(forest.transform(data.coalesce(1)).select("probability").collect.mkString.hashCode)
`;

test("trees are the same on one thread, on several, and on the pool's alone", async () => {
  const fit = async (threads) => {
    const options = { files: { "fits.scala": FITS }, env: { KINDLING_THREADS: threads } };
    const { code, stdout } = await kindling(["run", "fits.scala"], options);
    expect(code).toBe(0);
    return stdout.replace(/uid ?= ?\w+/g, "uid");
  };
  const [alone, ...others] = await Promise.all(["1", "5", "pool"].map(fit));
  expect(alone.match(/Predict:/g).length).toBeGreaterThan(300);
  expect(others).toEqual([alone, alone]);
});

test.each([1, 0.4, 0.002])("Poisson counts of mean %d are the same drawn together as one by one", (mean) => {
  const [single, together] = [new PoissonSampler(mean, 7n), new PoissonSampler(mean, 7n)];
  for (const length of [1, 3, 5000, 700]) {
    const counts = new Uint8Array(length);
    together.drawInto(counts, length);
    expect([...counts]).toEqual(Array.from({ length }, () => single.next()));
  }
});
