// The build runs this once and keeps the code that V8 compiled for it, so that a typical script starts warm.
import org.apache.log4j._
import org.apache.spark.ml.Pipeline
import org.apache.spark.ml.classification._
import org.apache.spark.ml.clustering.KMeans
import org.apache.spark.ml.evaluation._
import org.apache.spark.ml.feature.{IndexToString, OneHotEncoder, StandardScaler, StringIndexer}
import org.apache.spark.ml.feature.{VectorAssembler, VectorIndexer}
import org.apache.spark.ml.linalg.Vectors
import org.apache.spark.ml.regression._
import org.apache.spark.mllib.evaluation.MulticlassMetrics
import org.apache.spark.sql.SparkSession
import scala.collection.mutable

/* The language and its collections */
Logger.getLogger("org").setLevel(Level.ERROR)
val began = System.currentTimeMillis()
val squares = List(1, 2, 3).map(n => n * n).filter(_ > 1)
def describe(limit: Int): Unit = {
  var total = 0.0
  for (n <- 1 to limit) if (n % 2 == 0) total += n else total -= 1
  while (total > 1) total /= 2
  println(s"total = ${total / limit}")
}
describe(4)
case class Pet(name: String, age: Int)
val pets = Seq(Pet("Rex", 3), Pet("Tom", 11))
for (Pet(name, age) <- pets if age > 1) yield name.toUpperCase + ": " + age
pets.headOption match {
  case Some(pet) => println(f"${pet.name} ${pet.age * 1.5}%.1f")
  case None => println("none")
}
val counts = "a b a".split(" ").groupBy(identity).map { case (word, all) => word -> all.length }
counts.toList.sortBy(_._2).reverse.mkString(", ")
val buffer = mutable.ArrayBuffer(1.5, 2.5)
buffer += squares.sum
(Set(1, 2) ++ Array.range(0, 4), Map("k" -> 1L).getOrElse("j", 0L), buffer.foldLeft(0.0)(_ + _), buffer.max)
buffer.zipWithIndex.foreach(println)

/* DataFrames */
val spark = SparkSession.builder.appName("warm-up").getOrCreate()
import spark.implicits._
val visits = spark.read.option("header", "true").option("inferSchema", true).csv("visits.csv")
visits.printSchema()
visits.describe().show()
val marked = visits.withColumn("flag", when(col("town") === "Ash", 1).otherwise($"day")).na.drop()
val labelled = marked.withColumn("label", ('flag.cast("int") > 2).cast("double")).withColumnRenamed("cost", "price")
labelled.filter($"price" > 3 && $"town".equalTo("Elm")).select(labelled("day"), ($"price" * 2).as("twice")).head(2)
labelled.groupBy("town").agg(count("day"), round(avg("price"), 1), max("price")).orderBy(desc("town")).show(2, false)
pets.toDF().join(pets.toDS().select("name"), "name").distinct().collect()
labelled.createOrReplaceTempView("visits")
spark.sql("SELECT town, sum(price) AS total FROM visits WHERE day > 1 GROUP BY town ORDER BY total").show()
sc.parallelize(1 to 6).map(n => (n % 2, n)).reduceByKey(_ + _).collect()

/* Parquet, joins and subqueries */
val typed = visits.selectExpr("cast(day as long) id", "town", "cast(cost as decimal(9, 2)) cost", "date_add(date'2020-01-01', day) day")
typed.write.parquet("stays")
spark.read.parquet("stays").createOrReplaceTempView("stays")
spark.sql("""
  SELECT /*+ MERGE(b) */ a.town, year(a.day), sum(CASE WHEN a.town LIKE 'A%' THEN a.cost * (1 - b.cost) ELSE 0 END) / avg(b.cost) AS share
  FROM stays a, stays b
  WHERE a.id = b.id AND a.day BETWEEN date'2020-01-01' AND date'2020-01-01' + interval '1' year AND b.town IN ('Ash', 'Elm')
    AND a.cost > (SELECT min(cost) FROM stays c WHERE c.id = a.id) AND EXISTS (SELECT * FROM stays d WHERE d.id = b.id)
  GROUP BY a.town, year(a.day) HAVING count(*) > 0 ORDER BY share DESC LIMIT 3""").collect()

/* Trees */
val points = spark.read.format("libsvm").load("points.txt")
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
val tree = new DecisionTreeClassifier().fit(seen)
println(tree.toDebugString + tree.transform(unseen).head)
val boosted = new GBTClassifier().setMaxIter(2).setFeatureSubsetStrategy("auto").fit(seen)
println(boosted.toDebugString + boosted.transform(unseen).head)

/* Other models */
val towns = new StringIndexer().setInputCol("town").setOutputCol("townIndex")
val hot = new OneHotEncoder().setInputCol("townIndex").setOutputCol("towns")
val assembler = new VectorAssembler().setInputCols(Array("day", "price", "towns")).setOutputCol("features")
val assembled = new Pipeline().setStages(Array(towns, hot, assembler)).fit(labelled).transform(labelled)
val halves = assembled.select("label", "features").randomSplit(Array(0.5, 0.5), seed = 7L)
new StandardScaler().setInputCol("features").setOutputCol("scaled").fit(halves(0)).transform(halves(1)).first
val logistic = new LogisticRegression().setMaxIter(3).fit(halves(0))
val guesses = logistic.transform(halves(1))
new BinaryClassificationEvaluator().evaluate(guesses)
val metrics = new MulticlassMetrics(guesses.select($"prediction", $"label").as[(Double, Double)].rdd)
println(s"${metrics.confusionMatrix} ${metrics.accuracy} ${logistic.coefficients} ${Vectors.dense(1, 2)}")
new LinearSVC().setMaxIter(3).setRegParam(0.01).fit(halves(0)).transform(halves(1)).show(2)
val network = new MultilayerPerceptronClassifier().setLayers(Array[Int](4, 3, 2)).setSeed(1L).setMaxIter(3)
new MulticlassClassificationEvaluator().evaluate(network.fit(halves(0)).transform(halves(1)))
new LinearRegression().fit(halves(0)).summary.r2
new RegressionEvaluator().evaluate(new DecisionTreeRegressor().fit(halves(0)).transform(halves(1)))
new KMeans().setK(2).setSeed(1L).fit(halves(0)).clusterCenters.foreach(println)
println((System.currentTimeMillis() - began) / 1000 + " s, " + Runtime.getRuntime.totalMemory * 1e-6)
spark.stop()
