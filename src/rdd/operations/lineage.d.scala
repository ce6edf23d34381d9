package org.apache.spark.rdd

import org.apache.spark.Dependency

/** What it is computed from. */
@extension("rddLineage") class RDD[T] {
  /** It and the RDDs before it, a line for each. A shuffle indents those before it. */
  def toDebugString: String
  /** Its links to the RDDs that it is directly computed from. */
  def dependencies: Seq[Dependency[_]]
}
