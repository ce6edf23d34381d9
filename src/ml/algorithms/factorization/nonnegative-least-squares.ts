/** Least squares with no negative unknown, by projected conjugate gradients (Polyak, 1969), stopping where Spark does. */

import { addProduct } from "../linalg/symmetric.ts";
import { dot } from "../linalg/vector-math.ts";

/** Solves the normal equations `packed * x = right` as nearly as `x >= 0` allows. */
export function solveNonnegative(packed: Float64Array, right: Float64Array): Float64Array {
  const size = right.length;
  const [x, residual, gradient, direction, image] = Array.from({ length: 5 }, () => new Float64Array(size));
  /** How far to go against a direction, or 0 if that gains nothing. */
  const stepAgainst = (way: Float64Array): number => {
    addProduct(packed, way, image.fill(0));
    const step = dot(way, residual) / (dot(image, way) + 1e-20);
    return step >= 1e-7 && step <= 1e40 && dot(way, way) >= Math.max(1e-12 * dot(x, x), 1e-32) ? step : 0;
  };
  for (let round = 0, lastBlocked = 0, lastSlope = 0; round < Math.max(400, 20 * size); round++) {
    addProduct(packed, x, residual.fill(0));
    for (let i = 0; i < size; i++) {
      residual[i] -= right[i];
      gradient[i] = x[i] === 0 ? Math.min(residual[i], 0) : residual[i];
    }
    const slope = dot(gradient, gradient);
    let step = 0;
    if (round > lastBlocked + 1) {
      for (let i = 0; i < size; i++) direction[i] = gradient[i] + (slope / lastSlope) * direction[i];
      step = stepAgainst(direction);
    }
    if (step === 0) {
      direction.set(gradient);
      step = stepAgainst(direction);
    }
    if (step === 0) break;
    for (let i = 0; i < size; i++) if (step * direction[i] > x[i]) step = x[i] / direction[i];
    for (let i = 0; i < size; i++) {
      const isBlocked = step * direction[i] > x[i] * (1 - 1e-14);
      x[i] = isBlocked ? 0 : x[i] - step * direction[i];
      if (isBlocked) lastBlocked = round;
    }
    lastSlope = slope;
  }
  return x;
}
