package org.apache.spark.mllib.recommendation

import org.apache.spark.SparkContext
import org.apache.spark.rdd.RDD

/** What a user thinks of a product. */
case class Rating(user: Int, product: Int, rating: Double)

/** Predicts a rating as the product of a user's factor and a product's. */
class MatrixFactorizationModel(val rank: Int, val userFeatures: RDD[(Int, Array[Double])], val productFeatures: RDD[(Int, Array[Double])]) extends Serializable {
  /** One rating. */
  def predict(user: Int, product: Int): Double
  /** The rating of each pair whose user and product are known. */
  @js("predictAll") def predict(usersProducts: RDD[(Int, Int)]): RDD[Rating]
  /** The best products for a user. */
  def recommendProducts(user: Int, num: Int): Array[Rating]
  /** The best users for a product. */
  def recommendUsers(product: Int, num: Int): Array[Rating]
  /** The best products for each user. */
  def recommendProductsForUsers(num: Int): RDD[(Int, Array[Rating])]
  /** The best users for each product. */
  def recommendUsersForProducts(num: Int): RDD[(Int, Array[Rating])]
  /** Writes the model into a new folder, in Spark's format. */
  def save(sc: SparkContext, path: String): Unit
}

/** Loads saved models. */
object MatrixFactorizationModel {
  /** The model in a folder. */
  def load(sc: SparkContext, path: String): MatrixFactorizationModel
}

/** Fits the users' factors and the products' in turn. */
class ALS extends Serializable {
  /** Sets the size of a factor. */
  def setRank(value: Int): this.type
  /** Sets the number of rounds. */
  def setIterations(value: Int): this.type
  /** Sets the strength of the penalty. */
  def setLambda(value: Double): this.type
  /** Sets whether ratings are counts of interest. */
  def setImplicitPrefs(value: Boolean): this.type
  /** Sets how much a count adds to confidence. */
  def setAlpha(value: Double): this.type
  /** Sets whether factors stay at 0 or above. */
  def setNonnegative(value: Boolean): this.type
  /** Sets the number of blocks of users. */
  def setUserBlocks(value: Int): this.type
  /** Sets the number of blocks of products. */
  def setProductBlocks(value: Int): this.type
  /** Sets the seed. */
  def setSeed(value: Long): this.type
  /** Sets both numbers of blocks; -1 follows the number of cores. */
  def setBlocks(numBlocks: Int): this.type
  /** The model for these ratings. */
  def run(ratings: RDD[Rating]): MatrixFactorizationModel
}

/** Trains in one call. */
object ALS {
  /** A model of explicit ratings. */
  def train(ratings: RDD[Rating], rank: Int, iterations: Int, lambda: Double = 0.01, blocks: Int = -1, seed: Long = scala.util.Random.nextLong()): MatrixFactorizationModel
  /** A model of counts of interest. */
  def trainImplicit(ratings: RDD[Rating], rank: Int, iterations: Int, lambda: Double = 0.01, alpha: Double = 1.0): MatrixFactorizationModel
  /** The same, in this many blocks. */
  @js("trainImplicitInBlocks") def trainImplicit(ratings: RDD[Rating], rank: Int, iterations: Int, lambda: Double, blocks: Int, alpha: Double, seed: Long = scala.util.Random.nextLong()): MatrixFactorizationModel
}
