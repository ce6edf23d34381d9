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

  /** What every value has. */
  @extension("anyMembers") class Any {
    /** The class of this value. */
    def getClass(): Class[_]
    /** This value in a `printf` format. */
    def formatted(fmtstr: String): String
  }
  /** Composition. */
  @extension("function1Members") trait Function1[T1, R] {
    /** Applies this and then `g`. */
    def andThen[A](g: R => A): T1 => A
    /** Applies `g` and then this. */
    def compose[A](g: A => T1): A => R
  }
  /** Other ways to pass two arguments. */
  @extension("function2Members") trait Function2[T1, T2, R] {
    /** Takes them one at a time. */
    def curried: T1 => T2 => R
    /** Takes them as a tuple. */
    def tupled: ((T1, T2)) => R
  }
  /** Other ways to pass three arguments. */
  @extension("function3Members") trait Function3[T1, T2, T3, R] {
    /** Takes them one at a time. */
    def curried: T1 => T2 => T3 => R
    /** Takes them as a tuple. */
    def tupled: ((T1, T2, T3)) => R
  }
  /** Other ways to pass four arguments. */
  @extension("function4Members") trait Function4[T1, T2, T3, T4, R] {
    /** Takes them one at a time. */
    def curried: T1 => T2 => T3 => T4 => R
    /** Takes them as a tuple. */
    def tupled: ((T1, T2, T3, T4)) => R
  }

  /** Makes an object's body a program. */
  trait App {
    /** The arguments given to `main`. */
    def args: Array[String]
    /** Runs the body. */
    def main(args: Array[String]): Unit
  }
  /** The literal parts of an interpolated string. */
  case class StringContext(parts: String*) {
    /** Puts values between the parts, reading escapes. */
    def s(args: Any*): String
    /** Puts values between the parts as they are. */
    def raw(args: Any*): String
  }
}

package scala.reflect {
  /** The class of T, known at run time. */
  trait ClassTag[T]
  /** What a tag tells. */
  @extension("classTagMembers") trait ClassTag[T] {
    /** The class of T. */
    def runtimeClass: Class[_]
  }
  /** The tag of T. */
  def classTag[T](implicit ctag: ClassTag[T]): ClassTag[T]
}

package scala.reflect.api {
  /** The type T with its arguments and fields, known at run time. */
  trait TypeTag[T]
}

package scala.reflect.runtime {
  /** Of Scala's reflection there are only the tags, which generic code passes on to encoders. */
  object universe {
    type TypeTag[T] = scala.reflect.api.TypeTag[T]
    /** The tag of T. */
    def typeTag[T](implicit tag: TypeTag[T]): TypeTag[T]
    @unsupported def typeOf[T]: Nothing
    @unsupported def runtimeMirror(loader: Any): Nothing
    @unsupported class Type
  }
}

package scala.sys {
  /** Throws a RuntimeException. */
  def error(message: String): Nothing
  /** Ends the script. */
  def exit(status: Int = 0): Nothing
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
