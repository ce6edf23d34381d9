/** Corrections and the errors that offer them, through the built product. */
import { describe, expect, test } from "vitest";
import { kindling } from "../support/kindling.ts";

const run = (lines, ...flags) => kindling(["run", ...flags, "a.scala"], { files: { "a.scala": lines.join("\n") } });

/** Each line as it was damaged, and as it was meant. */
const DAMAGED = [
  ["importar scala.collection.mutable.ArrayBuffer", "import scala.collection.mutable.ArrayBuffer"],
  ["Import scala.math. {Pi}", "import scala.math. {Pi}"],
  ["* Val prices = nuevo ArrayBuffer [Int] ()", "val prices = new ArrayBuffer [Int] ()"],
  ["for (i < - 1 to 3) prices + = i", "for (i <- 1 to 3) prices += i"],
  ["totales val = prises.sum ----> la suma de todo", "val totales = prices.sum // la suma de todo"],
  // biome-ignore lint/suspicious/noTemplateCurlyInString: this is Scala
  ['println (s "a = = b $ {totals > = 0. 5}")', 'println (s"a = = b ${totales >= 0.5}")'],
  ["println(prices.map(x = > x = = 2).mkStrng)", "println(prices.map(x => x == 2).mkString)"],
  ['println(Seq(1, 2).toDF("c").filter($ "c" = = = 2).count)', 'println(Seq(1, 2).toDF("c").filter($"c" === 2).count)'],
  ["println(sqrt(16.0) > Pi && True)", "println(math.sqrt(16.0) > Pi && true)"],
  ["println(Vectors.dense(1.0))", "import org.apache.spark.ml.linalg.Vectors"],
];
const damaged = DAMAGED.map(([line]) => line);

describe.concurrent("run --fix", () => {
  test("lists each correction, and runs", async () => {
    expect(await run(damaged, "--fix")).toEqual({
      code: 0,
      stdout: "a = = b true\nfalsetruefalse\n1\ntrue\n[1.0]\n",
      stderr: [
        "note: a.scala: line 3: left out the list mark before the code\n",
        ...DAMAGED.map(([, meant], i) => `note: a.scala:${i + 1}: fixed: ${meant}\n`),
      ].join(""),
    });
  });

  test("without it, each broken line gets an error with its correction", async () => {
    const { code, stdout, stderr } = await run(damaged);
    expect([code, stdout]).toEqual([1, ""]);
    DAMAGED.forEach(([, meant], i) => {
      expect(stderr).toMatch(new RegExp(`^a.scala:${i + 1}:\\d+: error`, "m"));
      expect(stderr).toContain(`Correction (run --fix applies it):\n    ${meant}\n`);
    });
  });

  test("leaves valid code that looks damaged", async () => {
    const lines = [
      "class A { def -->(n: Int) = n; def s(t: String) = t }",
      "val importar = new A",
      "println(importar --> 1 max 2)",
      'println(importar s "$ {x}")',
      "for (i <- 1 to 1 if i < -1) println(i)",
    ];
    expect(await run(lines, "--fix")).toEqual({ code: 0, stdout: "2\n$ {x}\n", stderr: "" });
  });

  test("does not choose between candidates, nor replace a name whose definition failed", async () => {
    const lines = [
      "val scoreA = 1; val scoreB = 2; val table1 = 3; val totals = 4",
      "println(scoreC)",
      "println(table2)",
      "val total = 1 / (scoreA - 1)",
      "println(total)",
      "import org.apache.spark.sql.Row; println(rows)",
    ];
    const { code, stdout, stderr } = await run(lines, "--fix");
    expect([code, stdout]).toEqual([1, ""]);
    expect(stderr).toContain("Did you mean scoreA or scoreB?");
    expect(stderr).toContain("total is not defined, because its definition on line 4 failed");
    expect(stderr).not.toContain("fixed");
  });
});

describe.concurrent("commands", () => {
  test(":fix runs only what was rejected", async () => {
    const input = 'print("on" + "ce")\nVal n = 2\nprintln(n * 21)\n:fix\n:fix\n:nothing\n';
    const { stdout, stderr } = await kindling([], { input });
    expect(stdout.match(/once/g)).toHaveLength(1);
    expect(stdout).toMatch(/:fix applies it[\s\S]*n: Int = 2[\s\S]*42[\s\S]*there is no command :nothing/);
    expect(stderr).toBe("note: <console>:2: fixed: val n = 2\nnote: the last input has nothing to fix\n");
  });
});

describe.concurrent("errors", () => {
  test("a missing name is reported once in a statement", async () => {
    const { stderr } = await run(["{ println(unheard); println(unheard) }"]);
    expect(stderr.match(/not found: value unheard/g)).toHaveLength(1);
  });

  test("ML mistakes name the column, the value and the code that mends them", async () => {
    const mistakes = [
      ['tree.fit(one.toDF("y", "features"))', 'setLabelCol("y")'],
      ['tree.fit(one.toDF("Label", "features"))', 'setLabelCol("Label")'],
      ['tree.fit(Seq((1.0, 2.0)).toDF("label", "x"))', 'setInputCols(Array("x")).setOutputCol("features")'],
      ['tree.fit(one.withColumn("label", lit("yes")))', 'new StringIndexer().setInputCol("label")'],
      ['ages.transform(Seq(1).toDF("Ages"))', 'Did you mean "Ages"?'],
      ['ages.transform(ages.transform(Seq(1).toDF("age")))', 'drop("features")'],
      ['ages.transform(Seq(Some(1), None).toDF("age")).collect()', "a null in column age"],
      ['words.fit(Seq("a").toDF("word")).transform(Seq("b").toDF("word")).collect()', "Column word holds the label b"],
      ['words.fit(Seq("a").toDF("ward"))', 'Did you mean "ward"?'],
      ["new MultilayerPerceptronClassifier().setLayers(Array(4, 3, 2)).fit(one)", "setLayers(Array(1, 3, 2))"],
      ['tree.setImpurity("entropia")', 'Did you mean "entropy"?'],
      ["tree.setMaxDeep(3)", "Did you mean setMaxDepth?"],
      ["VectorAssembler()", "new VectorAssembler()"],
    ];
    const { stderr } = await run([
      "import org.apache.spark.ml.classification._, org.apache.spark.ml.feature._, org.apache.spark.ml.linalg._",
      "val tree = new DecisionTreeClassifier()",
      'val one = Seq((1.0, Vectors.dense(2.0))).toDF("label", "features")',
      'val ages = new VectorAssembler().setInputCols(Array("age")).setOutputCol("features")',
      'val words = new StringIndexer().setInputCol("word").setOutputCol("index")',
      ...mistakes.map(([code]) => code),
    ]);
    for (const [, advice] of mistakes) expect(stderr).toContain(advice);
  });
});
