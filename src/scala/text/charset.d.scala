package java.nio.charset {
  /** A way to write text as bytes. */
  class Charset private () {
    /** Its standard name. */
    def name(): String
  }
  object Charset {
    /** The character set of this name. */
    def forName(charsetName: String): Charset
    /** UTF-8. */
    def defaultCharset(): Charset
  }
  /** The common character sets. */
  object StandardCharsets {
    /** Unicode in one to four bytes. */
    val UTF_8: Charset
    /** Latin-1. */
    val ISO_8859_1: Charset
    /** Seven-bit ASCII. */
    val US_ASCII: Charset
    /** Unicode in pairs of bytes, after a mark of their order. */
    val UTF_16: Charset
    /** Unicode in pairs of bytes, the high one first. */
    val UTF_16BE: Charset
    /** Unicode in pairs of bytes, the low one first. */
    val UTF_16LE: Charset
  }
  /** What to do with bytes that are no text. */
  class CodingErrorAction private ()
  object CodingErrorAction {
    /** Throw. */
    val REPORT: CodingErrorAction
    /** Put the replacement character. */
    val REPLACE: CodingErrorAction
    /** Drop them. */
    val IGNORE: CodingErrorAction
  }
}

package scala.io {
  import java.nio.charset.{Charset, CodingErrorAction}

  /** A character set, with what to do about bad bytes. */
  class Codec(val charSet: Charset) {
    /** The character set's name. */
    def name: String
    /** Sets what to do with bytes that are no text. */
    def onMalformedInput(newAction: CodingErrorAction): Codec
    /** Sets what to do with bytes that stand for no character. */
    def onUnmappableCharacter(newAction: CodingErrorAction): Codec
  }
  object Codec {
    /** UTF-8. */
    val UTF8: Codec
    /** Latin-1. */
    val ISO8859: Codec
    /** The codec of this name. */
    def apply(encoding: String): Codec
    /** The codec of this character set. */
    def apply(charSet: Charset): Codec
    /** UTF-8, where no other codec is in scope. */
    implicit def fallbackSystemCodec: Codec
    /** Lets a name stand for a codec. */
    @js("apply") implicit def string2codec(s: String): Codec
    /** Lets a character set stand for a codec. */
    @js("apply") implicit def charset2codec(c: Charset): Codec
  }
}
