/** The loop that every quasi-Newton method shares: when to stop, and what to do when a step fails. The rules are Breeze's. */
import { reportIteration } from "../../../scala/runtime/progress.ts";
import { norm } from "../linalg/vector-math.ts";

/** Returns the loss at `x`, and writes its gradient into `gradient`, which starts as zeros. It must not change `x`. */
export type Objective = (x: Float64Array, gradient: Float64Array) => number;

export interface Limits {
  readonly maxIter: number;
  readonly tolerance: number;
}

export interface Minimum {
  readonly x: Float64Array;
  /** The penalized loss at the start and after each attempt at a step. */
  readonly objectiveHistory: number[];
}

export interface Point {
  readonly x: Float64Array;
  readonly value: number;
  readonly gradient: Float64Array;
  /** With the L1 penalty, if there is one. */
  readonly penalizedValue: number;
  readonly penalizedGradient: Float64Array;
}

export function pointAt(objective: Objective, x: Float64Array): Point {
  const gradient = new Float64Array(x.length);
  const value = objective(x, gradient);
  return { x, value, gradient, penalizedValue: value, penalizedGradient: gradient };
}

export interface Method {
  /** The next point, or nothing if none was found. `steps` counts those taken so far. */
  step(from: Point, steps: number): Point | undefined;
  /** What the steps so far have shown of the curvature. */
  readonly curvature: { learn(from: Point, to: Point): void; forget(): void };
  /** A reason to stop beyond the common ones. */
  isStationary?(point: Point): boolean;
}

/** The loss has settled when it has stood still for this many steps. */
const SETTLING_STEPS = 20;
const FLAT_GRADIENT = 1e-8;

export function descend(method: Method, start: Point, { maxIter, tolerance }: Limits): Minimum {
  const objectiveHistory = [start.penalizedValue];
  const reached: number[] = [];
  const hasConverged = (point: Point): boolean => {
    const { penalizedValue: value, penalizedGradient: gradient } = point;
    if (method.isStationary?.(point)) return true;
    if (norm(gradient) <= Math.max(tolerance * Math.abs(value), FLAT_GRADIENT)) return true;
    if (reached.length < SETTLING_STEPS) return false;
    return Math.abs(value - Math.max(...reached.slice(-SETTLING_STEPS))) <= tolerance * Math.abs(start.penalizedValue);
  };
  let point = start;
  // A failed step is tried once more without curvature.
  for (let failures = 0; failures < 2 && reached.length < maxIter && !hasConverged(point); ) {
    const next = method.step(point, reached.length);
    if (next) {
      method.curvature.learn(point, next);
      reached.push(next.penalizedValue);
      point = next;
      failures = 0;
    } else {
      method.curvature.forget();
      failures++;
    }
    objectiveHistory.push(point.penalizedValue);
    reportIteration(reached.length, maxIter, point.penalizedValue);
  }
  return { x: point.x, objectiveHistory };
}
