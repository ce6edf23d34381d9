/** `(xs, ys).zipped`: two collections walked together by functions of two arguments. */

import type { Tuple2 } from "../core/tuples.ts";
import { arrayElements, arrayOf, isArray, type ScalaArray } from "../runtime/arrays.ts";
import type { RuntimeType } from "../runtime/runtime-type.ts";
import type { IterableLike } from "./generic/iterable-like.ts";
import { iteratorOf, type ScalaIterator } from "./generic/iterator.ts";
import { type List, listOf } from "./immutable/list.ts";

type Side = IterableLike<unknown> | ScalaArray;
type Combine<R> = (x: unknown, y: unknown) => R;

const elementsOf = (side: Side): ScalaIterator<unknown> => iteratorOf(isArray(side) ? arrayElements(side) : side);

export class Zipped {
  constructor(private readonly sides: Tuple2<Side, Side>) {}

  private pairs(): ScalaIterator<Tuple2> {
    return elementsOf(this.sides._1).zip(elementsOf(this.sides._2));
  }
  private combined<R>(f: Combine<R>): ScalaIterator<R> {
    return this.pairs().map(({ _1, _2 }) => f(_1, _2));
  }

  zipped(): this {
    return this;
  }
  map(f: Combine<unknown>): unknown {
    return (this.sides._1 as IterableLike<unknown>).$build([...this.combined(f)]);
  }
  mapToArray(f: Combine<unknown>, element: RuntimeType): ScalaArray {
    return arrayOf(element, [...this.combined(f)]);
  }
  foreach(f: Combine<unknown>): void {
    this.combined(f).size();
  }
  exists(p: Combine<boolean>): boolean {
    return this.combined(p).contains(true);
  }
  forall(p: Combine<boolean>): boolean {
    return !this.combined(p).contains(false);
  }
  toList(): List<Tuple2> {
    return listOf(this.pairs());
  }
}

export class ListZipped extends Zipped {}
export class SeqZipped extends Zipped {}
export class ArrayZipped extends Zipped {}

export const zippedViews = {
  zipLists: (sides: Tuple2<Side, Side>): Zipped => new ListZipped(sides),
  zipSeqs: (sides: Tuple2<Side, Side>): Zipped => new SeqZipped(sides),
  zipArrays: (sides: Tuple2<Side, Side>): Zipped => new ArrayZipped(sides),
};
