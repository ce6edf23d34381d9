package org.apache.spark.ml.tree

/** A test on one feature that sends a row left or right. */
trait Split extends java.io.Serializable {
  /** The index of the feature that is tested. */
  val featureIndex: Int
}

/** Sends a row left when its feature is at most a threshold. */
class ContinuousSplit private () extends Split {
  /** The largest value that goes left. */
  val threshold: Double
}

/** Sends a row left when its feature is one of some categories. */
class CategoricalSplit private () extends Split {
  /** How many categories the feature has. */
  val numCategories: Int
  /** The categories that go left, in order. */
  def leftCategories: Array[Double]
  /** The categories that go right, in order. */
  def rightCategories: Array[Double]
}

/** A node of a decision tree. */
abstract class Node extends java.io.Serializable {
  /** What the node would predict as a leaf. */
  val prediction: Double
  /** The impurity of the training rows that reached the node. */
  val impurity: Double
}

/** A node that predicts. */
class LeafNode private () extends Node

/** A node that splits. */
class InternalNode private () extends Node {
  /** How much the split lowers the impurity. */
  val gain: Double
  /** The test. */
  val split: Split
  /** Where rows that pass the test go. */
  val leftChild: Node
  /** Where the other rows go. */
  val rightChild: Node
}
