/** An array seen as a sequence: WrappedArray, and ArrayOps, whose results are arrays again. */
import { type Numeric, NumericCompanion } from "../../core/numeric.ts";
import { type Ordering, OrderingCompanion } from "../../core/ordering.ts";
import {
  arrayElements,
  arraySet,
  elementBoxer,
  filledFrom,
  outOfBounds,
  type PrimitiveArray,
  type ScalaArray,
} from "../../runtime/arrays.ts";
import { boxDouble } from "../../runtime/boxes.ts";
import { itemsOf, type Predicate } from "../generic/traversable-once.ts";
import { ArrayBuffer, MutableSeq } from "./buffers.ts";

/** An array of the same kind as `model` that holds these boxed values. */
export function arrayLike(model: ScalaArray, values: unknown[]): ScalaArray {
  if (Array.isArray(model)) return values;
  return filledFrom(new (model.constructor as new (length: number) => PrimitiveArray)(values.length), values);
}

export class WrappedArray<A> extends MutableSeq<A> {
  private readonly box: ((element: number) => unknown) | undefined;

  constructor(readonly array: ScalaArray) {
    super();
    this.box = elementBoxer(array);
  }

  $build(items: unknown[]): unknown {
    return new ArrayBuffer(items);
  }
  protected $wrap(array: ScalaArray): unknown {
    return new WrappedArray(array);
  }
  override $same(items: A[]): unknown {
    return this.$wrap(arrayLike(this.array, items));
  }
  override $items(): readonly A[] {
    return arrayElements(this.array) as readonly A[];
  }
  stringPrefix(): string {
    return "WrappedArray";
  }
  size(): number {
    return this.array.length;
  }
  $at(index: number): A {
    return (this.box ? this.box(this.array[index] as number) : this.array[index]) as A;
  }
  override apply(index: number): A {
    return index >>> 0 < this.size() ? this.$at(index) : outOfBounds(index, this.size());
  }
  update(index: number, element: A): void {
    arraySet(this.array, index, element);
  }
  override slice(from: number, until: number): unknown {
    return this.$wrap(this.array.slice(Math.max(from, 0), Math.max(until, 0)));
  }
  override reverse(): unknown {
    return this.$wrap(this.array.slice().reverse());
  }

  override filter(p: Predicate<A>): unknown {
    const { array } = this;
    if (!(array instanceof Float64Array)) return super.filter(p);
    const kept = new Float64Array(array.length);
    let count = 0;
    for (let i = 0; i < array.length; i++) {
      const x = array[i];
      if (p(boxDouble(x) as A)) kept[count++] = x;
    }
    return this.$wrap(kept.slice(0, count));
  }

  override sum(numeric: Numeric<A>): A {
    const { array } = this;
    const kind: unknown = numeric;
    let total = 0;
    if (array instanceof Int32Array && kind === NumericCompanion.IntIsIntegral) {
      for (let i = 0; i < array.length; i++) total = (total + array[i]) | 0;
      return total as A;
    }
    if (!(array instanceof Float64Array && kind === NumericCompanion.DoubleIsFractional)) return super.sum(numeric);
    for (let i = 0; i < array.length; i++) total += array[i];
    return boxDouble(total) as A;
  }

  override sorted(ordering: Ordering<A>): unknown {
    const natural: unknown[] = [OrderingCompanion.Int, OrderingCompanion.Double, OrderingCompanion.Long];
    return !Array.isArray(this.array) && natural.includes(ordering)
      ? this.$wrap(this.array.slice().sort())
      : super.sorted(ordering);
  }
}

export class ArrayOps<A> extends WrappedArray<A> {
  override $build(items: unknown[]): unknown[] {
    return items;
  }
  protected override $wrap(array: ScalaArray): ScalaArray {
    return array;
  }
}

/** A sequence over this very array, if it is one; any other collection is copied. */
export const wrappedArrayOf = <A>(elements: ScalaArray<A> | Iterable<A>): WrappedArray<A> =>
  new WrappedArray(
    Array.isArray(elements) || globalThis.ArrayBuffer.isView(elements)
      ? (elements as ScalaArray)
      : itemsOf(elements as Iterable<A>).slice(),
  );
