package org.apache.spark.sql.expressions {
  import org.apache.spark.sql.{Column, Encoder, Row, TypedColumn}
  import org.apache.spark.sql.types.{DataType, StructType}

  /** An aggregate function over Scala values. */
  abstract class Aggregator[-IN, BUF, OUT] {
    /** The state of an empty group. */
    @abstract def zero: BUF
    /** The state with one more element in it. */
    @abstract def reduce(b: BUF, a: IN): BUF
    /** Two states as one. */
    @abstract def merge(b1: BUF, b2: BUF): BUF
    /** A group's result. */
    @abstract def finish(reduction: BUF): OUT
    /** How a state lies in columns. */
    @abstract def bufferEncoder: Encoder[BUF]
    /** How a result lies in columns. */
    @abstract def outputEncoder: Encoder[OUT]
    /** The function over the whole elements of a Dataset. */
    def toColumn: TypedColumn[IN, OUT]
  }

  /** The state of a UserDefinedAggregateFunction. */
  final abstract class MutableAggregationBuffer extends Row {
    /** Replaces a field. */
    def update(i: Int, value: Any): Unit
  }

  /** An aggregate function over Rows. */
  abstract class UserDefinedAggregateFunction {
    /** The types of its arguments. */
    @abstract def inputSchema: StructType
    /** The fields of its state. */
    @abstract def bufferSchema: StructType
    /** The type of its result. */
    @abstract def dataType: DataType
    /** Whether the same rows always give the same result. */
    @abstract def deterministic: Boolean
    /** Sets the state of an empty group. */
    @abstract def initialize(buffer: MutableAggregationBuffer): Unit
    /** Adds a row to the state. */
    @abstract def update(buffer: MutableAggregationBuffer, input: Row): Unit
    /** Adds the second state to the first. */
    @abstract def merge(buffer1: MutableAggregationBuffer, buffer2: Row): Unit
    /** A group's result. */
    @abstract def evaluate(buffer: Row): Any
    /** Calls it on these columns. */
    def apply(exprs: Column*): Column
    /** Calls it on each combination of values once. */
    def distinct(exprs: Column*): Column
  }
}

package org.apache.spark.sql {
  import org.apache.spark.sql.expressions.{Aggregator, UserDefinedAggregateFunction, UserDefinedFunction}
  import scala.reflect.api.TypeTag

  /** The way to use an Aggregator on columns. */
  @extension("udafFunctions") object functions {
    /** Makes an Aggregator work on columns, one for each field of its input. */
    def udaf[IN: TypeTag, BUF, OUT](agg: Aggregator[IN, BUF, OUT]): UserDefinedFunction
    /** The same, with the encoder of its input. */
    def udaf[IN, BUF, OUT](agg: Aggregator[IN, BUF, OUT], inputEncoder: Encoder[IN]): UserDefinedFunction
  }

  /** Names for aggregate functions. */
  @extension("udafRegistration") class UDFRegistration {
    /** Names an aggregate function. */
    @js("registerAggregate") def register(name: String, udaf: UserDefinedAggregateFunction): UserDefinedAggregateFunction
  }
}
