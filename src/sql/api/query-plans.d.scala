package org.apache.spark.sql {
  import org.apache.spark.sql.execution.QueryExecution

  /** How the table is computed. */
  @extension("datasetPlans") class Dataset[T] {
    /** Prints the physical plan. */
    def explain(): Unit
    /** Prints the physical plan, and if extended the parsed, analysed and optimized plans before it. */
    def explain(extended: Boolean): Unit
    /** Prints the plan in a mode: simple, extended or formatted. */
    def explain(mode: String): Unit
    /** The table's plan at each stage. */
    def queryExecution: QueryExecution
  }
}

package org.apache.spark.sql.catalyst.trees {
  /** A plan, or one node of it with all beneath. */
  @js("PlanTree") abstract class TreeNode[BaseType] {
    /** The name of the topmost node. */
    def nodeName: String
    /** The plans that it reads. */
    def children: Seq[BaseType]
    /** The plan, a node to a line. */
    def treeString: String
    /** The plan, with a number before each line. */
    def numberedTreeString: String
    /** Not supported. */
    @unsupported("Ask for the plan's schema.") def output: Seq[Any]
  }
}

package org.apache.spark.sql.catalyst.plans.logical {
  import org.apache.spark.sql.catalyst.trees.TreeNode
  import org.apache.spark.sql.types.StructType

  /** A plan that says what the rows are. */
  @js("LogicalPlanTree") class LogicalPlan extends TreeNode[LogicalPlan] {
    /** The columns that it gives. */
    def schema: StructType
    /** The estimate of its size by which joins are planned. */
    def stats: Statistics
  }

  /** An estimate of a plan's size. */
  @js("PlanStatistics") class Statistics {
    /** The bytes of its rows. */
    def sizeInBytes: BigInt
    /** The number of its rows, if that is known. */
    def rowCount: Option[BigInt]
  }
}

package org.apache.spark.sql.execution {
  import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan
  import org.apache.spark.sql.catalyst.trees.TreeNode

  /** A plan that says how the rows are computed. */
  @js("PhysicalPlanTree") class SparkPlan extends TreeNode[SparkPlan] {
    /** Not supported. */
    @unsupported("explain() shows each exchange.") def outputPartitioning: Any
  }

  /** A query's plan at each stage. */
  @js("QueryStages") class QueryExecution {
    /** The plan as it was written. */
    def logical: LogicalPlan
    /** The plan with its names and types resolved. */
    def analyzed: LogicalPlan
    /** The analysed plan, reading from the cache where it can. */
    def withCachedData: LogicalPlan
    /** The plan after the optimizer's rules. */
    def optimizedPlan: LogicalPlan
    /** The chosen operators, without the exchanges and sorts that they need. */
    def sparkPlan: SparkPlan
    /** The plan that runs. */
    def executedPlan: SparkPlan
    /** The text that `explain()` prints. */
    def simpleString: String
  }
}
