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
