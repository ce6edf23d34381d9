/** A static type carried to run time: the value of every implicit `ClassTag[T]` and `TypeTag[T]`. */

export interface RuntimeField {
  readonly name: string;
  readonly type: RuntimeType;
}

/** How a case class or tuple is taken apart and put together. Field values are boxed, as in `Any`. */
export interface ProductShape {
  readonly fields: readonly RuntimeField[];
  construct(values: readonly unknown[]): unknown;
}

export class RuntimeType {
  constructor(
    /** The class's key for `isInstance`, aliases expanded: `scala.Int`, `java.lang.String`, `scala.Array`. */
    readonly key: string,
    readonly args: readonly RuntimeType[] = [],
    /** The keys of the class and of all its ancestors. */
    readonly ancestors: readonly string[] = [key],
    /** Only in the TypeTag of a case class or tuple. Instances give their fields through `productElement(i)`. */
    readonly product?: ProductShape,
    /** What `getName` gives for the class. */
    readonly className: string = key,
  ) {}

  toString(): string {
    return this.key === "scala.Array" ? `Array[${this.args[0]}]` : this.className.replace(/^scala\.(?=[A-Z]\w*$)/, "");
  }
}
