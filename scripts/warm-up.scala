// The build runs this once and keeps the code that V8 compiled for it, so that a typical script starts warm.
import org.apache.log4j._
import org.apache.spark.ml.Pipeline
import org.apache.spark.ml.classification.{DecisionTreeClassifier, GBTClassifier, RandomForestClassifier}
import org.apache.spark.ml.classification.RandomForestClassificationModel
import org.apache.spark.ml.evaluation.MulticlassClassificationEvaluator
import org.apache.spark.ml.feature.{IndexToString, StringIndexer, VectorIndexer}
import org.apache.spark.sql.SparkSession

Logger.getLogger("org").setLevel(Level.ERROR)
val squares = List(1, 2, 3).map(n => n * n).filter(_ > 1)
def describe(limit: Int): Unit = {
  var total = 0.0
  for (n <- 1 to limit) if (n % 2 == 0) total += n else total -= 1
  println(s"total = ${total / limit}")
}
describe(4)

val spark = SparkSession.builder.appName("warm-up").getOrCreate()
val points = spark.read.format("libsvm").load("points.txt")
points.printSchema()
val Array(seen, unseen) = points.randomSplit(Array(0.75, 0.25))
val classes = new StringIndexer().setInputCol("label").setOutputCol("class").fit(points)
val inputs = new VectorIndexer().setInputCol("features").setOutputCol("inputs").setMaxCategories(3).fit(points)
val names = new IndexToString().setInputCol("prediction").setOutputCol("name").setLabels(classes.labels)
val forest = new RandomForestClassifier().setLabelCol("class").setFeaturesCol("inputs").setNumTrees(3)
val fitted = new Pipeline().setStages(Array(classes, inputs, forest, names)).fit(seen)
val scored = fitted.transform(unseen)
scored.select("name", "label", "features").show(3)
new MulticlassClassificationEvaluator().setLabelCol("class").setMetricName("accuracy").evaluate(scored)
println(fitted.stages(2).asInstanceOf[RandomForestClassificationModel].toDebugString)
new DecisionTreeClassifier().fit(seen).transform(unseen).count()
new GBTClassifier().setMaxIter(2).fit(seen).transform(unseen).count()
spark.stop()
