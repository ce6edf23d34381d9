package org.apache.spark.ml.feature

import org.apache.spark.ml.Transformer
import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable}

/** Puts text in lower case and cuts it at each white space. */
class Tokenizer(uid: String) extends Transformer with DefaultParamsWritable {
  /** One with a random uid. */
  def this()
  // @include Tokenizer
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): Tokenizer
}

/** Loads saved stages. */
object Tokenizer extends DefaultParamsReadable[Tokenizer]

/** Cuts text into tokens by a regular expression. */
class RegexTokenizer(uid: String) extends Transformer with DefaultParamsWritable {
  /** One with a random uid. */
  def this()
  // @include RegexTokenizer
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): RegexTokenizer
}

/** Loads saved stages. */
object RegexTokenizer extends DefaultParamsReadable[RegexTokenizer]

/** Drops common words from arrays of words. */
class StopWordsRemover(uid: String) extends Transformer with DefaultParamsWritable {
  /** One with a random uid. */
  def this()
  // @include StopWordsRemover
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): StopWordsRemover
}

/** Loads saved stages. */
object StopWordsRemover extends DefaultParamsReadable[StopWordsRemover] {
  /** The usual stop words of "english" or "spanish". */
  def loadDefaultStopWords(language: String): Array[String]
}

/** Joins each run of n words with spaces. */
class NGram(uid: String) extends Transformer with DefaultParamsWritable {
  /** One with a random uid. */
  def this()
  // @include NGram
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): NGram
}

/** Loads saved stages. */
object NGram extends DefaultParamsReadable[NGram]
