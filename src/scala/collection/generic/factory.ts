/** What the companions of collections share: `apply`, `fill`, `tabulate` and the rest. */

import type { Numeric } from "../../core/numeric.ts";
import { type Option, Some } from "../../core/option.ts";
import { IllegalArgumentException } from "../../runtime/exceptions.ts";
import { IteratorCompanion } from "./iterator.ts";
import { itemsOf } from "./traversable-once.ts";

export class Builder<A, C> {
  private items: A[] = [];

  constructor(private readonly build: (items: A[]) => C) {}

  "+="(element: A): this {
    this.items.push(element);
    return this;
  }
  "++="(elements: Iterable<A>): this {
    for (const x of elements) this.items.push(x);
    return this;
  }
  clear(): void {
    this.items = [];
  }
  result(): C {
    return this.build(this.items.slice());
  }
}

/** Nested collections of these sizes. `build` is told whether it is making the innermost level. */
export function grid(
  sizes: readonly number[],
  element: (...indices: number[]) => unknown,
  build: (items: unknown[], innermost: boolean) => unknown,
): unknown {
  const [size, ...inner] = sizes;
  const items = new Array<unknown>(Math.max(size, 0));
  for (let i = 0; i < size; i++)
    items[i] = inner.length === 0 ? element(i) : grid(inner, (...rest) => element(i, ...rest), build);
  return build(items, inner.length === 0);
}

export class Factory<C> {
  constructor(readonly apply: (items: unknown[]) => C) {}

  empty(): C {
    return this.apply([]);
  }
  newBuilder(): Builder<unknown, C> {
    return new Builder(this.apply);
  }
  concat(parts: Iterable<unknown>[]): C {
    return this.apply(parts.flatMap(itemsOf));
  }
  unapplySeq(sequence: C): Option<C> {
    return new Some(sequence);
  }

  /** Takes the sizes, then the function of the indices. It serves `fill` too, whose element ignores them. */
  tabulate(...args: unknown[]): unknown {
    const element = args.pop() as (...indices: number[]) => unknown;
    return grid(args as number[], element, (items) => this.apply(items));
  }

  iterate<A>(start: A, length: number, f: (x: A) => A): C {
    return this.apply([...IteratorCompanion.iterate(start, f).take(length)]);
  }
  range<A>(start: A, end: A, numeric: Numeric<A>): C {
    return this.rangeBy(start, end, numeric.one(), numeric);
  }

  rangeBy<A>(start: A, end: A, step: A, numeric: Numeric<A>): C {
    if (numeric.signum(step) === 0) throw new IllegalArgumentException("zero step");
    const length = Math.ceil(numeric.toDouble(numeric.minus(end, start)) / numeric.toDouble(step));
    return this.iterate(start, length, (x) => numeric.plus(x, step));
  }
}
