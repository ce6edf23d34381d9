// Which of four algorithms best predicts who subscribes? Each is fitted on the same ten splits.
import org.apache.spark.ml.Pipeline
import org.apache.spark.ml.classification._
import org.apache.spark.ml.evaluation.BinaryClassificationEvaluator
import org.apache.spark.ml.feature.{StandardScaler, VectorAssembler}

val customers = spark.read.option("header", true).option("inferSchema", true).csv("customers.csv")
val assembler = new VectorAssembler().setInputCols(Array("age", "balance", "minutes", "calls")).setOutputCol("features")
val data = assembler.transform(customers).select(($"subscribed" === "yes").cast("double").as("label"), $"features")

val svm = new LinearSVC().setRegParam(0.01)
val tree = new DecisionTreeClassifier().setMaxDepth(4)
val logistic = new LogisticRegression()

// A network learns badly from features of very different sizes, so its pipeline scales them first.
val scaler = new StandardScaler().setInputCol("features").setOutputCol("scaled").setWithMean(true)
val network = new MultilayerPerceptronClassifier().setFeaturesCol("scaled").setLayers(Array(4, 5, 2)).setMaxIter(50)
val perceptron = new Pipeline().setStages(Array(scaler, network))

// compare is Kindling's own: Spark does not have it. Its last row is the score of always answering "no".
compare(data, runs = 10)(svm, tree, logistic, perceptron).show(truncate = false)
compare(data, runs = 10, evaluator = new BinaryClassificationEvaluator())(svm, logistic, perceptron).show(truncate = false)
