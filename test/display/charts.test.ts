/** Charts as a user makes them: their numbers, their notes, their errors, and that users' text stays text. */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compile } from "vega-lite";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { KernelClient } from "../support/kernel-client.ts";
import { bin, environment, kindling, removeFolder, scratchFolder } from "../support/kindling.ts";

const ODD = ["<script>alert(1)</script>", "</svg>", "a.b[0]", `it's "q" \\`, "\u001b[31m", "__proto__", "constructor"];
const quoted = (text) => `new String(Array(${[...text].map((c) => `${c.charCodeAt(0)}.toChar`)}))`;
const KINDS = {
  bar: "bar(c, n, color = c, title = c)",
  line: "line(n, n, color = c, title = c)",
  scatter: "scatter(n, n, color = c, title = c)",
  hist: "hist(n, color = c, title = c)",
  box: "box(c, n, title = c)",
  heatmap: "heatmap(c, c, color = n, title = c)",
};

const script = `
def keep(name: String, chart: org.apache.spark.repl.Chart) = { chart.save(name + ".json"); chart.save(name + ".svg"); chart.show() }
val small = Seq(("b", 1.0), ("a", 2.0), ("b", 4.0), (null, 3.0), ("a", Double.NaN)).toDF("k", "v")
keep("means", small.plot.bar("k", "v"))
keep("counts", small.plot.bar("K"))
keep("cells", small.plot.heatmap("k", "k"))
keep("tenths", Seq(0.0, 0.1, 0.2, 0.3, 0.3, 0.4).toDF("v").plot.hist("v", bins = 4))
keep("spread", Seq(1, 2, 3, 4, 100).toDF("v").plot.box("v"))
keep("dates", Seq(("2024-03-01", 1), ("2024-01-01", 2)).toDF("d", "v").withColumn("d", to_date($"d")).plot.line("d", "v"))
keep("lines", Seq((2, 1, 1.0), (-1, 5, 1.0), (2, 4, 1.0), (2, 7, 0.0)).toDF("x", "y", "c").plot.line("x", "y", "c"))
val big = spark.range(20000).withColumn("v", when($"id" === 12345, 99).otherwise($"id" % 7))
keep("sampled", big.plot.scatter("id", "v"))
keep("thinned", big.plot.line("id", "v"))
keep("cut", big.plot.bar("id", "v"))
keep("binned", big.plot.heatmap("id", "v"))
val points = Seq((0.0, 1.0), (0.0, 2.0), (1.0, 3.0), (0.0, 4.0), (1.0, 5.0)).map { case (label, x) => (label, org.apache.spark.ml.linalg.Vectors.dense(x)) }
val summary = new org.apache.spark.ml.classification.LogisticRegression().fit(points.toDF("label", "features")).summary
keep("roc", summary.plot.roc)
keep("pr", summary.plot.pr)
keep("loss", summary.plot.loss)
val c = ${quoted('<script>a.b["0"]\u001b[2J\\')}
val n = ${quoted("</svg>'`x`.y\\")}
val odd = Seq(${ODD.map(quoted)}).zipWithIndex.toDF(c, n)
${Object.entries(KINDS)
  .map(([kind, call]) => `keep("odd-${kind}", odd.plot.${call})`)
  .join("\n")}
`;

const cwd = scratchFolder({ "charts.scala": script });
afterAll(() => removeFolder(cwd));
const run = spawnSync(process.execPath, [bin, "run", "charts.scala"], { cwd, env: environment, encoding: "utf8" });
const svg = (name) => readFileSync(join(cwd, `${name}.svg`), "utf8");
const spec = (name) => JSON.parse(readFileSync(join(cwd, `${name}.json`), "utf8"));
const rows = (name) => spec(name).data.values;
const pairs = (name) => rows(name).map(({ x, y }) => [x, y]);

test("every chart is drawn", () => {
  expect([run.stderr, run.status]).toEqual(["", 0]);
});

test("bars are means or counts, and say what they leave out", () => {
  expect(pairs("means")).toEqual([
    ["b", 2.5],
    ["a", 2],
    ["NULL", 3],
  ]);
  expect(svg("means")).toMatch(/>mean of v<.*>1 row with no finite value left out</s);
  expect(pairs("counts")).toEqual([
    ["a", 2],
    ["b", 2],
    ["NULL", 1],
  ]);
  expect(run.stdout).toContain(`NULL │${"█".repeat(20)} 1\n`);
});

