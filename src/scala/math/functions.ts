/** The functions of `scala.math`, which are also those of `java.lang.Math`. */

import { divisor, doubleToInt, doubleToLong } from "../runtime/checks.ts";
import { ArithmeticException } from "../runtime/exceptions.ts";

export const { E, PI: Pi, sqrt, cbrt, exp, expm1, log, log10, log1p, pow, hypot, floor, ceil, random } = Math;
export const { sin, cos, tan, asin, acos, atan, atan2, sinh, cosh, tanh, abs, max, min, sign: signum } = Math;

export const absInt = (x: number): number => Math.abs(x) | 0;
export const absLong = (x: bigint): bigint => BigInt.asIntN(64, x < 0n ? -x : x);
export const maxLong = (x: bigint, y: bigint): bigint => (x > y ? x : y);
export const minLong = (x: bigint, y: bigint): bigint => (x < y ? x : y);
export const signumLong = (x: bigint): bigint => BigInt(Math.sign(Number(x)));
export const round = (x: number): bigint => doubleToLong(Math.round(x));
export const roundFloat = (x: number): number => doubleToInt(Math.round(x));
export const toRadians = (degrees: number): number => degrees * (Math.PI / 180);
export const toDegrees = (radians: number): number => radians * (180 / Math.PI);
export const copySign = (size: number, sign: number): number =>
  (sign < 0 || Object.is(sign, -0) ? -1 : 1) * Math.abs(size);
export const floorDiv = (x: number, y: number): number => Math.floor(x / divisor(y)) | 0;
export const floorMod = (x: number, y: number): number => (((x % divisor(y)) + y) % y) | 0;
export const floorModLong = (x: bigint, y: bigint): bigint => ((x % divisor(y)) + y) % y;
export const floorDivLong = (x: bigint, y: bigint): bigint => BigInt.asIntN(64, (x - floorModLong(x, y)) / y);

/** Rounds a half to the even neighbour. */
export const rint = (x: number): number => (Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x));

function exact(value: number): number {
  if ((value | 0) !== value) throw new ArithmeticException("integer overflow");
  return value | 0;
}

export const addExact = (x: number, y: number): number => exact(x + y);
export const subtractExact = (x: number, y: number): number => exact(x - y);
export const multiplyExact = (x: number, y: number): number => exact(x * y);
export const toIntExact = (x: bigint): number => exact(Number(x));
