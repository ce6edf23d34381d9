package scala {
  /** A value that can say which others it may equal. */
  trait Equals {
    /** Whether `that` may be equal to this. */
    def canEqual(that: Any): Boolean
  }
  /** A case class or a tuple. */
  trait Product extends Equals {
    /** The number of fields. */
    def productArity: Int
    /** The field at an index. */
    def productElement(n: Int): Any
    /** The name that is printed. */
    def productPrefix: String
  }
  /** Marks a value that Spark may send to its workers. */
  trait Serializable extends java.io.Serializable
  /** Marks a value that may be copied. */
  trait Cloneable
  /** Evidence that an A is a B. */
  type <:<[A, B] = A => B
  /** Evidence that A and B are the same. */
  type =:=[A, B] = A => B

  /** Makes an object's body a program. */
  trait App {
    /** The arguments given to `main`. */
    def args: Array[String]
    /** Runs the body. */
    def main(args: Array[String]): Unit
  }
}

package scala.annotation {
  /** Marks a method that calls itself only as its last step. */
  trait tailrec
  /** Marks a match on constants. */
  trait switch
  /** Silences warnings. */
  trait nowarn
  /** Words the error for a missing implicit value. */
  trait implicitNotFound
  /** Offers repeated parameters to Java. */
  trait varargs
  /** Asks for exact floating point, which is always so. */
  trait strictfp
  /** Keeps a member from being specialised. */
  trait unspecialized
  /** The root of annotations. */
  trait Annotation
  /** An annotation that the compiler keeps. */
  trait StaticAnnotation
}

package scala.language {
  /** Allows implicit conversions, which need no import here. */
  trait implicitConversions
  /** Allows postfix operators, which need no import here. */
  trait postfixOps
  /** Silences a warning that is not given here. */
  trait reflectiveCalls
  /** May be imported; higher-kinded types are refused where they are used. */
  trait higherKinds
  /** May be imported; `forSome` types are refused where they are used. */
  trait existentials
  /** May be imported; dynamic members are refused where they are used. */
  trait dynamics
}

package java.io {
  /** Marks a value that Java may write out. */
  trait Serializable
}

package java.lang {
  /** A value with a natural order. */
  trait Comparable[T] {
    /** Negative, zero or positive as this is less, equal or greater. */
    @abstract def compareTo(that: T): Int
  }
  /** A resource that must be released. */
  trait AutoCloseable {
    /** Releases it. */
    @abstract def close(): Unit
  }
  /** A task. */
  trait Runnable {
    /** Does it. */
    @abstract def run(): Unit
  }
}
