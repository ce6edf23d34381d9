/** Plane rotations, and the singular values of a 2 by 2 triangle, with the signs that LAPACK chooses. */

export const ROUNDOFF = 2 ** -53;

export const signOf = (x: number): number => (x < 0 ? -1 : 1);

export type Rotation = readonly [cos: number, sin: number];

export const identity = (size: number): Float64Array[] =>
  Array.from({ length: size }, (_, i) => new Float64Array(size).fill(1, i, i + 1));

export function rotate(x: Float64Array, y: Float64Array, cos: number, sin: number): void {
  for (let i = 0; i < x.length; i++) {
    const first = x[i];
    x[i] = cos * first + sin * y[i];
    y[i] = cos * y[i] - sin * first;
  }
}

/** The rotation that turns (f, g) into (length, 0). Its cosine is positive when f is the larger. */
export function zeroing(f: number, g: number): [cos: number, sin: number, length: number] {
  if (g === 0) return [1, 0, f];
  if (f === 0) return [0, 1, g];
  const plain = Math.sqrt(f * f + g * g);
  const length = (plain > 1e-140 && plain < 1e140 ? plain : Math.hypot(f, g)) * (-f > Math.abs(g) ? -1 : 1);
  return [f / length, g / length, length];
}

/** The smaller singular value of [[f, g], [0, h]]. */
export function smallerSingularValue(f: number, g: number, h: number): number {
  const [low, high, across] = [Math.min(Math.abs(f), Math.abs(h)), Math.max(Math.abs(f), Math.abs(h)), Math.abs(g)];
  if (low === 0) return 0;
  const [sum, gap] = [1 + low / high, (high - low) / high];
  if (across < high) {
    const square = (across / high) ** 2;
    return low * (2 / (Math.sqrt(sum * sum + square) + Math.sqrt(gap * gap + square)));
  }
  const ratio = high / across;
  return 2 * (low * (1 / (Math.sqrt(1 + (sum * ratio) ** 2) + Math.sqrt(1 + (gap * ratio) ** 2))) * ratio);
}

interface TriangleSvd {
  /** The two singular values, which may be negative. */
  readonly large: number;
  readonly small: number;
  readonly left: Rotation;
  readonly right: Rotation;
}

/** Demmel and Kahan's decomposition of [[f, g], [0, h]], where g is not 0. */
export function triangleSvd(f: number, g: number, h: number): TriangleSvd {
  if (Math.abs(h) > Math.abs(f)) {
    const { large, small, left, right } = triangleSvd(h, g, f);
    return { large, small, left: [right[1], right[0]], right: [left[1], left[0]] };
  }
  const [top, bottom] = [Math.abs(f), Math.abs(h)];
  if (top / Math.abs(g) < ROUNDOFF) return { large: g, small: (f / g) * h, left: [1, h / g], right: [f / g, 1] };
  const [gap, slope] = [(top - bottom) / top, g / f];
  const sum = 2 - gap;
  const [outer, inner] = [Math.sqrt(sum * sum + slope * slope), Math.sqrt(gap * gap + slope * slope)];
  const growth = 0.5 * (outer + inner);
  const twiceTan =
    slope * slope === 0 && gap === 0
      ? 2 * signOf(slope)
      : (slope / (outer + sum) + slope / (inner + gap)) * (1 + growth);
  const length = Math.sqrt(twiceTan * twiceTan + 4);
  const [cos, sin] = [2 / length, twiceTan / length];
  const left = [(cos + sin * slope) / growth, ((h / f) * sin) / growth] as const;
  return { large: f * growth, small: h / growth, left, right: [cos, sin] };
}
