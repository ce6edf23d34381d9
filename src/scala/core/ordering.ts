/** Orderings: the implicit ones of the basic types, and the ways to derive others. */

import { unbox } from "../runtime/boxes.ts";
import type { CaseClass } from "../runtime/product.ts";
import { Comparator } from "./comparator.ts";
import type { Option } from "./option.ts";

export abstract class Ordering<A> extends Comparator<A> {
  lt(x: A, y: A): boolean {
    return this.compare(x, y) < 0;
  }
  lteq(x: A, y: A): boolean {
    return this.compare(x, y) <= 0;
  }
  gt(x: A, y: A): boolean {
    return this.compare(x, y) > 0;
  }
  gteq(x: A, y: A): boolean {
    return this.compare(x, y) >= 0;
  }
  equiv(x: A, y: A): boolean {
    return this.compare(x, y) === 0;
  }
  max(x: A, y: A): A {
    return this.gteq(x, y) ? x : y;
  }
  min(x: A, y: A): A {
    return this.lteq(x, y) ? x : y;
  }
  reverse(): Ordering<A> {
    return new Reversed(this);
  }
  on<B>(key: (x: B) => A): Ordering<B> {
    return orderingOf((x, y) => this.compare(key(x), key(y)));
  }
}

class Reversed<A> extends Ordering<A> {
  constructor(private readonly forward: Ordering<A>) {
    super();
  }
  compare(x: A, y: A): number {
    return this.forward.compare(y, x);
  }
}

class ByFunction<A> extends Ordering<A> {
  constructor(readonly compare: (x: A, y: A) => number) {
    super();
  }
}

export const orderingOf = <A>(compare: (x: A, y: A) => number): Ordering<A> => new ByFunction(compare);

export const compareNatively = <A extends number | bigint | boolean>(x: A, y: A): number =>
  x < y ? -1 : x > y ? 1 : 0;

/** `Double.compare`: NaN is the greatest, and -0.0 comes before 0.0. */
export function compareDoubles(x: number, y: number): number {
  if (x < y) return -1;
  if (x > y) return 1;
  if (Object.is(x, y)) return 0;
  return Number.isNaN(x) || Object.is(y, -0) ? 1 : -1;
}

/** `String.compareTo`: the difference of the first characters that differ, or else of the lengths. */
export function compareStrings(x: string, y: string): number {
  const shared = Math.min(x.length, y.length);
  for (let i = 0; i < shared; i++) {
    const difference = x.charCodeAt(i) - y.charCodeAt(i);
    if (difference !== 0) return difference;
  }
  return x.length - y.length;
}

/** Sorts by `Double.compare`, while `<` and its kin stay false for NaN, as in Scala 2.12. */
export class FloatingOrdering extends Ordering<unknown> {
  compare(x: unknown, y: unknown): number {
    return compareDoubles(unbox(x), unbox(y));
  }
  override lt(x: unknown, y: unknown): boolean {
    return unbox(x) < unbox(y);
  }
  override lteq(x: unknown, y: unknown): boolean {
    return unbox(x) <= unbox(y);
  }
  override gt(x: unknown, y: unknown): boolean {
    return unbox(x) > unbox(y);
  }
  override gteq(x: unknown, y: unknown): boolean {
    return unbox(x) >= unbox(y);
  }
}

export const comparatorFrom =
  <A>(lessThan: (x: A, y: A) => boolean) =>
  (x: A, y: A): number =>
    lessThan(x, y) ? -1 : lessThan(y, x) ? 1 : 0;

const byDifference = (): Ordering<unknown> => orderingOf((x, y) => unbox(x) - unbox(y));

export const OrderingCompanion = {
  Int: orderingOf<number>(compareNatively),
  Long: orderingOf<bigint>(compareNatively),
  Boolean: orderingOf<boolean>(compareNatively),
  Double: new FloatingOrdering(),
  Float: new FloatingOrdering(),
  Char: byDifference(),
  Short: byDifference(),
  Byte: byDifference(),
  String: orderingOf(compareStrings),
  apply: <A>(ordering: Ordering<A>): Ordering<A> => ordering,
  by: <A, B>(key: (x: A) => B, ordering: Ordering<B>): Ordering<A> => ordering.on(key),
  fromLessThan: <A>(lessThan: (x: A, y: A) => boolean): Ordering<A> => orderingOf(comparatorFrom(lessThan)),
  ordered: <A>(comparable: (x: A) => { compareTo(y: A): number }): Ordering<A> =>
    orderingOf((x, y) => comparable(x).compareTo(y)),
  Option: <A>(ordering: Ordering<A>): Ordering<Option<A>> =>
    orderingOf((x, y) =>
      x.isDefined() && y.isDefined()
        ? ordering.compare(x.get(), y.get())
        : compareNatively(x.isDefined(), y.isDefined()),
    ),
  fieldByField: (...orderings: Ordering<unknown>[]): Ordering<CaseClass> =>
    orderingOf((x, y) => {
      const left = x.$fields();
      const right = y.$fields();
      let order = 0;
      for (let i = 0; order === 0 && i < orderings.length; i++) order = orderings[i].compare(left[i], right[i]);
      return order;
    }),
};

export abstract class Ordered<A> {
  abstract compare(that: A): number;

  compareTo(that: A): number {
    return this.compare(that);
  }
  "<"(that: A): boolean {
    return this.compare(that) < 0;
  }
  "<="(that: A): boolean {
    return this.compare(that) <= 0;
  }
  ">"(that: A): boolean {
    return this.compare(that) > 0;
  }
  ">="(that: A): boolean {
    return this.compare(that) >= 0;
  }
}

export const OrderedCompanion = {
  orderingToOrdered: <T>(x: T, ordering: Ordering<T>): Ordered<T> =>
    new (class extends Ordered<T> {
      compare(that: T): number {
        return ordering.compare(x, that);
      }
    })(),
};
