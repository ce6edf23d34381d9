// Tells three kinds of seed apart by their sizes, with a random forest.
import org.apache.spark.ml.Pipeline
import org.apache.spark.ml.classification.{RandomForestClassificationModel, RandomForestClassifier}
import org.apache.spark.ml.evaluation.MulticlassClassificationEvaluator
import org.apache.spark.ml.feature.{IndexToString, StringIndexer}

val seeds = spark.read.format("libsvm").load("seeds.libsvm")
val Array(train, test) = seeds.randomSplit(Array(0.7, 0.3), seed = 7)

val kinds = new StringIndexer().setInputCol("label").setOutputCol("kind").fit(seeds)
val forest = new RandomForestClassifier().setLabelCol("kind").setNumTrees(10).setMaxDepth(3)
val names = new IndexToString().setInputCol("prediction").setOutputCol("guess").setLabels(kinds.labelsArray(0))
val model = new Pipeline().setStages(Array(kinds, forest, names)).fit(train)

val predictions = model.transform(test)
predictions.select("label", "guess", "features").show(5, truncate = false)

val accuracy = new MulticlassClassificationEvaluator().setLabelCol("kind").setMetricName("accuracy").evaluate(predictions)
println(f"Accuracy on ${test.count()} unseen seeds: $accuracy%.3f")

val fitted = model.stages(1).asInstanceOf[RandomForestClassificationModel]
println(s"The first of ${fitted.getNumTrees} trees:\n${fitted.trees(0).toDebugString}")
