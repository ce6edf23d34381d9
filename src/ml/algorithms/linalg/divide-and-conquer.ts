/**
 * Gu and Eisenstat's SVD of a large bidiagonal matrix: halves are solved apart and joined through the row between them.
 * It cuts and deflates where LAPACK does, which fixes the signs of the vectors.
 */
import { descending, diagonalize, type Svd } from "./bidiagonal.ts";
import { identity, ROUNDOFF, rotate, signOf, zeroing } from "./rotations.ts";

const MOST_UNDIVIDED = 25;

/** A matrix with one more column than rows also has a vector that it maps to zero. */
interface Part extends Svd {
  readonly spare?: Float64Array;
}

/** A singular value of a half, with its vectors and its entry in the joining row. */
interface Pole {
  value: number;
  weight: number;
  readonly left: Float64Array;
  readonly right: Float64Array;
}

function placed(vector: Float64Array, at: number, size: number): Float64Array {
  const whole = new Float64Array(size);
  whole.set(vector, at);
  return whole;
}

function solveDirectly(diagonal: Float64Array, offDiagonal: Float64Array): Part {
  const [values, above, size] = [diagonal.slice(), offDiagonal.slice(), diagonal.length];
  const [left, right] = [identity(size), identity(above.length + 1)];
  if (above.length < size) return diagonalize({ values, above, left, right });
  // Rotating the columns empties the last and leaves a lower bidiagonal; rotating the rows makes that upper again.
  for (const vectors of [right, left])
    for (let i = 0; i + 1 < vectors.length; i++) {
      const [cos, sin, length] = zeroing(values[i], above[i]);
      values[i] = length;
      rotate(vectors[i], vectors[i + 1], cos, sin);
      if (i + 1 < size) [above[i], values[i + 1]] = [sin * values[i + 1], cos * values[i + 1]];
    }
  const spare = right.pop();
  return { ...diagonalize({ values, above: above.subarray(0, size - 1), left, right }), spare };
}

/** For the root of the secular equation that lies above pole `i`: the root, and each pole's square minus its square. */
function secularRoot(poles: readonly Pole[], i: number): [root: number, gaps: Float64Array] {
  const gaps = new Float64Array(poles.length);
  const secular = (origin: number, offset: number): number => {
    let sum = 1;
    for (let j = 0; j < gaps.length; j++) {
      const { value, weight } = poles[j];
      gaps[j] = (value - origin - offset) * (value + origin + offset);
      sum += (weight * weight) / gaps[j];
    }
    return sum;
  };
  const isLast = i + 1 === poles.length;
  let far = isLast ? Math.hypot(...poles.map(({ weight }) => weight)) : (poles[i + 1].value - poles[i].value) / 2;
  // The root is sought as a distance from the nearer pole, which keeps a tiny distance exact.
  const [origin, side] = isLast || secular(poles[i].value, far) > 0 ? [poles[i].value, 1] : [poles[i + 1].value, -1];
  for (let near = far * 1e-100; far - near > 4 * ROUNDOFF * far; ) {
    const middle = far > 2 * near ? Math.sqrt(near) * Math.sqrt(far) : (near + far) / 2;
    if (side * secular(origin, side * middle) > 0) far = middle;
    else near = middle;
  }
  secular(origin, side * far);
  return [origin + side * far, gaps];
}

function unitCombination(vectors: readonly Float64Array[], shares: Float64Array): Float64Array {
  const sum = new Float64Array(vectors[0].length);
  const length = Math.hypot(...shares);
  for (const [j, vector] of vectors.entries()) {
    const share = shares[j] / length;
    for (let i = 0; i < sum.length; i++) sum[i] += share * vector[i];
  }
  return sum;
}

/** The poles ascend from the joining row's own, whose value is 0. */
function solveCoupled(poles: readonly Pole[]): Svd {
  const roots = poles.map((_, i) => secularRoot(poles, i));
  // The weights for which the computed roots are exact, so that the vectors come out orthogonal.
  const weights = poles.map(({ value, weight }, j) => {
    let product = roots[poles.length - 1][1][j];
    for (let i = 0; i + 1 < poles.length; i++) {
      const other = poles[i < j ? i : i + 1].value;
      product *= roots[i][1][j] / (value - other) / (value + other);
    }
    return signOf(weight) * Math.sqrt(Math.abs(product));
  });
  const shares = roots.map(([, gaps]) => gaps.map((gap, j) => weights[j] / gap));
  const leftShares = shares.map((row) => row.map((share, j) => (j === 0 ? -1 : poles[j].value * share)));
  const [lefts, rights] = [poles.map(({ left }) => left), poles.map(({ right }) => right)];
  return {
    values: Float64Array.from(roots, ([root]) => root),
    left: leftShares.map((row) => unitCombination(lefts, row)),
    right: shares.map((row) => unitCombination(rights, row)),
  };
}

