package org.apache.spark.sql

/** The aggregates whose result is a binary sketch. */
@extension("binarySketches") object functions {
  /** A sketch of how often values occur. */
  @unsupported("Count with groupBy instead.") def count_min_sketch(args: Any*): Column
  /** A sketch of the number of different values. */
  @unsupported("Use approx_count_distinct.") def hll_sketch_agg(args: Any*): Column
  /** The union of such sketches. */
  @unsupported("Use approx_count_distinct.") def hll_union_agg(args: Any*): Column
}