test("bins, boxes, cells and dates hold the right numbers", () => {
  expect(pairs("tenths")).toEqual([
    [0, 1],
    [0.1, 1],
    [0.2, 1],
    [0.3, 3],
  ]);
  expect(rows("spread")).toMatchObject([{ low: 1, q1: 2, y: 3, q3: 4, high: 4, outliers: [100] }]);
  expect(rows("cells").map(({ color }) => color)).toEqual([2, 2, 1]);
  expect(pairs("dates")).toEqual([
    [Date.UTC(2024, 0, 1), 2],
    [Date.UTC(2024, 2, 1), 1],
  ]);
});

test.each([
  ["sampled", "A random sample of 2,000 of 20,000 rows"],
  ["thinned", "of 20,000 points, with the peaks kept"],
  ["cut", "The first 50 of 20,000 values of id"],
  ["binned", "id is in bins of 1,000"],
])("large data is %s, and both forms say so", (name, note) => {
  expect(rows(name).length).toBeLessThan(2010);
  expect(svg(name)).toContain(note);
  expect(run.stdout).toContain(note);
});

test("a thinned line keeps its peak, and a heat map counts every row", () => {
  expect(pairs("thinned")).toContainEqual([12345, 99]);
  expect(rows("binned").reduce((sum, { color }) => sum + color, 0)).toBe(20000);
});

test("each colour's line passes through its means", () => {
  expect(rows("lines").map(({ x, y, color }) => `${color}: ${x} ${y}`)).toEqual([
    "0.0: 2 7",
    "1.0: -1 5",
    "1.0: 2 2.5",
  ]);
  expect(svg("lines")).toContain(">mean of y<");
});

test("a notebook gets every form, and can still be interrupted after drawing", async () => {
  const kernel = await KernelClient.start([process.execPath, bin, "kernel"], { cwd, env: environment });
  onTestFinished(() => kernel.stop());
  const draw = async () => {
    const cell = kernel.execute('spark.range(9).plot.hist("id")');
    await cell.reply();
    return Object.keys(cell.all("execute_result")[0].data).sort();
  };
  const forms = ["application/vnd.vegalite.v5+json", "image/svg+xml", "text/plain"];
  expect(await draw()).toEqual(forms);
  const endless = kernel.execute('{ while (true) spark.range(9).plot.bar("id").show() }');
  await endless.until(({ type }) => type === "display_data");
  await kernel.interrupt();
  expect((await endless.reply()).status).toBe("error");
  expect(await draw()).toEqual(forms);
});

test("a summary's curves", () => {
  expect(svg("roc")).toContain("ROC curve (area 0.8333)");
  expect(pairs("pr").at(-1)).toEqual([1, 0.4]);
  expect(rows("loss").at(-1).y).toBeLessThan(rows("loss")[0].y);
});

test.each(Object.keys(KINDS))("users' text stays text in %s", (kind) => {
  const picture = svg(`odd-${kind}`);
  expect(picture.match(/<\/svg>|<script/g)).toEqual(["</svg>"]);
  const texts = [
    "&lt;script&gt;alert(1)&lt;/script&gt;",
    "&lt;/svg&gt;",
    ...ODD.slice(2),
    '&lt;script&gt;a.b["0"]\u001b[2J\\',
  ];
  for (const text of texts) expect(picture).toContain(`>${text.replace("\u001b", "\\u001b")}<`);
  expect(picture).toContain("&lt;/svg&gt;'`x`.y\\<");
  const expressions = JSON.stringify(compile(spec(`odd-${kind}`)).spec).match(
    /"(?:expr|signal|update|test)":"(?:\\.|[^"\\])*"/g,
  );
  expect(expressions.join()).not.toMatch(/<script>|<\/svg>/);
  expect(picture + run.stdout).not.toContain("\u001b");
});

test("a missing or unfit column, or a bad path, is named", async () => {
  const faults = {
    'df.plot.bar("nope")': "nope",
    'df.plot.hist("k")': 'Column "k" is of type string, but this axis needs numbers',
    'df.plot.bar("list")': "array<int>, which cannot be drawn",
    'df.limit(0).plot.hist("id")': "the DataFrame has no rows",
    'df.plot.hist("id", bins = -1)': "1 to 500 bins, not -1",
    'df.plot.hist("id", color = "k")': "has 30 different values",
    'df.plot.hist("id").save("a.png")': 'not as "a.png"',
    'df.plot.hist("id").save("none/a.svg")': "its folder does not exist",
  };
  const setUp = 'val df = spark.range(30).withColumn("k", $"id".cast("string")).withColumn("list", array(lit(1)))';
  const { stderr } = await kindling(["run", "a.scala"], {
    files: { "a.scala": [setUp, ...Object.keys(faults)].join("\n") },
  });
  for (const message of Object.values(faults)) expect(stderr).toContain(message);
  expect(stderr).toContain("AnalysisException");
});
