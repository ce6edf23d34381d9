/** Gives strings, numbers and booleans `compareTo`, for code that knows them only as Comparable. */

import { Box, unbox } from "../runtime/boxes.ts";
import { compareDoubles, compareNatively, compareStrings } from "./ordering.ts";

function defineOrder<T>(prototype: object, compare: (x: T, y: T) => number): void {
  Object.defineProperty(prototype, "compareTo", {
    configurable: true,
    value(this: { valueOf(): T }, that: T): number {
      return compare(this.valueOf(), that);
    },
  });
}

const compareNumbers = (x: number, y: unknown): number =>
  y instanceof Box && y.kind !== "Double" && y.kind !== "Float" ? x - y.value : compareDoubles(x, unbox(y));

/** Changes the prototypes of the whole thread, so the session calls it once as it is put together. */
export function installCompareTo(): void {
  defineOrder(String.prototype, compareStrings);
  defineOrder(Number.prototype, compareNumbers);
  defineOrder(Box.prototype, compareNumbers);
  defineOrder<bigint>(BigInt.prototype, compareNatively);
  defineOrder<boolean>(Boolean.prototype, compareNatively);
}
