package scala.util.matching

/** A regular expression in Java's syntax. */
class Regex(val regex: String, groupNames: String*) extends Serializable {
  /** The text of every match. */
  def findAllIn(source: CharSequence): Regex.MatchIterator
  /** Every match. */
  def findAllMatchIn(source: CharSequence): Iterator[Regex.Match]
  /** The text of the first match. */
  def findFirstIn(source: CharSequence): Option[String]
  /** The first match. */
  def findFirstMatchIn(source: CharSequence): Option[Regex.Match]
  /** The text of a match at the start. */
  def findPrefixOf(source: CharSequence): Option[String]
  /** Replaces every match. */
  def replaceAllIn(target: CharSequence, replacement: String): String
  /** Replaces every match by what a function gives. */
  @js("replaceEachIn") def replaceAllIn(target: CharSequence, replacer: Regex.Match => String): String
  /** Replaces the first match. */
  def replaceFirstIn(target: CharSequence, replacement: String): String
  /** The parts between matches. */
  def split(toSplit: CharSequence): Array[String]
  /** As a pattern that may match anywhere in the text. */
  def unanchored: Regex
  /** As a pattern that must match the whole text. */
  def anchored: Regex
  /** Matches the groups. */
  def unapplySeq(s: CharSequence): Option[List[String]]
}

/** Matches, and quoting. */
object Regex {
  /** A pattern for just this text. */
  def quote(text: String): String
  /** A replacement that is just this text. */
  def quoteReplacement(text: String): String

  /** One match. */
  abstract class Match {
    /** Its text. */
    def matched: String
    /** The text that was searched. */
    def source: CharSequence
    /** A group's text, or null. */
    def group(i: Int): String
    /** A named group's text, or null. */
    def group(id: String): String
    /** The number of groups. */
    def groupCount: Int
    /** The text of every group. */
    def subgroups: List[String]
    /** Where it starts. */
    def start: Int
    /** Where a group starts, or -1. */
    def start(i: Int): Int
    /** Where it ends. */
    def end: Int
    /** Where a group ends, or -1. */
    def end(i: Int): Int
    /** The text before it. */
    def before: CharSequence
    /** The text after it. */
    def after: CharSequence
  }

  /** The texts of the matches. */
  abstract class MatchIterator extends Iterator[String] {
    /** The matches themselves. */
    def matchData: Iterator[Match]
    /** A group of the current match. */
    def group(i: Int): String
    /** A named group of the current match. */
    def group(id: String): String
  }
}