/** Sets aside the poles that the joining row does not move: those of no weight, and all but one of each equal few. */
function deflate(ascending: readonly Pole[], tolerance: number): [coupled: Pole[], settled: Pole[]] {
  const [coupled, settled]: Pole[][] = [[], []];
  for (const pole of ascending) {
    const previous = coupled.at(-1);
    if (Math.abs(pole.weight) <= tolerance) {
      settled.push(pole);
      continue;
    }
    if (previous && pole.value - previous.value <= tolerance) {
      const length = Math.hypot(previous.weight, pole.weight);
      for (const side of ["left", "right"] as const)
        rotate(previous[side], pole[side], pole.weight / length, -previous.weight / length);
      pole.weight = length;
      settled.push(...coupled.splice(-1));
    }
    coupled.push(pole);
  }
  if (coupled.length > 0) coupled[0].value = Math.max(coupled[0].value, tolerance / 2);
  return [coupled, settled];
}

function solve(diagonal: Float64Array, above: Float64Array, levels: number): Part {
  if (levels <= 0) return solveDirectly(diagonal, above);
  const [numRows, numCols, middle] = [diagonal.length, above.length + 1, diagonal.length >> 1];
  const upper = solve(diagonal.subarray(0, middle), above.subarray(0, middle), levels - 1);
  const lower = solve(diagonal.subarray(middle + 1), above.subarray(middle + 1), levels - 1);
  const weightOf = (right: Float64Array): number =>
    diagonal[middle] * right[middle] + above[middle] * right[middle + 1];
  const polesOf = ({ values, left, right }: Part, at: number): Pole[] =>
    Array.from(values, (value, k) => {
      const whole = placed(right[k], at, numCols);
      return { value, weight: weightOf(whole), left: placed(left[k], at, numRows), right: whole };
    });
  const poles = [...polesOf(upper, 0), ...polesOf(lower, middle + 1)].sort((a, b) => a.value - b.value);
  const largest = Math.max(poles[poles.length - 1].value, Math.abs(diagonal[middle]), Math.abs(above[middle]));
  const tolerance = 8 * ROUNDOFF * largest;

  const right = placed(upper.spare as Float64Array, 0, numCols);
  const spare = lower.spare && placed(lower.spare, middle + 1, numCols);
  const length = Math.hypot(weightOf(right), spare ? weightOf(spare) : 0);
  if (spare && length > tolerance) rotate(right, spare, weightOf(right) / length, weightOf(spare) / length);
  const left = placed(Float64Array.of(1), middle, numRows);
  const [coupled, settled] = deflate(poles, tolerance);
  const moved = solveCoupled([
    { value: 0, weight: length > tolerance ? weightOf(right) : tolerance, left, right },
    ...coupled,
  ]);
  return {
    values: Float64Array.of(...moved.values, ...settled.map(({ value }) => value)),
    left: [...moved.left, ...settled.map((pole) => pole.left)],
    right: [...moved.right, ...settled.map((pole) => pole.right)],
    spare,
  };
}

export function bidiagonalSvd(diagonal: Float64Array, offDiagonal: Float64Array): Svd {
  const size = diagonal.length;
  const scale = Math.max(...diagonal.map(Math.abs), ...offDiagonal.map(Math.abs));
  if (size <= MOST_UNDIVIDED || scale === 0) return solveDirectly(diagonal, offDiagonal);
  const scaled = diagonal.map((entry) => signOf(entry) * Math.max(Math.abs(entry / scale), ROUNDOFF));
  const above = offDiagonal.map((entry) => entry / scale);
  const whole: Svd = { values: new Float64Array(size), left: [], right: [] };
  for (let start = 0, end = 1; end <= size; end++) {
    if (end < size && Math.abs(above[end - 1]) >= ROUNDOFF) continue;
    const levels = Math.floor(Math.log2((end - start) / (MOST_UNDIVIDED + 1))) + 1;
    const part = solve(scaled.subarray(start, end), above.subarray(start, end - 1), levels);
    for (const [k, value] of part.values.entries()) {
      whole.values[start + k] = value * scale;
      whole.left.push(placed(part.left[k], start, size));
      whole.right.push(placed(part.right[k], start, size));
    }
    start = end;
  }
  return descending(whole);
}
