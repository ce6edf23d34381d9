/** The loops of arithmetic on two operands. Each is a function of its own, so that V8 compiles it once and small. */
import { maskOf } from "../columns/column.ts";

export type Operator = "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^";

/** Row `i` of `a` is at `i & m`, and that of `b` at `i & n`. */
type Loop<Values> = (a: Values, m: number, b: Values, n: number, out: Values) => void;

const ON_DOUBLES: Partial<Record<Operator, Loop<Float64Array>>> = {
  "+"(a, m, b, n, out) {
    for (let i = 0; i < out.length; i++) out[i] = a[i & m] + b[i & n];
  },
  "-"(a, m, b, n, out) {
    for (let i = 0; i < out.length; i++) out[i] = a[i & m] - b[i & n];
  },
  "*"(a, m, b, n, out) {
    for (let i = 0; i < out.length; i++) out[i] = a[i & m] * b[i & n];
  },
  "/"(a, m, b, n, out) {
    for (let i = 0; i < out.length; i++) out[i] = a[i & m] / b[i & n];
  },
  "%"(a, m, b, n, out) {
    for (let i = 0; i < out.length; i++) out[i] = a[i & m] % b[i & n];
  },
};

const ON_INTS: Partial<Record<Operator, Loop<Float64Array>>> = {
  "+"(a, m, b, n, out) {
    for (let i = 0; i < out.length; i++) out[i] = (a[i & m] + b[i & n]) | 0;
  },
  "-"(a, m, b, n, out) {
    for (let i = 0; i < out.length; i++) out[i] = (a[i & m] - b[i & n]) | 0;
  },
  "*"(a, m, b, n, out) {
    for (let i = 0; i < out.length; i++) out[i] = Math.imul(a[i & m], b[i & n]);
  },
  "%"(a, m, b, n, out) {
    for (let i = 0; i < out.length; i++) out[i] = ((a[i & m] | 0) % (b[i & n] | 0)) | 0;
  },
  "&"(a, m, b, n, out) {
    for (let i = 0; i < out.length; i++) out[i] = a[i & m] & b[i & n];
  },
  "|"(a, m, b, n, out) {
    for (let i = 0; i < out.length; i++) out[i] = a[i & m] | b[i & n];
  },
  "^"(a, m, b, n, out) {
    for (let i = 0; i < out.length; i++) out[i] = a[i & m] ^ b[i & n];
  },
};

/** Within `asIntN(64, ...)` V8 computes in a register, and makes no bigint. */
const ON_LONGS: Partial<Record<Operator, Loop<BigInt64Array>>> = {
  "+"(a, m, b, n, out) {
    for (let i = 0; i < out.length; i++) out[i] = BigInt.asIntN(64, a[i & m] + b[i & n]);
  },
  "-"(a, m, b, n, out) {
    for (let i = 0; i < out.length; i++) out[i] = BigInt.asIntN(64, a[i & m] - b[i & n]);
  },
  "*"(a, m, b, n, out) {
    for (let i = 0; i < out.length; i++) out[i] = BigInt.asIntN(64, a[i & m] * b[i & n]);
  },
  "%"(a, m, b, n, out) {
    for (let i = 0; i < out.length; i++) if (b[i & n] !== 0n) out[i] = BigInt.asIntN(64, a[i & m] % b[i & n]);
  },
  "&"(a, m, b, n, out) {
    for (let i = 0; i < out.length; i++) out[i] = BigInt.asIntN(64, a[i & m] & b[i & n]);
  },
  "|"(a, m, b, n, out) {
    for (let i = 0; i < out.length; i++) out[i] = BigInt.asIntN(64, a[i & m] | b[i & n]);
  },
  "^"(a, m, b, n, out) {
    for (let i = 0; i < out.length; i++) out[i] = BigInt.asIntN(64, a[i & m] ^ b[i & n]);
  },
};

const combiner =
  <Values extends Float64Array | BigInt64Array>(
    loops: Partial<Record<Operator, Loop<Values>>>,
    Values: new (length: number) => Values,
  ) =>
  (operator: Operator, a: Values, b: Values, length: number): Values => {
    const out = new Values(length);
    (loops[operator] as Loop<Values>)(a, maskOf(a), b, maskOf(b), out);
    return out;
  };

export const combineDoubles = combiner<Float64Array>(ON_DOUBLES, Float64Array);
/** Wraps to 32 bits. */
export const combineInts = combiner<Float64Array>(ON_INTS, Float64Array);
export const combineLongs = combiner<BigInt64Array>(ON_LONGS, BigInt64Array);

/** Flags the rows whose divisor is not zero; null if none is. */
export function nonZero(divisors: Float64Array | BigInt64Array, length: number): Uint8Array | null {
  const hasZero = divisors instanceof Float64Array ? divisors.includes(0) : divisors.includes(0n);
  if (!hasZero) return null;
  const valid = new Uint8Array(length);
  if (divisors.length === length) for (let i = 0; i < length; i++) valid[i] = +(Number(divisors[i]) !== 0);
  return valid;
}
