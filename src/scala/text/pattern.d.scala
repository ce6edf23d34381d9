package java.util.regex {
  /** A compiled regular expression. */
  final abstract class Pattern {
    /** Prepares to search a text. */
    def matcher(input: CharSequence): Matcher
    /** The parts between the matches. */
    def split(input: CharSequence, limit: Int = 0): Array[String]
    /** The flags that it was compiled with. */
    def flags(): Int
    /** The expression. */
    def pattern(): String
  }

  /** Compiles regular expressions. */
  object Pattern {
    /** Compiles an expression. */
    def compile(regex: String, flags: Int = 0): Pattern
    /** Whether the whole text matches. */
    def matches(regex: String, input: CharSequence): Boolean
    /** An expression for exactly this text. */
    def quote(s: String): String
    /** Ignores case. */
    val CASE_INSENSITIVE: Int
    /** Ignores spaces and comments in the expression. */
    val COMMENTS: Int
    /** Lets `^` and `$` match at each line. */
    val MULTILINE: Int
    /** Takes the expression as plain text. */
    val LITERAL: Int
    /** Lets `.` match a line break. */
    val DOTALL: Int
    /** Ignores case beyond ASCII. */
    val UNICODE_CASE: Int
  }

  /** A search of one text. */
  final abstract class Matcher {
    /** Whether the whole text matches. */
    def matches(): Boolean
    /** Whether the start of the text matches. */
    def lookingAt(): Boolean
    /** Moves to the next match. */
    def find(): Boolean
    /** Moves to the first match from an index. */
    def find(start: Int): Boolean
    /** The matched text. */
    def group(): String
    /** The text of a group, or null. */
    def group(group: Int): String
    /** The text of a named group, or null. */
    def group(name: String): String
    /** Where the match starts. */
    def start(): Int
    /** Where a group starts. */
    def start(group: Int): Int
    /** Where the match ends. */
    def end(): Int
    /** Where a group ends. */
    def end(group: Int): Int
    /** The number of groups. */
    def groupCount(): Int
    /** Replaces every match. */
    def replaceAll(replacement: String): String
    /** Replaces the first match. */
    def replaceFirst(replacement: String): String
    /** What it looks for. */
    def pattern(): Pattern
    /** Starts again. */
    def reset(): Matcher
    /** Starts again on another text. */
    def reset(input: CharSequence): Matcher
  }

  /** Helps with replacements. */
  object Matcher {
    /** A replacement that gives exactly this text. */
    def quoteReplacement(s: String): String
  }
}

package scala.util.matching {
  /** The way to Java's interface. */
  @extension("regexPatterns") class Regex {
    /** The same expression as a Pattern. */
    def pattern: java.util.regex.Pattern
  }
}
