/** Runs programs of spark.ml on a real Spark Connect server, and holds them to what they print locally. */
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { pipeline } from "node:stream";
import { describe, expect, test } from "vitest";
import { kindling } from "../support/kindling.ts";
import { sparkHome, sparkServer } from "./spark-server.ts";

const START = `
import org.apache.spark.ml._, classification._, clustering._, evaluation._, feature._, regression._, stat._, tuning._
import org.apache.spark.ml.linalg._
import org.apache.spark.ml.param.ParamMap
import org.apache.spark.sql.{DataFrame, Dataset}
def attempt(work: => Any) = println(scala.util.Try(work).fold(_.toString, _ => "no failure"))
def rows = (0 until 60).map(i => (i % 7 + i / 20 * 2.5, i * 37 % 11 * 1.0, Seq("a", "b", "c")(i / 20), i / 30 * 1.0)).toDF("x", "y", "kind", "label")
val assembler = new VectorAssembler().setInputCols(Array("x", "y")).setOutputCol("features")
val data = assembler.transform(rows)
`;

/** With uids hidden, and numbers cut to where the order of a sum no longer shows. */
async function printed(program, isRemote) {
  const { address } = await sparkServer();
  const where = isRemote ? ["--remote", address] : ["--master", "local[2]"];
  const files = { "main.scala": START + program.replaceAll("ADDRESS", address) };
  const { code, stdout, stderr } = await kindling(["run", ...where, "main.scala"], { files });
  expect(code, stdout + stderr).toBe(0);
  return stdout.replace(/_[0-9a-f]{12}/g, "_uid").replace(/\d+\.\d{7,}/g, (text) => String(+Number(text).toFixed(5)));
}

async function expectSame(program) {
  const local = await printed(program, false);
  expect(await printed(program, true)).toBe(local);
  return local;
}

/** Stands before the server, and counts the models in the commands that delete them: field 3, of references to uuids. */
async function countingRelay() {
  const { hostname, port } = new URL((await sparkServer()).address);
  let sent = "";
  const relay = createServer((client) => {
    const server = connect(Number(port), hostname);
    client.on("data", (bytes) => {
      sent += bytes.toString("latin1");
    });
    pipeline(client, server, client, () => {});
  }).listen(0, "127.0.0.1");
  await once(relay, "listening");
  function takeReleased() {
    const commands = sent.split("\x1a").flatMap((part) => /^.{1,2}(?:\n&\n\$[-0-9a-f]{36})+/s.exec(part) ?? []);
    sent = "";
    return commands.join("").split("\n&\n$").length - 1;
  }
  return { address: `sc://127.0.0.1:${relay.address().port}`, takeReleased, close: () => relay.close() };
}

