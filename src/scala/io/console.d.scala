package java.io {
  /** Writes text. */
  trait Printing {
    /** Prints a value. */
    def print(x: Any): Unit
    /** Ends the line. */
    @js("newLine") def println(): Unit
    /** Prints a value and ends the line. */
    def println(x: Any): Unit
    /** Prints values in a format. */
    def printf(text: String, xs: Any*): Unit
  }
  /** Standard output or standard error. */
  abstract class PrintStream extends Printing {
    /** Shows what has been printed so far. */
    def flush(): Unit
  }
}

package scala {
  /** The terminal. */
  object Console extends java.io.Printing with scala.io.LineReading {
    /** Standard output. */
    val out: java.io.PrintStream
    /** Standard error. */
    val err: java.io.PrintStream
    /** Shows what has been printed so far. */
    def flush(): Unit
    /** Ends every style. */
    val RESET: String
    /** Starts bold text. */
    val BOLD: String
    /** Starts underlined text. */
    val UNDERLINED: String
    /** Swaps the colours of text and background. */
    val REVERSED: String
    /** Starts black text. */
    val BLACK: String
    /** Starts a black background. */
    val BLACK_B: String
    /** Starts red text. */
    val RED: String
    /** Starts a red background. */
    val RED_B: String
    /** Starts green text. */
    val GREEN: String
    /** Starts a green background. */
    val GREEN_B: String
    /** Starts yellow text. */
    val YELLOW: String
    /** Starts a yellow background. */
    val YELLOW_B: String
    /** Starts blue text. */
    val BLUE: String
    /** Starts a blue background. */
    val BLUE_B: String
    /** Starts magenta text. */
    val MAGENTA: String
    /** Starts a magenta background. */
    val MAGENTA_B: String
    /** Starts cyan text. */
    val CYAN: String
    /** Starts a cyan background. */
    val CYAN_B: String
    /** Starts white text. */
    val WHITE: String
    /** Starts a white background. */
    val WHITE_B: String
  }
}
