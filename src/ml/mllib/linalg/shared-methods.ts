/** Lets mllib's vectors and matrices inherit the code of spark.ml's while they stay other classes to Scala code. */
import { instanceMark } from "../../../scala/runtime/classes.ts";

type Method = (this: unknown, ...args: unknown[]) => unknown;
type Class = abstract new (...args: never[]) => object;

/** Hides the spark.ml ancestors of `twin` from type tests, and converts the results of these inherited methods. */
export function separateFromMl(
  twin: Class,
  ancestors: readonly string[],
  methods: readonly string[],
  convert: (result: never) => unknown,
): void {
  for (const name of ancestors)
    Object.defineProperty(twin.prototype, instanceMark(`org.apache.spark.ml.linalg.${name}`), { value: false });
  for (const name of methods) {
    const inherited: Method = twin.prototype[name];
    twin.prototype[name] = function (this: unknown, ...args: unknown[]): unknown {
      return convert(inherited.apply(this, args) as never);
    };
  }
}

/** A function whose result is converted. */
export const converting =
  <A extends unknown[], R, T>(make: (...args: A) => R, convert: (result: R) => T) =>
  (...args: A): T =>
    convert(make(...args));
