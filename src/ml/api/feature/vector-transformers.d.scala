package org.apache.spark.ml.feature

import org.apache.spark.ml.Transformer
import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable}

/** Scales each vector to a norm of 1. */
class Normalizer(uid: String) extends Transformer with DefaultParamsWritable {
  /** A stage with a random uid. */
  def this()
  // @include Normalizer
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): Normalizer
}

/** Loads saved stages. */
object Normalizer extends DefaultParamsReadable[Normalizer]

/** Adds to each vector the products of its features. */
class PolynomialExpansion(uid: String) extends Transformer with DefaultParamsWritable {
  /** A stage with a random uid. */
  def this()
  // @include PolynomialExpansion
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): PolynomialExpansion
}

/** Loads saved stages. */
object PolynomialExpansion extends DefaultParamsReadable[PolynomialExpansion]

/** Multiplies each feature by a factor of its own. */
class ElementwiseProduct(uid: String) extends Transformer with DefaultParamsWritable {
  /** A stage with a random uid. */
  def this()
  // @include ElementwiseProduct
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): ElementwiseProduct
}

/** Loads saved stages. */
object ElementwiseProduct extends DefaultParamsReadable[ElementwiseProduct]

/** Takes the discrete cosine transform of each vector. */
class DCT(uid: String) extends Transformer with DefaultParamsWritable {
  /** A stage with a random uid. */
  def this()
  // @include DCT
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): DCT
}

/** Loads saved stages. */
object DCT extends DefaultParamsReadable[DCT]
