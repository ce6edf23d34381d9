/** Java's comparators, and the natural order of any Comparable. */

import { notNull } from "../runtime/checks.ts";
import { classNameOf } from "../runtime/classes.ts";
import { ClassCastException } from "../runtime/exceptions.ts";

export abstract class Comparator<A> {
  abstract compare(x: A, y: A): number;

  reversed(): Comparator<A> {
    return new ByFunction((x, y) => this.compare(y, x));
  }
  thenComparing(next: Comparator<A>): Comparator<A> {
    return new ByFunction((x, y) => this.compare(x, y) || next.compare(x, y));
  }
}

class ByFunction<A> extends Comparator<A> {
  constructor(readonly compare: (x: A, y: A) => number) {
    super();
  }
}

export const naturalOrder: Comparator<unknown> = new ByFunction((x, y) => {
  const comparable = notNull(x) as { compareTo?(that: unknown): number };
  if (comparable.compareTo) return comparable.compareTo(y);
  throw new ClassCastException(`class ${classNameOf(x)} cannot be cast to class java.lang.Comparable`);
});

export const ComparatorCompanion = {
  naturalOrder: (): Comparator<unknown> => naturalOrder,
  reverseOrder: (): Comparator<unknown> => naturalOrder.reversed(),
  comparing: <A>(key: (x: A) => unknown): Comparator<A> =>
    new ByFunction((x, y) => naturalOrder.compare(key(x), key(y))),
};
