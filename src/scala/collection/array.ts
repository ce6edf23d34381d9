/** The companion of Array, and the operations that need the element type of their result. ArrayOps has the rest. */

import { None, type Option, Some } from "../core/option.ts";
import { Tuple2 } from "../core/tuples.ts";
import { arrayElements, arrayOf, elementBoxer, isArray, newArray, type ScalaArray } from "../runtime/arrays.ts";
import { ArrayIndexOutOfBoundsException } from "../runtime/exceptions.ts";
import type { RuntimeType } from "../runtime/runtime-type.ts";
import { Builder, grid } from "./generic/factory.ts";
import { flatMapped, type IterableLike } from "./generic/iterable-like.ts";
import { IteratorCompanion } from "./generic/iterator.ts";
import type { Predicate } from "./generic/traversable-once.ts";
import { Range } from "./immutable/range.ts";
import { ArrayOps, arrayLike, WrappedArray } from "./mutable/wrapped-array.ts";

type Transform = (x: unknown) => unknown;
type Retagged = (self: ScalaArray, ...argsAndTag: unknown[]) => ScalaArray;
type Operation =
  | "flatMap"
  | "flatten"
  | "collect"
  | "++"
  | "++:"
  | ":+"
  | "+:"
  | "zip"
  | "zipAll"
  | "scanLeft"
  | "scanRight"
  | "updated"
  | "patch"
  | "padTo";

/** A sequence's operation whose result becomes an array of the class that the last argument names. */
const retagged =
  (operation: Operation): Retagged =>
  (self, ...args) => {
    const element = args.pop() as RuntimeType;
    return arrayOf(element, Reflect.apply(ArrayOps.prototype[operation], new ArrayOps(self), args));
  };

function map(self: ScalaArray, f: Transform, element: RuntimeType): ScalaArray {
  const results = newArray(element, self.length);
  const box = elementBoxer(self);
  for (let i = 0; i < self.length; i++) results[i] = f(box ? box(self[i] as number) : self[i]);
  return results;
}

export class ArrayWithFilter {
  constructor(private readonly kept: IterableLike<unknown>) {}

  foreach(f: Transform): void {
    this.kept.foreach(f);
  }
  map(f: Transform, element: RuntimeType): ScalaArray {
    return arrayOf(element, this.kept.map(f) as unknown[]);
  }
  flatMap(f: (x: unknown) => Iterable<unknown>, element: RuntimeType): ScalaArray {
    return arrayOf(element, flatMapped(this.kept, f));
  }
  withFilter(p: Predicate<unknown>): ArrayWithFilter {
    return new ArrayWithFilter(this.kept.withFilter(p) as IterableLike<unknown>);
  }
}

class DeepArray extends WrappedArray<unknown> {
  override stringPrefix(): string {
    return "Array";
  }
}

const deep = (self: ScalaArray): WrappedArray<unknown> =>
  new DeepArray(arrayElements(self).map((x) => (isArray(x) ? deep(x) : x)));

export const arrayMembers = {
  map,
  flatMap: retagged("flatMap"),
  flatten: retagged("flatten"),
  collect: retagged("collect"),
  "++": retagged("++"),
  "++:": retagged("++:"),
  ":+": retagged(":+"),
  "+:": retagged("+:"),
  zip: retagged("zip"),
  zipAll: retagged("zipAll"),
  scanLeft: retagged("scanLeft"),
  scanRight: retagged("scanRight"),
  updated: retagged("updated"),
  patch: retagged("patch"),
  padTo: retagged("padTo"),
  zipWithIndex: (self: ScalaArray): unknown => new ArrayOps(self).zipWithIndex(),
  withFilter: (self: ScalaArray, p: Predicate<unknown>): ArrayWithFilter =>
    new ArrayWithFilter(new ArrayOps(self)).withFilter(p),
  size: (self: ScalaArray): number => self.length,
  clone: (self: ScalaArray): ScalaArray => self.slice(),
  deep,
  unzip(self: ScalaArray, asPair: (x: unknown) => Tuple2, first: RuntimeType, second: RuntimeType): Tuple2 {
    return new Tuple2(
      map(self, (x) => asPair(x)._1, first),
      map(self, (x) => asPair(x)._2, second),
    );
  },
  transpose: (self: ScalaArray[]): ScalaArray[] =>
    (new ArrayOps<ScalaArray>(self).transpose(arrayElements) as unknown[][]).map((column) =>
      arrayLike(self[0], column),
    ),
};

function copy(source: ScalaArray, from: number, target: ScalaArray, to: number, length: number): void {
  if (Math.min(from, to, length) < 0 || from + length > source.length || to + length > target.length)
    throw new ArrayIndexOutOfBoundsException(
      `arraycopy: ${length} elements from index ${from} to index ${to} are out of bounds`,
    );
  new ArrayOps(source.slice(from, from + length)).copyToArray(target, to);
}

/** Takes the sizes, the function of the indices, and the element type. It serves `fill` too. */
function tabulate(...args: unknown[]): unknown {
  const element = args.pop() as RuntimeType;
  const f = args.pop() as (...indices: number[]) => unknown;
  if (args.length > 1)
    return grid(args as number[], f, (items, innermost) => (innermost ? arrayOf(element, items) : items));
  const array = newArray(element, Math.max(args[0] as number, 0));
  for (let i = 0; i < array.length; i++) array[i] = f(i);
  return array;
}

export const ArrayCompanion = {
  apply: (elements: unknown[], element: RuntimeType): ScalaArray => arrayOf(element, elements),
  empty: (element: RuntimeType): ScalaArray => newArray(element, 0),
  newBuilder: (element: RuntimeType): Builder<unknown, ScalaArray> => new Builder((items) => arrayOf(element, items)),
  tabulate,
  copy,
  ofDim(...args: unknown[]): unknown {
    const element = args.pop() as RuntimeType;
    const length = args.pop() as number;
    const row = (): ScalaArray => newArray(element, length);
    return args.length === 0 ? row() : grid(args as number[], row, (items) => items);
  },
  range: (start: number, end: number, step?: number): ScalaArray =>
    Int32Array.from(new Range(start, end, step).$items()),
  iterate: (start: unknown, length: number, f: Transform, element: RuntimeType): ScalaArray =>
    arrayOf(element, [...IteratorCompanion.iterate(start, f).take(length)]),
  concat: (parts: ScalaArray[], element: RuntimeType): ScalaArray => arrayOf(element, parts.flatMap(arrayElements)),
  unapplySeq: (array: ScalaArray | null): Option<unknown> =>
    array === null ? None : new Some(new WrappedArray(array)),
};
