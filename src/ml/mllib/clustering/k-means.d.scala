package org.apache.spark.mllib.clustering {
  import org.apache.spark.SparkContext
  import org.apache.spark.mllib.linalg.Vector
  import org.apache.spark.rdd.RDD

  /** Assigns each vector to the nearest centre. */
  class KMeansModel(val clusterCenters: Array[Vector]) extends Serializable {
    /** euclidean or cosine. */
    val distanceMeasure: String
    /** The cost of the vectors that it was fitted to. */
    val trainingCost: Double
    /** The number of clusters. */
    def k: Int
    /** The cluster of one vector. */
    def predict(point: Vector): Int
    /** The cluster of each vector. */
    @js("predictAll") def predict(points: RDD[Vector]): RDD[Int]
    /** The sum of the squared distances to the nearest centres. */
    def computeCost(data: RDD[Vector]): Double
    /** Writes the model into a new folder, in Spark's format. */
    def save(sc: SparkContext, path: String): Unit
    @unsupported def toPMML(path: String = ""): String
  }

  /** Loads saved models. */
  object KMeansModel {
    /** The model in a folder. */
    def load(sc: SparkContext, path: String): KMeansModel
  }

  /** Finds centres that lie near the vectors. */
  class KMeans extends Serializable {
    /** Sets the number of clusters. */
    def setK(k: Int): this.type
    /** The number of clusters. */
    def getK: Int
    /** Sets the most iterations. */
    def setMaxIterations(maxIterations: Int): this.type
    /** The most iterations. */
    def getMaxIterations: Int
    /** Sets how small a move of the centres ends the fit. */
    def setEpsilon(epsilon: Double): this.type
    /** How small a move of the centres ends the fit. */
    def getEpsilon: Double
    /** Sets the rounds of k-means||. */
    def setInitializationSteps(initializationSteps: Int): this.type
    /** The rounds of k-means||. */
    def getInitializationSteps: Int
    /** Sets how the first centres are chosen. */
    def setInitializationMode(initializationMode: String): this.type
    /** How the first centres are chosen. */
    def getInitializationMode: String
    /** Sets the distance, euclidean or cosine. */
    def setDistanceMeasure(distanceMeasure: String): this.type
    /** The distance, euclidean or cosine. */
    def getDistanceMeasure: String
    /** Sets the seed. */
    def setSeed(seed: Long): this.type
    /** The seed. */
    def getSeed: Long
    /** Sets the centres to start from. */
    def setInitialModel(model: KMeansModel): this.type
    /** The centres for these vectors. */
    def run(data: RDD[Vector]): KMeansModel
  }

  /** Clusters in one call. */
  object KMeans {
    /** Start from vectors drawn at random. */
    val RANDOM: String
    /** Start from vectors that lie far apart. */
    val K_MEANS_PARALLEL: String
    /** The centres for these vectors. */
    def train(data: RDD[Vector], k: Int, maxIterations: Int, initializationMode: String = "k-means||", seed: Long = scala.util.Random.nextLong()): KMeansModel
    /** The same. */
    @js("trainIgnoringRuns") @note("Spark 3 removed the argument runs of KMeans.train, which had no effect since Spark 2; leave it out.") def train(data: RDD[Vector], k: Int, maxIterations: Int, runs: Int, initializationMode: String = "k-means||", seed: Long = scala.util.Random.nextLong()): KMeansModel
  }
}
