/** Single-precision sums, rounded as Spark's BLAS rounds them on Java 17: fused products, in four lanes. */
const { fround } = Math;

export function floatDot(x: Float32Array, xAt: number, y: Float32Array, yAt: number, size: number): number {
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  let i = 0;
  for (; i + 4 <= size; i += 4) {
    a = fround(x[xAt + i] * y[yAt + i] + a);
    b = fround(x[xAt + i + 1] * y[yAt + i + 1] + b);
    c = fround(x[xAt + i + 2] * y[yAt + i + 2] + c);
    d = fround(x[xAt + i + 3] * y[yAt + i + 3] + d);
  }
  let sum = fround(fround(fround(a + b) + c) + d);
  for (; i < size; i++) sum = fround(x[xAt + i] * y[yAt + i] + sum);
  return sum;
}

export const floatNorm = (x: Float32Array, at: number, size: number): number =>
  fround(Math.sqrt(floatDot(x, at, x, at, size)));
