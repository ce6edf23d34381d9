/** The pictures that a real kernel sends with a cell's result, and their text in a terminal. */
import { afterAll, beforeAll, expect, test } from "vitest";
import { KernelClient } from "../support/kernel-client.ts";
import { bin, environment, kindling, removeFolder, scratchFolder } from "../support/kindling.ts";

const SETUP = String.raw`
import org.apache.spark.ml.{Pipeline, PipelineModel}
import org.apache.spark.ml.classification._
import org.apache.spark.ml.feature._
import org.apache.spark.ml.regression._
import org.apache.spark.mllib.evaluation.MulticlassMetrics
def prepared(size: String, kind: String, small: String) = {
  val rows = (1 to 40).map(i => (i, if (i % 2 == 0) small else "b", if (i > 20) "big" else if (i % 2 == 0) small else "odd"))
  val stages = new Pipeline().setStages(Array(
    new StringIndexer().setInputCol("k").setOutputCol(kind),
    new StringIndexer().setInputCol("answer").setOutputCol("label"),
    new VectorAssembler().setInputCols(Array(size, kind)).setOutputCol("features")))
  val frame = rows.toDF(size, "k", "answer")
  (stages, stages.fit(frame).transform(frame))
}
val (stages, data) = prepared("size", "kind", "a")
val (badStages, bad) = prepared("<script>", "</svg>\u001b[2J", "\"><b>&\u009b\u0007")
val pairs = Seq((0.0, 0.0), (0.0, 0.0), (0.0, 0.0), (2.0, 0.0), (2.0, 2.0))
val calls = sc.longAccumulator
`;

const cwd = scratchFolder();
let kernel;

async function run(code) {
  const exchange = kernel.execute(code);
  await exchange.until(({ content }) => content.execution_state === "idle");
  expect(exchange.messages.filter(({ type }) => type === "error")).toEqual([]);
  return exchange.messages.findLast(({ type }) => type === "execute_result" || type === "display_data")?.content.data;
}

const wordsIn = (markup) =>
  markup
    .replace(/<[^>]*>/g, " ")
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    .replace(/\s+/g, " ")
    .trim();
const htmlWords = async (code) => wordsIn((await run(code))["text/html"]);
const drawnText = async (code) => (await run(`display(${code})`))["text/plain"];

beforeAll(async () => {
  kernel = await KernelClient.start([process.execPath, bin, "kernel"], { cwd, env: environment });
  await run(SETUP);
}, 60_000);

afterAll(async () => {
  await kernel.stop();
  removeFolder(cwd);
});

test("a frame that ends a cell is a table, beside the shell's echo", async () => {
  const data = await run('Seq((1, "a"), (2, null)).toDF("n", "s")');
  expect(data["text/plain"]).toMatch(/^res\d+: org.apache.spark.sql.DataFrame = \[n: int, s: string\]$/);
  expect(wordsIn(data["text/html"])).toBe("n int s string 1 a 2 NULL 2 rows, 2 columns");
  expect(await htmlWords("spark.range(1000000000000L)")).toMatch(/ 8 9 First 10 rows, 1 column$/);
});

test.each(["val other = data", "data\n1", "val again = data; ()", "org.apache.spark.mllib.linalg.Matrices.eye(2)"])(
  "%j has no picture",
  async (code) => expect(Object.keys((await run(code)) ?? { "text/plain": "" })).toEqual(["text/plain"]),
);

test.each([
  'data.select(udf((n: Int) => { calls.add(1); n }).apply($"size"))',
  "spark.range(3).map { n => calls.add(1); n }",
  "data.filter(row => { calls.add(1); true })",
  "sc.parallelize(1 to 3).map { n => calls.add(1); n }.toDF",
  "Seq(1, 2).toDS.groupByKey { n => calls.add(1); n }.count()",
  `Seq(1, 2).toDS.select(new org.apache.spark.sql.expressions.Aggregator[Int, Int, Int] {
    def zero = { calls.add(1); 0 }
    def reduce(a: Int, b: Int) = a + b
    def merge(a: Int, b: Int) = a + b
    def finish(a: Int) = a
    def bufferEncoder = org.apache.spark.sql.Encoders.scalaInt
    def outputEncoder = org.apache.spark.sql.Encoders.scalaInt
  }.toColumn)`,
])("the user's function runs only when asked: %s", async (code) => {
  expect(await htmlWords(`calls.reset()\nval lazily = ${code}\nlazily`)).toContain("your own functions");
  expect((await run("calls.sum"))["text/plain"]).toMatch(/= 0$/);
  expect(await htmlWords("display(lazily)")).toMatch(/rows?, \d columns?$/);
  expect((await run("calls.sum"))["text/plain"]).not.toMatch(/= 0$/);
});

