package org.apache.spark.mllib.optimization

import org.apache.spark.mllib.linalg.Vector

/** The loss of one example. */
sealed abstract class Gradient extends Serializable {
  /** The gradient and the loss. */
  def compute(data: Vector, label: Double, weights: Vector): (Vector, Double)
}

/** Half the squared error. */
class LeastSquaresGradient extends Gradient

/** The loss of a support vector machine, for labels of 0 and 1. */
class HingeGradient extends Gradient

/** The loss of logistic regression. */
class LogisticGradient(numClasses: Int = 2) extends Gradient

/** A step against the gradient, with a penalty on the weights. */
sealed abstract class Updater extends Serializable {
  /** The new weights and their penalty. */
  def compute(weightsOld: Vector, gradient: Vector, stepSize: Double, iter: Int, regParam: Double): (Vector, Double)
}

/** No penalty. */
class SimpleUpdater extends Updater

/** A penalty on the sum of the weights' sizes. */
class L1Updater extends Updater

/** A penalty on half the sum of the weights' squares. */
class SquaredL2Updater extends Updater
