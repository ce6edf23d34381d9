/** `java.util.Arrays` and `Collections`: sorting, searching, filling and printing. */
import { mapOf } from "../collection/immutable/map.ts";
import { setOf } from "../collection/immutable/set.ts";
import { type Comparator, naturalOrder } from "../core/comparator.ts";
import { arrayElements, arraySet, isArray, outOfBounds, type ScalaArray } from "../runtime/arrays.ts";
import { IllegalArgumentException, NegativeArraySizeException } from "../runtime/exceptions.ts";
import { toText } from "../runtime/text.ts";
import { type Collection, noElement } from "./collection.ts";
import { sameValue } from "./hash-table.ts";
import { JavaList, javaListOf, readOnlyListOf } from "./lists.ts";
import { JavaMap } from "./maps.ts";
import { SetWrapper } from "./sets.ts";

type Order = Comparator<unknown>;
type List = JavaList<unknown>;

function binarySearch(items: readonly unknown[], key: unknown, order: Order = naturalOrder): number {
  let low = 0;
  for (let high = items.length - 1; low <= high; ) {
    const middle = (low + high) >>> 1;
    const side = order.compare(items[middle], key);
    if (side === 0) return middle;
    if (side < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -low - 1;
}

function copyOfRange(array: ScalaArray, from: number, to: number): ScalaArray {
  if (from > to) throw new IllegalArgumentException(`${from} > ${to}`);
  if (from >>> 0 > array.length) outOfBounds(from, array.length);
  const copy = new (array.constructor as new (length: number) => ScalaArray)(to - from);
  if (Array.isArray(copy)) copy.fill(typeof array[0] === "boolean" ? false : null);
  for (let i = from; i < Math.min(to, array.length); i++) copy[i - from] = array[i];
  return copy;
}

const bracketed = (array: ScalaArray | null, text: (x: unknown) => string): string =>
  array === null ? "null" : `[${arrayElements(array).map(text).join(", ")}]`;
const deepText = (value: unknown): string => (isArray(value) ? bracketed(value, deepText) : toText(value));

export const Arrays = {
  asList: javaListOf,
  text: (array: ScalaArray | null): string => bracketed(array, toText),
  deepToString: deepText,
  same: (x: ScalaArray, y: ScalaArray): boolean => javaListOf(arrayElements(x)).equals(javaListOf(arrayElements(y))),
  binarySearch: (array: ScalaArray, key: unknown): number => binarySearch(arrayElements(array), key),
  copyOfRange,
  copyOf(array: ScalaArray, length: number): ScalaArray {
    if (length < 0) throw new NegativeArraySizeException(String(length));
    return copyOfRange(array, 0, length);
  },
  fill(array: ScalaArray, value: unknown): void {
    for (let i = 0; i < array.length; i++) arraySet(array, i, value);
  },
  sort(array: ScalaArray, order: Order = naturalOrder): void {
    if (Array.isArray(array)) array.sort((x, y) => order.compare(x, y));
    else array.sort();
  },
};

const extreme =
  (sign: number) =>
  (source: Collection<unknown>, order: Order = naturalOrder): unknown =>
    source.isEmpty()
      ? noElement()
      : source.$items().reduce((best, x) => (sign * order.compare(x, best) > 0 ? x : best));

const swap = (list: List, i: number, j: number): void => void list.set(i, list.set(j, list.get(i)));

export const Collections = {
  sort: (list: List, order?: Order): void => list.sort(order),
  reverse: (list: List): void => list.$assign(list.$items().toReversed()),
  swap,
  shuffle(list: List, random?: { nextInt(bound: number): number }): void {
    for (let left = list.size(); left > 1; left--)
      swap(list, left - 1, random ? random.nextInt(left) : Math.floor(Math.random() * left));
  },
  max: extreme(1),
  min: extreme(-1),
  binarySearch: (list: List, key: unknown): number => binarySearch(list.$items(), key),
  frequency: (source: Collection<unknown>, value: unknown): number =>
    source.$items().filter((x) => sameValue(value, x)).length,
  addAll: (target: Collection<unknown>, elements: unknown[]): boolean => target.addAll(elements),
  reverseOrder: (): Order => naturalOrder.reversed(),
  emptyList: (): List => readOnlyListOf([]),
  emptySet: (): unknown => new SetWrapper(setOf([])),
  emptyMap: (): unknown => new JavaMap(mapOf([])),
  singletonList: (element: unknown): List => readOnlyListOf([element]),
  singleton: (element: unknown): unknown => new SetWrapper(setOf([element])),
  singletonMap: (key: unknown, value: unknown): unknown => new JavaMap(mapOf([[key, value]])),
  unmodifiableList: (list: List): List => new JavaList(list.$seq, "read"),
};