test("rows that fail or never come leave the header, and the session goes on", async () => {
  expect(await htmlWords('spark.range(3).select(raise_error(lit("no")).as("x"))')).toContain("could not be computed");
  expect(await htmlWords('spark.range(1000000000000L).filter($"id" < 0)')).toMatch(/^id bigint The rows take a while/);
  expect((await run("data.count"))["text/plain"]).toMatch(/= 40$/);
});

test("after an interrupt in a table, the user's functions run again", async () => {
  const exchange = kernel.execute('println("begun")\nspark.range(1000000000000L).filter($"id" < 0)');
  await exchange.until(({ type }) => type === "stream");
  await new Promise((resolve) => setTimeout(resolve, 300));
  await kernel.interrupt();
  await exchange.reply();
  expect((await run("spark.range(3).map(_ + 1).collect.sum"))["text/plain"]).toMatch(/= 6$/);
});

test("a tree names its features, categories and classes", async () => {
  const tree = "new DecisionTreeClassifier().setMaxBins(40).fit(data)";
  expect((await drawnText(tree)).split("\n")).toEqual([
    "Decision tree of depth 2 with 5 nodes",
    "size ≤ 20.5?  (40 rows)",
    "├─ true:  kind = a?  (20 rows)",
    "│  ├─ true:  → a  (100% of 10 rows)",
    "│  └─ false: → odd  (100% of 10 rows)",
    "└─ false: → big  (100% of 20 rows)",
  ]);
  expect(wordsIn((await run(tree))["image/svg+xml"])).toContain("size ≤ 20.5 40 rows");
  expect(await drawnText("new RandomForestClassifier().fit(data).trees(0)")).toMatch(/size ≤|kind =/);
});

test("a deep tree says what is left out", async () => {
  const text = await drawnText(
    'new DecisionTreeRegressor().setMaxDepth(9).setMaxBins(40).setLabelCol("size").fit(data)',
  );
  expect(text).toMatch(/^Decision tree of depth \d with 79 nodes, shown to depth 5\n/);
  const hidden = [...text.matchAll(/… (\d+) nodes/g)].reduce((sum, [, count]) => sum + Number(count) - 1, 0);
  expect(text.split("\n").length - 1 + hidden).toBe(79);
});

test("an ensemble shows its importances, the greatest first", async () => {
  await run('val boosted = new GBTRegressor().setMaxIter(2).setLabelCol("size").fit(data)');
  const share = (await run('"%.3f".format(boosted.featureImportances(0))'))["text/plain"].split(" = ")[1];
  expect(await htmlWords("boosted")).toContain(`GBTRegressionModel with 2 trees size ${share}`);
});

test("a pipeline shows its stages and what was set on them", async () => {
  expect(await htmlWords("stages")).toMatch(
    /^Pipeline of 3 stages 0 StringIndexer estimator inputCol k .* 2 VectorAssembler transformer inputCols \[size, kind\]/,
  );
  expect(await htmlWords("new Pipeline()")).toBe("Pipeline of 0 stages");
});

test("a confusion matrix has the actual classes as rows, and is not computed unasked", async () => {
  const code = "calls.reset()\nval metrics = new MulticlassMetrics(sc.parallelize(pairs).map { p => calls.add(1); p })";
  expect(await run(`${code}\nmetrics`)).not.toHaveProperty("text/html");
  expect((await run("calls.sum"))["text/plain"]).toMatch(/= 0$/);
  for (const value of ["metrics.confusionMatrix", "metrics"])
    expect(await htmlWords(value)).toContain("actual 0.0 2.0 recall 0.0 3 1 75% 2.0 0 1 100%");
});

test.each(["bad", "badStages", "new DecisionTreeClassifier().fit(bad)", "new RandomForestClassifier().fit(bad)"])(
  "markup and escape codes stay text in %s",
  async (code) => {
    const { "text/plain": text, ...forms } = await run(`display(${code})`);
    const [markup] = Object.values(forms);
    for (const shown of [text, wordsIn(markup)]) {
      expect(shown).toContain("<script>");
      expect(shown).toContain("</svg>\\u001b[2J");
    }
    expect(markup).not.toMatch(/<script|<\/svg>.|"><b>&/);
    expect((text + markup).replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
  },
);

test("a script draws only what it displays", async () => {
  const files = { "a.scala": 'val df = Seq(("日本", 1), ("x", 20)).toDF("s", "n")\ndf\ndisplay(df)' };
  const { stdout } = await kindling(["run", "a.scala"], { files });
  expect(stdout).toBe("s         n\nstring  int\n───────────\n日本      1\nx        20\n2 rows, 2 columns\n");
});
