package org.apache.spark.mllib.tree.model {
  import org.apache.spark.mllib.linalg.Vector
  import org.apache.spark.mllib.tree.configuration.FeatureType

  /** What a node predicts. */
  class Predict(val predict: Double, val prob: Double) extends Serializable

  /** The test that sends a row left. */
  abstract class Split extends Serializable {
    /** The index of the feature. */
    val feature: Int
    /** The greatest amount that goes left. */
    val threshold: Double
    /** Whether it tests an amount or a category. */
    val featureType: FeatureType.FeatureType
    /** The categories that go left. */
    val categories: List[Double]
  }

  /** What a split achieves. */
  class InformationGainStats(val gain: Double, val impurity: Double, val leftImpurity: Double, val rightImpurity: Double) extends Serializable

  /** A node of a tree. */
  abstract class Node extends Serializable {
    /** 1 at the root; the children of `n` are `2n` and `2n + 1`. */
    val id: Int
    /** What it would predict as a leaf. */
    def predict: Predict
    /** The prediction of the leaf that a vector reaches. */
    @js("predictFor") def predict(features: Vector): Double
    /** How mixed its labels are. */
    val impurity: Double
    /** Whether it has no children. */
    val isLeaf: Boolean
    /** Its test. */
    val split: Option[Split]
    /** The child for rows that pass. */
    val leftNode: Option[Node]
    /** The child for the other rows. */
    val rightNode: Option[Node]
    /** What its split achieves. */
    val stats: Option[InformationGainStats]
  }
}
