/** The one description of a param, from which its members, its checks and its declarations derive. */

import type { Matrix } from "../linalg/matrices.ts";
import type { Vector } from "../linalg/vectors.ts";
import type { ParamMap } from "./param.ts";
import type { Params } from "./params.ts";

/** The unboxed TypeScript type for each Scala type that a param may have. Stages and evaluators add their own. */
export interface ValueTypes {
  Int: number;
  Long: bigint;
  Double: number;
  Boolean: boolean;
  String: string;
  "Array[String]": string[];
  "Array[Int]": Int32Array;
  "Array[Double]": Float64Array;
  "Array[Array[Double]]": Float64Array[];
  "Array[ParamMap]": ParamMap[];
  "org.apache.spark.ml.linalg.Vector": Vector;
  "org.apache.spark.ml.linalg.Matrix": Matrix;
}

export type ParamType = keyof ValueTypes;

export interface Rule<T> {
  /** Completes "It must be ...". */
  readonly expected: string;
  accepts(value: T): boolean;
}

export interface ParamSpec<K extends ParamType = ParamType> {
  readonly type: K;
  readonly doc: string;
  readonly default?: ValueTypes[K] | ((owner: Params) => ValueTypes[K]);
  readonly rule?: Rule<ValueTypes[K]>;
  /** Any case is accepted, and the getter gives lower case. */
  readonly ignoreCase?: boolean;
}

export type ParamSpecs = Readonly<Record<string, ParamSpec>>;

export function param<K extends ParamType>(
  type: K,
  doc: string,
  details: Omit<ParamSpec<K>, "type" | "doc"> = {},
): ParamSpec<K> {
  return { type, doc, ...details };
}

export const atLeast = (least: number): Rule<number> => ({
  expected: `at least ${least}`,
  accepts: (value) => value >= least,
});

export const above = (bound: number): Rule<number> => ({
  expected: `above ${bound}`,
  accepts: (value) => value > bound,
});

/** `ends` says which bounds are included, as in the notation for intervals. */
export const within = (low: number, high: number, ends: "[]" | "[)" | "(]" | "()" = "[]"): Rule<number> => ({
  expected: `in ${ends[0]}${low}, ${high}${ends[1]}`,
  accepts: (value) =>
    (ends[0] === "[" ? value >= low : value > low) && (ends[1] === "]" ? value <= high : value < high),
});

export const oneOf = (...options: string[]): Rule<string> => ({
  expected: options.length === 1 ? options[0] : `one of ${options.join(", ")}`,
  accepts: (value) => options.includes(value),
});
