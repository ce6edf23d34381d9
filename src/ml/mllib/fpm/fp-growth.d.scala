package org.apache.spark.mllib.fpm

import org.apache.spark.SparkContext
import org.apache.spark.rdd.RDD
import scala.reflect.ClassTag

/** Finds the items that baskets often hold together. */
class FPGrowth extends Serializable {
  /** Sets the least share of the baskets that must hold an itemset; 0.3 at first. */
  def setMinSupport(minSupport: Double): this.type
  /** Sets the partitions of the itemsets; at first, those of the baskets. */
  def setNumPartitions(numPartitions: Int): this.type
  /** The frequent itemsets of these baskets of distinct items. */
  def run[Item: ClassTag](data: RDD[Array[Item]]): FPGrowthModel[Item]
}

/** Holds the class of itemsets. */
object FPGrowth {
  /** Some items, and how many baskets hold them all. */
  class FreqItemset[Item](val items: Array[Item], val freq: Long) extends Serializable {
    /** The items as a Java list. */
    def javaItems: java.util.List[Item]
  }
}

/** Frequent itemsets, and the share of the baskets that holds each frequent item. */
class FPGrowthModel[Item](val freqItemsets: RDD[FPGrowth.FreqItemset[Item]], val itemSupport: Map[Item, Double] = Map.empty) extends Serializable {
  /** The rules that hold in at least this share of their cases. */
  def generateAssociationRules(confidence: Double): RDD[AssociationRules.Rule[Item]]
  /** Writes the itemsets into a new folder, in Spark's format. */
  def save(sc: SparkContext, path: String): Unit
}

/** Loads saved models. */
object FPGrowthModel {
  /** The model in a folder. */
  def load(sc: SparkContext, path: String): FPGrowthModel[_]
}

/** Finds the rules by which some items predict another. */
class AssociationRules extends Serializable {
  /** Sets the least share of its cases in which a rule must hold; 0.8 at first. */
  def setMinConfidence(minConfidence: Double): this.type
  /** The rules within these itemsets. A rule has a lift if its consequent has a support. */
  def run[Item](freqItemsets: RDD[FPGrowth.FreqItemset[Item]], itemSupport: scala.collection.Map[Item, Double] = Map.empty): RDD[AssociationRules.Rule[Item]]
}

/** Holds the class of rules. */
object AssociationRules {
  /** Baskets that hold the antecedent tend to hold the consequent. */
  abstract class Rule[Item] extends Serializable {
    /** The items that predict. */
    val antecedent: Array[Item]
    /** The one item that is predicted. */
    val consequent: Array[Item]
    /** The share of its cases in which it holds. */
    val confidence: Double
    /** The confidence over the consequent's support, if that is known. */
    val lift: Option[Double]
    /** The antecedent as a Java list. */
    def javaAntecedent: java.util.List[Item]
    /** The consequent as a Java list. */
    def javaConsequent: java.util.List[Item]
  }
}
