package scala.collection

/** Offers `asScala`. */
@js("Decorator") abstract class AsScala[A] {
  /** The same elements as a Scala collection. */
  def asScala: A
}

/** Offers `asJava`. */
abstract class AsJava[A] {
  /** The same elements as a Java collection. */
  def asJava: A
}

/** Import its members for `asScala` and `asJava`. */
object JavaConverters {
  /** A Java list as Scala sees it. */
  @js("asScala") def asScalaBuffer[A](source: java.util.List[A]): scala.collection.mutable.Buffer[A]
  /** Gives a Java list `asScala`. */
  @js("decorate") implicit def asScalaBufferConverter[A](source: java.util.List[A]): AsScala[scala.collection.mutable.Buffer[A]]
  /** A Java set as Scala sees it. */
  @js("asScala") def asScalaSet[A](source: java.util.Set[A]): scala.collection.mutable.Set[A]
  /** Gives a Java set `asScala`. */
  @js("decorate") implicit def asScalaSetConverter[A](source: java.util.Set[A]): AsScala[scala.collection.mutable.Set[A]]
  /** A Java map as Scala sees it. */
  @js("asScala") def mapAsScalaMap[A, B](source: java.util.Map[A, B]): scala.collection.mutable.Map[A, B]
  /** Gives a Java map `asScala`. */
  @js("decorate") implicit def mapAsScalaMapConverter[A, B](source: java.util.Map[A, B]): AsScala[scala.collection.mutable.Map[A, B]]
  /** A Java iterator as Scala sees it. */
  @js("asScala") def asScalaIterator[A](source: java.util.Iterator[A]): Iterator[A]
  /** Gives a Java iterator `asScala`. */
  @js("decorate") implicit def asScalaIteratorConverter[A](source: java.util.Iterator[A]): AsScala[Iterator[A]]
  /** A Java collection as Scala sees it. */
  @js("asScala") def collectionAsScalaIterable[A](source: java.util.Collection[A]): Iterable[A]
  /** Gives a Java collection `asScala`. */
  @js("decorate") implicit def collectionAsScalaIterableConverter[A](source: java.util.Collection[A]): AsScala[Iterable[A]]
  /** A Java iterable as Scala sees it. */
  @js("asScala") def iterableAsScalaIterable[A](source: java.lang.Iterable[A]): Iterable[A]
  /** Gives a Java iterable `asScala`. */
  @js("decorate") implicit def iterableAsScalaIterableConverter[A](source: java.lang.Iterable[A]): AsScala[Iterable[A]]
  /** A Java property table as Scala sees it. */
  @js("asScala") def propertiesAsScalaMap(source: java.util.Properties): scala.collection.mutable.Map[String, String]
  /** Gives a Java property table `asScala`. */
  @js("decorate") implicit def propertiesAsScalaMapConverter(source: java.util.Properties): AsScala[scala.collection.mutable.Map[String, String]]
  /** A Scala sequence as Java sees it. */
  @js("asJava") def seqAsJavaList[A](source: Seq[A]): java.util.List[A]
  /** Gives a Scala sequence `asJava`. */
  @js("decorate") implicit def seqAsJavaListConverter[A](source: Seq[A]): AsJava[java.util.List[A]]
  /** A Scala set as Java sees it. */
  @js("asJava") def setAsJavaSet[A](source: Set[A]): java.util.Set[A]
  /** Gives a Scala set `asJava`. */
  @js("decorate") implicit def setAsJavaSetConverter[A](source: Set[A]): AsJava[java.util.Set[A]]
  /** A Scala map as Java sees it. */
  @js("asJava") def mapAsJavaMap[A, B](source: Map[A, B]): java.util.Map[A, B]
  /** Gives a Scala map `asJava`. */
  @js("decorate") implicit def mapAsJavaMapConverter[A, B](source: Map[A, B]): AsJava[java.util.Map[A, B]]
  /** A Scala iterator as Java sees it. */
  @js("asJava") def asJavaIterator[A](source: Iterator[A]): java.util.Iterator[A]
  /** Gives a Scala iterator `asJava`. */
  @js("decorate") implicit def asJavaIteratorConverter[A](source: Iterator[A]): AsJava[java.util.Iterator[A]]
  /** A Scala iterable as Java sees it. */
  @js("asJava") def asJavaIterable[A](source: Iterable[A]): java.lang.Iterable[A]
  /** Gives a Scala iterable `asJava`. */
  @js("decorate") implicit def asJavaIterableConverter[A](source: Iterable[A]): AsJava[java.lang.Iterable[A]]
}

/** Import its members to convert between Java's and Scala's collections without a call. */
object JavaConversions {
  /** A Java list as Scala sees it. */
  @js("asScala") implicit def asScalaBuffer[A](source: java.util.List[A]): scala.collection.mutable.Buffer[A]
  /** A Java set as Scala sees it. */
  @js("asScala") implicit def asScalaSet[A](source: java.util.Set[A]): scala.collection.mutable.Set[A]
  /** A Java map as Scala sees it. */
  @js("asScala") implicit def mapAsScalaMap[A, B](source: java.util.Map[A, B]): scala.collection.mutable.Map[A, B]
  /** A Java iterator as Scala sees it. */
  @js("asScala") implicit def asScalaIterator[A](source: java.util.Iterator[A]): Iterator[A]
  /** A Java collection as Scala sees it. */
  @js("asScala") implicit def collectionAsScalaIterable[A](source: java.util.Collection[A]): Iterable[A]
  /** A Java iterable as Scala sees it. */
  @js("asScala") implicit def iterableAsScalaIterable[A](source: java.lang.Iterable[A]): Iterable[A]
  /** A Java property table as Scala sees it. */
  @js("asScala") implicit def propertiesAsScalaMap(source: java.util.Properties): scala.collection.mutable.Map[String, String]
  /** A Scala sequence as Java sees it. */
  @js("asJava") implicit def seqAsJavaList[A](source: Seq[A]): java.util.List[A]
  /** A Scala set as Java sees it. */
  @js("asJava") implicit def setAsJavaSet[A](source: Set[A]): java.util.Set[A]
  /** A Scala map as Java sees it. */
  @js("asJava") implicit def mapAsJavaMap[A, B](source: Map[A, B]): java.util.Map[A, B]
  /** A Scala iterator as Java sees it. */
  @js("asJava") implicit def asJavaIterator[A](source: Iterator[A]): java.util.Iterator[A]
  /** A Scala iterable as Java sees it. */
  @js("asJava") implicit def asJavaIterable[A](source: Iterable[A]): java.lang.Iterable[A]
}
