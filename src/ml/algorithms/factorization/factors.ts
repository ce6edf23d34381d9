/** The latent factors of users or of items, in single precision as Spark holds them. */
const { fround } = Math;

export class Factors {
  readonly places: ReadonlyMap<number, number>;

  /** `blockEnds` cuts the ids into Spark's blocks. */
  constructor(
    readonly ids: Int32Array,
    readonly rank: number,
    readonly blockEnds: readonly number[] = [ids.length],
    readonly values = new Float32Array(ids.length * rank),
  ) {
    this.places = new Map(Array.from(ids, (id, place) => [id, place]));
  }

  at(place: number): Float32Array {
    return this.values.subarray(place * this.rank, (place + 1) * this.rank);
  }

  blocks(): number[][] {
    const places = [...this.ids.keys()];
    return this.blockEnds.map((end, block) => places.slice(this.blockEnds[block - 1] ?? 0, end));
  }

  score(place: number, other: Factors, otherPlace: number): number {
    const { rank, values } = this;
    let sum = 0;
    for (let i = 0; i < rank; i++)
      sum = fround(sum + fround(values[place * rank + i] * other.values[otherPlace * rank + i]));
    return sum;
  }

  /** The `count` ids of `other` that score highest with one of these, best first. */
  best(place: number, other: Factors, count: number): [id: number, score: number][] {
    const top: [number, number][] = [];
    for (let candidate = 0; candidate < other.ids.length; candidate++) {
      const score = this.score(place, other, candidate);
      const id = other.ids[candidate];
      let at = top.length;
      while (at > 0 && (score > top[at - 1][1] || (score === top[at - 1][1] && id > top[at - 1][0]))) at--;
      if (at >= count) continue;
      top.splice(at, 0, [id, score]);
      if (top.length > count) top.pop();
    }
    return top;
  }
}
