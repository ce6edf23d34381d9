/** `compare`, checked against the same work done by hand. */
import { expect, test } from "vitest";
import { kindling } from "../../../support/kindling.ts";

const START = `import org.apache.spark.ml._
import org.apache.spark.ml.classification._
import org.apache.spark.ml.evaluation._
import org.apache.spark.ml.feature._
import org.apache.spark.ml.regression._
val raw = spark.range(300).select(($"id" * 37 % 101).as("x"), when($"id" * 37 % 101 + $"id" % 30 > 90, 1.0).otherwise(0.0).as("label"))
val assembler = new VectorAssembler().setInputCols(Array("x")).setOutputCol("features")
val data = assembler.transform(raw)
val tree = new DecisionTreeClassifier()
def rows(df: org.apache.spark.sql.DataFrame) = df.drop("fitMs", "predictMs").collect().foreach(row => println(row.mkString("|")))
`;

async function run(code) {
  const result = await kindling(["run", "--master", "local[3]", "a.scala"], { files: { "a.scala": START + code } });
  const lines = result.stdout.trim().split("\n");
  return { ...result, rows: lines.map((line) => line.split("|")) };
}

test("scores and the baseline are those of randomSplit with one seed after another", async () => {
  const { rows, stderr } = await run(`rows(compare(data, runs = 3, seed = 5)(tree))
val accuracy = new MulticlassClassificationEvaluator().setMetricName("accuracy")
val byHand = (5 to 7).map { seed =>
  val Array(train, test) = data.randomSplit(Array(0.7, 0.3), seed)
  (accuracy.evaluate(tree.fit(train).transform(test)), test.filter("label = 0").count().toDouble / test.count())
}.toDF("a", "b")
rows(byHand.select(lit("DecisionTreeClassifier"), round(avg("a"), 4), round(stddev("a"), 4)))
rows(byHand.select(lit("baseline (majority class)"), round(avg("b"), 4), round(stddev("b"), 4)))`);
  expect(stderr).toBe("");
  expect(rows).toHaveLength(4);
  expect(rows.slice(0, 2)).toEqual(rows.slice(2));
});

test("a pipeline may make its own label, and namesakes are told apart", async () => {
  const { rows } = await run(`val words = raw.select($"x", when($"label" === 1, "yes").otherwise("no").as("answer"))
val indexer = new StringIndexer().setInputCol("answer").setOutputCol("y")
def piped(depth: Int) = new Pipeline().setStages(Array(indexer, assembler, new DecisionTreeClassifier().setLabelCol("y").setMaxDepth(depth)))
rows(compare(words, 2)(Seq(0, 2).map(piped): _*))
rows(compare(data, 1)(tree, tree))`);
  expect(rows.map(([name]) => name)).toEqual([
    "DecisionTreeClassifier (maxDepth=0)",
    "DecisionTreeClassifier (maxDepth=2)",
    "baseline (majority class)",
    "DecisionTreeClassifier #1",
    "DecisionTreeClassifier #2",
    "baseline (majority class)",
  ]);
  // A tree with no split is the baseline.
  expect(rows[0].slice(1)).toEqual(rows[2].slice(1));
  expect(rows[3][2]).toBe("null");
});

test("regressors face the mean, and an evaluator chooses the metric", async () => {
  const { rows } = await run(`val amounts = compare(data, 2)(new DecisionTreeRegressor().setMaxDepth(0))
println(amounts.columns.mkString("|"))
rows(amounts)
rows(compare(data, 2, new BinaryClassificationEvaluator())(new LinearSVC()))
rows(compare(data, 2, new ClusteringEvaluator())(new clustering.KMeans()))`);
  expect(rows[0]).toEqual(["model", "rmse", "stddev", "fitMs", "predictMs"]);
  expect(rows[2]).toEqual(["baseline (mean)", ...rows[1].slice(1)]);
  expect(rows[4]).toEqual(["baseline (majority class)", "0.5", "0.0"]);
  expect(rows.slice(5).map(([name]) => name)).toEqual(["KMeans"]);
});

test("a failing estimator keeps its row and loses no other", async () => {
  const { code, rows, stderr } = await run(`rows(compare(data, 2)(new LinearSVC().setFeaturesCol("absent"), tree))
rows(compare(data, 2)(tree))`);
  expect(code).toBe(0);
  expect(stderr).toMatch(/LinearSVC failed in run 1: .*absent/);
  expect(rows[0]).toEqual(["LinearSVC", "null", "null", expect.stringContaining("absent")]);
  expect(rows.slice(-4, -2)).toEqual(rows.slice(-2).map((row) => [...row, "null"]));
});

test("mistakes name their cause", async () => {
  const { stderr } = await run(`compare(data, 0)(tree)
compare(data)()
compare(data, trainRatio = 70)(tree)
compare(data.limit(0))(tree)
compare(data)(tree, new LinearRegression())
compare(raw)(tree)`);
  for (const cause of ["at least 1", "nothing to compare", "between 0 and 1", "no row to train", "amounts", "features"])
    expect(stderr).toContain(cause);
});

test("the name yields to the user's", async () => {
  const { stdout, stderr } =
    await run(`case class V(n: Int) extends Ordered[V] { def compare(o: V) = n - o.n; def gap(o: V) = compare(o) }
println(V(5).gap(V(2)))
object Mine { def compare(a: Int) = -a }
import Mine._
println(compare(1))
def compare(a: Int, b: Int) = a + b
println(compare(1, 6))`);
  expect(stderr).toBe("");
  expect(stdout).toBe("3\n-1\n7\n");
});

test("the result draws its table and a box for each model that has scores", async () => {
  const { stdout } = await run(`display(compare(data, 3)(tree, new LinearSVC().setFeaturesCol("absent")))`);
  expect(stdout).toMatch(/^LinearSVC +NULL/m);
  expect(stdout.match(/^\S+(?=.*│.*median 0\.\d+$)/gm)).toEqual([expect.stringMatching(/^Decision/), "baseline"]);
  expect(stdout).toContain("3 runs each; higher is better");
});