describe.skipIf(!sparkHome)("spark.ml on a server", () => {
  test("a model is of its own class, with its attributes, summary and params", async () => {
    const text = await expectSame(`
      val steps = Array(new StringIndexer().setInputCol("kind").setOutputCol("class"), assembler, new DecisionTreeClassifier().setLabelCol("class"))
      val fitted = new Pipeline().setStages(steps).fit(rows)
      val tree = fitted.stages.last.asInstanceOf[DecisionTreeClassificationModel]
      println(tree.toDebugString + tree.featureImportances + fitted.stages.head)
      println(new MulticlassClassificationEvaluator().setLabelCol("class").evaluate(fitted.transform(rows)))
      val logistic = new LogisticRegression().setRegParam(0.1).setMaxIter(3).setThreshold(0.4).fit(data)
      println((logistic, logistic.coefficients, logistic.binarySummary.areaUnderROC, logistic.summary.getClass))
      val strict = logistic.copy(ParamMap.empty).setThresholds(Array(0.01, 0.99))
      display(logistic.binarySummary.plot.roc)
      for (model <- Seq(logistic, strict)) println((model.predict(Vectors.dense(9, 1)), model.transform(data).where("prediction = 1").count))
      val forest = new RandomForestRegressor().setFeatureSubsetStrategy("all").setNumTrees(3).setMaxDepth(2).fit(data)
      println(forest.trees(1).toDebugString + forest.trees(2).featureImportances)
      display(forest)
      val means = new KMeans().setMaxIter(2).fit(data)
      println((means, means.clusterCenters.toList, means.summary.clusterSizes.toList))
      println(new StringIndexerModel(Array("c", "b", "a")).setInputCol("kind").setOutputCol("n").transform(rows).head)
      println(new QuantileDiscretizer().setInputCol("x").setOutputCol("n").fit(rows).getSplits.toList)
      println(Correlation.corr(data, "features").head.getAs[Matrix](0)(0, 1))
      println(data.select(org.apache.spark.ml.functions.vector_to_array(Summarizer.mean($"features"))).head)
    `);
    expect(text).toContain("If (feature 0 <=");
  });

  test("tuning, OneVsRest and compare deal the same rows", async () => {
    const text = await expectSame(`
      val tree = new DecisionTreeRegressor()
      val grid = new ParamGridBuilder().addGrid(tree.maxDepth, Array(1, 2)).build()
      val cv = new CrossValidator().setEstimator(tree).setEstimatorParamMaps(grid).setEvaluator(new RegressionEvaluator()).setNumFolds(2)
      println(cv.fit(data).avgMetrics.toList)
      val classes = data.withColumn("label", (ascii($"kind") - 97).cast("double"))
      new OneVsRest().setClassifier(new NaiveBayes()).fit(classes).transform(classes).groupBy("prediction").count.sort("prediction").show()
      compare(data, runs = 2)(new NaiveBayes()).drop("fitMs", "predictMs").show()
      compare(data, runs = 1)(tree).drop("fitMs", "predictMs").show()
    `);
    expect(text).toContain("baseline (mean)");
  });

  test("a tuned pipeline is saved and loaded, and a failed save deletes nothing", async () => {
    const text = await expectSame(`
      val bayes = new NaiveBayes()
      val grid = new ParamGridBuilder().addGrid(bayes.smoothing, Array(2.0)).build()
      val split = new TrainValidationSplit().setEstimator(bayes).setEstimatorParamMaps(grid).setEvaluator(new BinaryClassificationEvaluator())
      val model = new Pipeline().setStages(Array(assembler, split)).fit(rows)
      model.save("tuned")
      attempt(model.save("tuned"))
      class Own(val uid: String) extends Transformer {
        def transform(rows: Dataset[_]): DataFrame = rows.withColumn("twice", $"x" * 2)
        def transformSchema(schema: org.apache.spark.sql.types.StructType) = schema.add("twice", "double")
        def copy(extra: ParamMap) = this
      }
      val own = new Pipeline().setStages(Array(new Own("own"))).fit(rows)
      println(own.transform(rows).head)
      attempt(own.write.overwrite().save("tuned"))
      val loaded = PipelineModel.load("tuned")
      val search = loaded.stages(1).asInstanceOf[TrainValidationSplitModel]
      println((search, search.validationMetrics.toList, loaded.transform(rows).select("probability").head))
      attempt(NaiveBayesModel.load("tuned"))
    `);
    expect(text).toMatch(/already saved[\s\S]*not writable[\s\S]*NaiveBayesModel: uid/);
  });

  test("what cannot be had is refused by name, and a tree is still drawn", async () => {
    const text = await printed(
      `
      val early = new MinMaxScaler().setInputCol("features").fit(data)
      val remote = org.apache.spark.sql.SparkSession.builder.remote("ADDRESS").getOrCreate()
      val there = assembler.transform(remote.range(40).selectExpr("id * 1d AS x", "1d AS y", "floor(id / 20) AS label"))
      attempt(early.transform(there))
      val tree = new DecisionTreeClassifier().fit(there)
      display(tree)
      attempt(tree.rootNode)
      attempt(tree.transform(data))
      attempt(new RegressionEvaluator().getMetrics(tree.transform(there)))
      attempt(new LinearRegression().fit(there).setPredictionCol("other").evaluate(there))
      remote.stop()
      org.apache.spark.sql.SparkSession.builder.master("local").getOrCreate()
      attempt(tree.save("late"))
    `,
      false,
    );
    expect(text).toContain("was made before this session");
    expect(text).toMatch(/x ≤ [\d.]+\?\n├─ true: {2}→ class 0\n└─ false: → class 1/);
    expect(text).toContain("DecisionTreeClassificationModel.rootNode is not supported on a remote Spark");
    expect(text).toContain("This DataFrame is not of the session");
    expect(text).toContain("ended with its session");
    expect(text).toContain("getMetrics is not supported on a remote Spark");
    expect(text).toContain("evaluate after a change to the model's predictionCol");
  });

  test("discarded and unreachable models are released, and a frame keeps its own", async () => {
    const relay = await countingRelay();
    const run = async (...lines) => {
      const input = [START, 'val scaler = new MaxAbsScaler().setInputCol("features")', ...lines, ""].join("\n");
      const { stdout, stderr } = await kindling(["--remote", relay.address], { input });
      return { text: stdout + stderr, released: relay.takeReleased() };
    };
    const dropped = await run(
      "val kept = scaler.fit(data).transform(data)",
      "for (_ <- 1 to 4) scaler.fit(data)",
      "val last = scaler.fit(data)",
      'println("rows: " + kept.where("x >= 0").count)',
    );
    expect(dropped).toEqual({ text: expect.stringContaining("rows: 60"), released: 4 });
    const tuned = await run(
      "var first: Model[_] = null",
      `class Spy(val uid: String) extends Estimator[NaiveBayesModel] {
        def fit(rows: Dataset[_]) = { val model = new NaiveBayes().fit(rows); if (first == null) first = model; model }
        def transformSchema(schema: org.apache.spark.sql.types.StructType) = schema
        def copy(extra: ParamMap) = this
      }`,
      'val table = compare(data, runs = 1, evaluator = new RegressionEvaluator())(new Spy("spy"))',
      'val search = new CrossValidator().setEstimator(new Spy("spy")).setEvaluator(new RegressionEvaluator()).setNumFolds(2)',
      "val best = search.setEstimatorParamMaps(Array(ParamMap.empty)).fit(data)",
      "attempt(first.transform(data))",
    );
    expect(tuned).toEqual({ text: expect.stringContaining("no longer has this model"), released: 3 });
    relay.close();
  });
});
