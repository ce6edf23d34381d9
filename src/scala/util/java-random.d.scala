package java.util

/** What Java's and Scala's generators share. */
trait RandomDraws {
  /** Starts the sequence of this seed. */
  def setSeed(seed: Long): Unit
  /** Any Int. */
  def nextInt(): Int
  /** An Int from 0 up to `n`. */
  def nextInt(n: Int): Int
  /** Any Long. */
  def nextLong(): Long
  /** A Double from 0 up to 1. */
  def nextDouble(): Double
  /** A Float from 0 up to 1. */
  def nextFloat(): Float
  /** True or false. */
  def nextBoolean(): Boolean
  /** A draw from the standard normal distribution. */
  def nextGaussian(): Double
  /** Fills an array. */
  def nextBytes(bytes: Array[Byte]): Unit
}

/** Java's random numbers. */
@js("JavaRandom") class Random() extends RandomDraws with java.io.Serializable {
  /** With a repeatable sequence. */
  def this(seed: Long)
}
