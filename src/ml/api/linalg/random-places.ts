/** Chooses which entries of a random sparse matrix are stored, with Spark's draws. */

/** What is used of a `java.util.Random`. */
export interface Draws {
  nextInt(bound: number): number;
  nextDouble(): number;
  nextGaussian(): number;
}

/** Below this density, drawing places until enough differ is quicker than deciding on each place. */
const THIN = 0.34;

/** Ascending places, counted column after column. */
export function randomPlaces(numRows: number, numCols: number, density: number, rng: Draws): number[] {
  const size = numRows * numCols;
  const wanted = Math.ceil(size * density);
  const places = new Set<number>();
  if (density < THIN) while (places.size < wanted) places.add(rng.nextInt(numRows) + numRows * rng.nextInt(numCols));
  for (let place = 0; places.size < wanted; place++)
    if (density === 1 || rng.nextDouble() < (wanted - places.size) / (size - place)) places.add(place);
  return [...places].sort((a, b) => a - b);
}
