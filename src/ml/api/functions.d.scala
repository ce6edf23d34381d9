package org.apache.spark.ml

import org.apache.spark.sql.Column

/** Converts between columns of vectors and columns of arrays. */
object functions {
  /** Each vector as an array of Doubles, or of Floats for "float32". */
  def vector_to_array(v: Column, dtype: String = "float64"): Column
  /** Each array of numbers as a dense vector. */
  def array_to_vector(v: Column): Column
}
