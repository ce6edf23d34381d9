package org.apache.spark.ml.feature

import org.apache.spark.ml.Transformer
import org.apache.spark.ml.util.MLWritable

/** The step of an RFormulaModel that drops its working columns. */
class ColumnPruner private () extends Transformer with MLWritable

/** The step of an RFormulaModel that names features after the formula's terms. */
class VectorAttributeRewriter private () extends Transformer with MLWritable
