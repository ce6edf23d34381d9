package org.apache.spark.mllib.optimization

import org.apache.spark.mllib.linalg.Vector
import org.apache.spark.rdd.RDD

/** Finds the weights with the least penalized loss. */
sealed abstract class Optimizer extends Serializable {
  /** The weights, for pairs of label and features. */
  def optimize(data: RDD[(Double, Vector)], initialWeights: Vector): Vector
  /** The weights, and the loss at each iteration. */
  def optimizeWithLossReturned(data: RDD[(Double, Vector)], initialWeights: Vector): (Vector, Array[Double])
  /** Sets the most iterations; 100 at first. */
  def setNumIterations(iters: Int): this.type
  /** Sets the strength of the penalty. */
  def setRegParam(regParam: Double): this.type
  /** Sets how small a change ends the search. */
  def setConvergenceTol(tolerance: Double): this.type
  /** Sets the loss. */
  def setGradient(gradient: Gradient): this.type
  /** Sets the penalty. */
  def setUpdater(updater: Updater): this.type
}

/** Steps against the gradient of a sample, by less each time. */
class GradientDescent(gradient: Gradient, updater: Updater) extends Optimizer {
  /** Sets the length of the first step. */
  def setStepSize(step: Double): this.type
  /** Sets the share of the examples that each step looks at. */
  def setMiniBatchFraction(fraction: Double): this.type
}

/** Runs gradient descent in one call. */
object GradientDescent {
  /** The weights, and the loss at each iteration. */
  def runMiniBatchSGD(data: RDD[(Double, Vector)], gradient: Gradient, updater: Updater, stepSize: Double, numIterations: Int, regParam: Double, miniBatchFraction: Double, initialWeights: Vector, convergenceTol: Double = 0.001): (Vector, Array[Double])
}

/** A quasi-Newton method that remembers its last few steps. */
class LBFGS(gradient: Gradient, updater: Updater) extends Optimizer {
  /** Sets how many steps it remembers; 10 at first. */
  def setNumCorrections(corrections: Int): this.type
}

/** Runs L-BFGS in one call. */
object LBFGS {
  /** The weights, and the loss at each iteration. */
  def runLBFGS(data: RDD[(Double, Vector)], gradient: Gradient, updater: Updater, numCorrections: Int, convergenceTol: Double, maxNumIterations: Int, regParam: Double, initialWeights: Vector): (Vector, Array[Double])
}
