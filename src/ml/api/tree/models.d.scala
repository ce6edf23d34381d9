package org.apache.spark.ml.tree

import org.apache.spark.ml.linalg.Vector

/** A model that is one tree. */
trait DecisionTreeModel {
  /** The top node. */
  def rootNode: Node
  /** The number of splits and leaves. */
  def numNodes: Int
  /** The most splits between the root and a leaf. */
  def depth: Int
  /** The whole tree as nested conditions. */
  def toDebugString: String
  /** Each feature's share of the gain of all splits. */
  def featureImportances: Vector
  /** The index, from the left, of the leaf that a vector reaches. */
  def predictLeaf(features: Vector): Double
}

/** A model that combines trees. */
trait TreeEnsembleModel[M <: DecisionTreeModel] {
  /** The trees. */
  val trees: Array[M]
  /** The weight of each tree. */
  val treeWeights: Array[Double]
  /** The number of splits and leaves in all the trees. */
  def totalNumNodes: Int
  /** Every tree as nested conditions. */
  def toDebugString: String
  /** Each feature's share of the gain of all splits. */
  def featureImportances: Vector
  /** For each tree, the index of the leaf that a vector reaches. */
  def predictLeaf(features: Vector): Vector
}
