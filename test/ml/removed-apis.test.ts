/** What Spark has removed still works, gives what today's spelling gives, and names that spelling in a note. */
import { expect, test } from "vitest";
import { kindling } from "../support/kindling.ts";

const SET_UP = `
import org.apache.spark.ml.feature._
import org.apache.spark.ml.linalg.Vectors
import org.apache.spark.ml.evaluation.MulticlassClassificationEvaluator
import org.apache.spark.mllib.evaluation.MulticlassMetrics
val points = Seq(0.0, 1.0, 9.0, 11.0).map(x => Tuple1(Vectors.dense(x))).toDF("features")
val scored = Seq((0.0, 0.0), (1.0, 1.0), (2.0, 1.0), (2.0, 2.0)).toDF("prediction", "label")
val metrics = new MulticlassMetrics(scored.as[(Double, Double)].rdd)
def codes(frame: org.apache.spark.sql.DataFrame) = frame.select("code").collect.mkString
val encoded = codes(new OneHotEncoder().setInputCol("label").setOutputCol("code").fit(scored).transform(scored))
val line = sc.parallelize(1 to 9).map(x => org.apache.spark.mllib.regression.LabeledPoint(x / 5.0, org.apache.spark.mllib.linalg.Vectors.dense(x / 10.0)))
`;

const CASES = [
  ["trainingCost", "new org.apache.spark.ml.clustering.KMeans().setK(2).fit(points).computeCost(points) == 2.5"],
  [
    "OneHotEncoder",
    'codes(new OneHotEncoderEstimator().setInputCols(Array("label")).setOutputCols(Array("code")).fit(scored).transform(scored)) == encoded',
  ],
  ["fit", 'codes(new OneHotEncoder().setInputCol("label").setOutputCol("code").transform(scored)) == encoded'],
  ["accuracy", 'new MulticlassClassificationEvaluator().setMetricName("precision").evaluate(scored) == 0.75'],
  ["accuracy", "metrics.precision == 0.75 && metrics.recall == 0.75 && metrics.fMeasure == 0.75"],
  ["spark", 'sqlContext.sql("select 1").count == 1'],
  ["createOrReplaceTempView", '{ scored.registerTempTable("t"); spark.table("t").count == 4 }'],
  [
    "longAccumulator",
    "{ val total = sc.accumulator(0); sc.parallelize(1 to 3).foreach(total += _); total.value == 6 }",
  ],
  [
    "LinearRegression",
    "(org.apache.spark.mllib.regression.LinearRegressionWithSGD.train(line, 200, 3).weights(0) - 2).abs < 0.05",
  ],
  ["csv", 'spark.read.format("com.databricks.spark.csv").load("two.csv").count == 2'],
  ["Predef.printf", '{ printf("%s", ""); true }'],
  ["running", 'new org.apache.spark.SparkContext("local", "second").startTime == sc.startTime'],
];

test.concurrent.each(CASES)("a note says %s for %s", async (spelling, condition) => {
  const files = { "old.scala": `${SET_UP}println(${condition})`, "two.csv": "1\n2\n" };
  const { stdout, stderr } = await kindling(["run", "old.scala"], { files });
  expect(stdout, stderr).toBe("true\n");
  expect(stderr).toMatch(new RegExp(`^note: .*${spelling}`, "m"));
});
