package scala.util

import scala.collection.immutable

/** Random numbers, in Java's sequence. */
class Random() extends java.util.RandomDraws with Serializable {
  /** With a repeatable sequence. */
  def this(seed: Long)
  /** Drawing on a Java generator. */
  def this(self: java.util.Random)
  /** The Java generator. */
  val self: java.util.Random
  /** A visible ASCII character. */
  def nextPrintableChar(): Char
  /** Any characters. */
  def nextString(length: Int): String
  /** Endless letters and digits. */
  def alphanumeric: immutable.Stream[Char]
  /** The elements in a random order. */
  def shuffle[T](xs: List[T]): List[T]
  /** The elements in a random order. */
  def shuffle[T](xs: immutable.Vector[T]): immutable.Vector[T]
  /** The elements in a random order. */
  def shuffle[T](xs: immutable.IndexedSeq[T]): immutable.IndexedSeq[T]
  /** The elements in a random order. */
  def shuffle[T](xs: scala.collection.mutable.ArrayBuffer[T]): scala.collection.mutable.ArrayBuffer[T]
  /** The elements in a random order. */
  def shuffle[T](xs: Seq[T]): Seq[T]
  /** The elements in a random order. */
  def shuffle[T](xs: Iterable[T]): Iterable[T]
}

/** A generator that is ready for use. */
object Random extends Random
