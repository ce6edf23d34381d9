// The checks that every estimator faces. Each prints: estimator, check and outcome, separated by tabs.
import org.apache.spark.ml._, org.apache.spark.ml.param._, org.apache.spark.ml.util._, org.apache.spark.ml.linalg._
import org.apache.spark.ml.classification._, org.apache.spark.ml.regression._, org.apache.spark.ml.clustering._
import org.apache.spark.ml.feature._, org.apache.spark.ml.evaluation._, org.apache.spark.ml.tuning._
import org.apache.spark.ml.fpm._, org.apache.spark.ml.recommendation._
import org.apache.spark.sql.{Column, DataFrame}

val data = (0 until 24).map { i =>
  val features = Vectors.dense(1 + i % 2 + i % 3, i * 7 % 5, i * i % 11)
  (i, (i % 2).toDouble, features, 1 + i * 5 % 13 / 2.0, (i % 3).toDouble, s"n${i % 4}", Seq(s"a${i % 2}", s"b${i % 3}"), i % 4, i % 5)
}.toDF("id", "label", "features", "amount", "kind", "name", "words", "user", "item").cache()

def rowsOf(frame: DataFrame): String = frame.schema.json + frame.collect().mkString

def shown(value: Any): String = value match {
  case values: Array[_] => values.map(shown).mkString("[", ",", "]")
  case stage: Params => stage.uid + stage.explainParams()
  case other => String.valueOf(other)
}

// As in Spark, a tuner saves its defaults as if they had been set.
def wasSet(stage: Params, param: Param[_]): Boolean = stage.isSet(param) || stage.hasParam("estimatorParamMaps")

def paramsOf(stage: Params): String =
  stage.uid + stage.extractParamMap().toSeq.map(p => (p.param.name, wasSet(stage, p.param), shown(p.value)).toString).sorted

def nanFor(column: String): Column = if (column == "features") udf(() => Vectors.dense(1, Double.NaN, 1)).apply() else lit(Double.NaN)

def check(name: String, column: String, estimator: Estimator[_], loadEstimator: String => Any): Unit = {
  def report(what: String)(outcome: => Any): Unit =
    println(Seq(name, what, try outcome catch { case e: Throwable => e.toString.replace("\n", " ") }).mkString("\t"))
  def fit(stage: Any, frame: DataFrame): Transformer = stage.asInstanceOf[Estimator[_]].fit(frame).asInstanceOf[Transformer]
  def refusal(frame: DataFrame): String = { fit(estimator, frame); "accepted" }
  def spoiled(value: Column): DataFrame = data.withColumn(column, when(col("id") === 5, value).otherwise(col(column)))

  val (rowsBefore, paramsBefore) = (rowsOf(data), paramsOf(estimator))
  lazy val model = fit(estimator, data)
  lazy val output = rowsOf(model.transform(data))

  report("explains its params")(estimator.params.forall(p => p.doc.nonEmpty && estimator.explainParams().contains(p.name + ": ")))
  report("copies its params") {
    val copy = estimator.copy(ParamMap.empty)
    val same = copy.getClass == estimator.getClass && paramsOf(copy) == paramsBefore
    copy.params.foreach(p => copy.clear(p))
    same && paramsOf(estimator) == paramsBefore
  }
  report("gives its model a uid and a parent")(model.uid == estimator.uid && model.asInstanceOf[Model[_]].parent == estimator)
  report("copies its model")(paramsOf(model.copy(ParamMap.empty)) == paramsOf(model) && rowsOf(model.copy(ParamMap.empty).transform(data)) == output)
  report("fits the same twice")(rowsOf(fit(estimator, data).transform(data)) == output)
  report("leaves its input and params unchanged")(output.nonEmpty && rowsOf(data) == rowsBefore && paramsOf(estimator) == paramsBefore)
  report("is saved and loaded") {
    estimator.asInstanceOf[MLWritable].save(s"saved/$name")
    val loaded = loadEstimator(s"saved/$name").asInstanceOf[Params]
    paramsOf(loaded) == paramsBefore && rowsOf(fit(loaded, data).transform(data)) == output
  }
  report("has its model saved and loaded") {
    new Pipeline().setStages(Array(model)).fit(data).save(s"saved/$name-model")
    val loaded = PipelineModel.load(s"saved/$name-model").stages(0)
    paramsOf(loaded) == paramsOf(model) && rowsOf(loaded.transform(data)) == output
  }
  report("empty")(refusal(data.limit(0)))
  report("null")(refusal(spoiled(lit(null))))
  if (column != "name" && column != "words") report("NaN")(refusal(spoiled(nanFor(column))))
  report("type")(refusal(data.withColumn(column, struct(col("id")))))
}
