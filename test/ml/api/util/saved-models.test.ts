/** Models on disk: damage is refused by cause, and a failed save loses nothing. Spark saved test/data/spark-models. */
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { kindling, removeFolder, root, scratchFolder } from "../../../support/kindling.ts";

const entry = (folder, start) =>
  join(
    folder,
    readdirSync(folder).find((name) => name.startsWith(start)),
  );
const stage = (model, number) => entry(join(model, "stages"), number);
const forest = (model) => stage(model, "05");
const remove = (path) => rmSync(path, { recursive: true });

/** Changes a part file as a careful hand would, removing its checksum. */
function change(folder, edit) {
  remove(entry(folder, ".part"));
  edit(entry(folder, "part"));
}

const rewrite = (from, to) => (model) =>
  change(join(forest(model), "metadata"), (path) => writeFileSync(path, readFileSync(path, "utf8").replace(from, to)));

function takeData(model, from, to) {
  remove(join(stage(model, to), "data"));
  cpSync(join(stage(model, from), "data"), join(stage(model, to), "data"), { recursive: true });
}

function flipBit(path) {
  const bytes = readFileSync(path);
  bytes[40] ^= 1;
  writeFileSync(path, bytes);
}

const DAMAGE = [
  ["no metadata", (model) => remove(join(model, "metadata")), /No file or folder is at .*metadata/],
  ["a missing stage", (model) => remove(forest(model)), /it has no stages\/05_rfc_\w+ folder/],
  ["no data", (model) => remove(join(forest(model), "data")), /05_rfc_\w+: it has no data folder/],
  ["no part file", (model) => remove(entry(join(forest(model), "data"), "part")), /its data folder is empty/],
  ["an unfinished write", (model) => mkdirSync(join(forest(model), "data/_temporary")), /never finished/],
  ["a flipped bit", (model) => flipBit(entry(join(forest(model), "data"), "part")), /has changed since it was saved/],
  ["cut data", (model) => change(join(forest(model), "data"), (path) => truncateSync(path, 300)), /not a Parquet file/],
  ["cut metadata", rewrite(/"paramMap".*/, ""), /not a whole JSON object/],
  ["an unknown class", rewrite("RandomForest", "Jungle"), /Loading a [\w.]+JungleClassificationModel is not supported/],
  ["a class that is no stage", rewrite(/org\.apache[\w.]+/, "java.io.File"), /Loading a java.io.File is not supported/],
  ["an unknown param", rewrite('"maxBins"', '"maxTins"'), /sets maxTins, which is no param/],
  ["a param of another type", rewrite('"maxBins":32', '"maxBins":"32"'), /maxBins is of the wrong type/],
  ["a param out of range", rewrite('"maxBins":32', '"maxBins":1'), /cannot take 1 as its maxBins/],
  ["too few trees", rewrite(/"numTrees":3}\s*$/, '"numTrees":4}'), /describes 3 of its 4 trees/],
  ["too few features", rewrite('"numFeatures":7', '"numFeatures":1'), /tests a feature beyond/],
  ["another model's data", (model) => takeData(model, "08", "07"), /no value for numClasses/],
];

let folder = "";
let outcomes = [];

beforeAll(async () => {
  folder = scratchFolder();
  const loads = [["intact", () => {}], ...DAMAGE].map(([, damage], i) => {
    const model = join(folder, `model-${i}`);
    cpSync(join(root, "test/data/spark-models/fitted"), model, { recursive: true });
    damage(model);
    return `println(scala.util.Try(org.apache.spark.ml.PipelineModel.load(${JSON.stringify(model)}).stages.length));`;
  });
  outcomes = (await kindling(["run", "load.scala"], { files: { "load.scala": loads.join("\n") } })).stdout.split("\n");
}, 60_000);

afterAll(() => removeFolder(folder));

test("the intact model loads", () => expect(outcomes[0]).toBe("Success(14)"));

for (const [i, [name, , cause]] of DAMAGE.entries())
  test(`a model with ${name} is refused`, () => expect(outcomes[i + 1]).toMatch(cause));

test("a user's stage comes back from a pipeline, and a failed overwrite keeps the old one", async () => {
  const script = `import org.apache.spark.ml._, org.apache.spark.ml.param._, org.apache.spark.ml.util._, org.apache.spark.sql.types._
abstract class Shift[T <: Shift[T]] extends UnaryTransformer[Double, Double, T] {
  val by = new DoubleParam(this, "by", "what is added")
  def createTransformFunc = (x: Double) => x + $(by)
  def outputDataType = DoubleType
}
class Kept(override val uid: String) extends Shift[Kept] with DefaultParamsWritable
object Kept extends DefaultParamsReadable[Kept]
class Unkept(override val uid: String) extends Shift[Unkept]
val kept = new Kept("k").setInputCol("value")
kept.set(kept.by, 2.0).save("kept")
println(Kept.load("kept").copy(ParamMap.empty).getOrDefault(kept.by))
val rows = Seq(1.5).toDF
new Pipeline().setStages(Array(kept)).fit(rows).save("pipeline")
new Pipeline().setStages(Array(kept, new Unkept("u"))).write.overwrite().save("pipeline")
println(PipelineModel.load("pipeline").transform(rows).head)`;
  const { stdout, stderr } = await kindling(["run", "own.scala"], { files: { "own.scala": script } });
  expect(stdout, stderr).toBe("2.0\n[1.5,3.5]\n");
  expect(stderr).toContain("it holds u, a Unkept, which is not writable");
});

/** The other old layouts are in older-formats.transcript. Spark 3.5 means to read this one, and fails in decoding it. */
test("k-means centres load from the single row of Spark 1.6", async () => {
  const notes = {
    class: "org.apache.spark.ml.clustering.KMeansModel",
    sparkVersion: "1.6.3",
    uid: "old",
    paramMap: {},
  };
  const script = `
import org.apache.spark.mllib.linalg.Vectors
sc.parallelize(Seq("""${JSON.stringify(notes)}"""), 1).saveAsTextFile("old/metadata")
Seq(Tuple1(Array(Vectors.dense(0.5, -2.0), Vectors.dense(1.0, 2.0)))).toDF("clusterCenters").write.parquet("old/data")
println(org.apache.spark.ml.clustering.KMeansModel.load("old").clusterCenters.toList)`;
  const { stdout, stderr } = await kindling(["run", "old.scala"], { files: { "old.scala": script } });
  expect(stdout, stderr).toBe("List([0.5,-2.0], [1.0,2.0])\n");
});
