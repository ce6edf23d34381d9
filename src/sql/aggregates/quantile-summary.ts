/** Greenwald and Khanna's summary of a distribution, with Spark's block size and rules, so its quantiles are Spark's. */

/** Values are sorted and added this many at a time. */
export const BLOCK = 50_000;
/** A summary with this many samples is thinned after a block. */
const THINNING_SIZE = 10_000;

/** Sorted samples. A sample's least rank is the sum of the `gaps` up to it, and its greatest is `slacks` more. */
interface Samples {
  readonly values: Float64Array;
  readonly gaps: Float64Array;
  readonly slacks: Float64Array;
}

const samples = (size: number): Samples => ({
  values: new Float64Array(size),
  gaps: new Float64Array(size),
  slacks: new Float64Array(size),
});

function copySample(from: Samples, index: number, to: Samples, place: number): void {
  to.values[place] = from.values[index];
  to.gaps[place] = from.gaps[index];
  to.slacks[place] = from.slacks[index];
}

export class QuantileSummary {
  private constructor(
    readonly error: number,
    readonly count: number,
    private readonly kept: Samples,
  ) {}

  /** The summary of each partition's values, merged in order. `error` is the share of the count that a rank may be off. */
  static of(partitions: readonly Float64Array[], error: number): QuantileSummary {
    const empty = QuantileSummary.empty(error);
    return partitions.reduce((all, values) => all.merged(empty.with(values).thinned()), empty);
  }

  static empty(error: number): QuantileSummary {
    return new QuantileSummary(error, 0, samples(0));
  }

  static fromNumbers(numbers: Float64Array, error: number): QuantileSummary {
    const size = numbers.length / 3;
    const [values, gaps, slacks] = [0, 1, 2].map((part) => numbers.slice(part * size, (part + 1) * size));
    return new QuantileSummary(
      error,
      gaps.reduce((sum, gap) => sum + gap, 0),
      { values, gaps, slacks },
    );
  }

  toNumbers(): Float64Array {
    const { values, gaps, slacks } = this.kept;
    const numbers = new Float64Array(3 * values.length);
    for (const [i, part] of [values, gaps, slacks].entries()) numbers.set(part, i * values.length);
    return numbers;
  }

  /** Only the last values that a summary is given may fall short of a whole number of blocks. */
  with(values: Float64Array): QuantileSummary {
    let summary: QuantileSummary = this;
    for (let start = 0; start < values.length; start += BLOCK) {
      summary = summary.withSorted(values.slice(start, start + BLOCK).sort());
      if (summary.kept.values.length >= THINNING_SIZE) summary = summary.thinned();
    }
    return summary;
  }

  /** Undefined if there were no values. */
  quantiles(probabilities: readonly number[]): number[] | undefined {
    if (this.count === 0) return undefined;
    const { values, gaps, slacks } = this.kept;
    const tolerance = Math.floor(gaps.reduce((most, gap, i) => Math.max(most, gap + slacks[i]), 0) / 2);
    const last = values.length - 1;
    const results = new Array<number>(probabilities.length);
    let index = 0;
    let leastRank = gaps[0];
    for (const [place, probability] of [...probabilities.entries()].sort((a, b) => a[1] - b[1])) {
      if (probability <= this.error) results[place] = values[0];
      else if (probability >= 1 - this.error) results[place] = values[last];
      else {
        const rank = Math.ceil(probability * this.count);
        while (index < last && (leastRank + slacks[index] - tolerance > rank || rank > leastRank + tolerance))
          leastRank += gaps[++index];
        results[place] = values[index];
      }
    }
    return results;
  }

  private withSorted(block: Float64Array): QuantileSummary {
    const { kept, error, count } = this;
    const size = kept.values.length;
    const all = samples(size + block.length);
    let old = 0;
    for (let i = 0; i < block.length; i++) {
      for (; old < size && kept.values[old] <= block[i]; old++) copySample(kept, old, all, old + i);
      const place = old + i;
      const isEnd = place === 0 || place === all.values.length - 1;
      all.values[place] = block[i];
      all.gaps[place] = 1;
      all.slacks[place] = isEnd ? 0 : Math.floor(2 * error * (count + i + 1));
    }
    for (; old < size; old++) copySample(kept, old, all, old + block.length);
    return new QuantileSummary(error, count + block.length, all);
  }

  /** From the top down, a sample absorbs those below it while its rank stays sure enough. The least always stays. */
  thinned(): QuantileSummary {
    const { kept, error, count } = this;
    const size = kept.values.length;
    if (size <= 2) return this;
    const thin = samples(size);
    let place = size - 1;
    copySample(kept, place, thin, place);
    for (let i = size - 2; i >= 0; i--) {
      if (i > 0 && kept.gaps[i] + thin.gaps[place] + thin.slacks[place] < 2 * error * count)
        thin.gaps[place] += kept.gaps[i];
      else copySample(kept, i, thin, --place);
    }
    const [values, gaps, slacks] = [thin.values, thin.gaps, thin.slacks].map((array) => array.slice(place));
    return new QuantileSummary(error, count, { values, gaps, slacks });
  }

  /** A sample that falls within the other summary's range takes on that summary's doubt about ranks. */
  merged(that: QuantileSummary): QuantileSummary {
    if (this.count === 0 || that.count === 0) return this.count === 0 ? that : this;
    const [left, right] = [this.kept, that.kept];
    const [leftSize, rightSize] = [left.values.length, right.values.length];
    const [leftDoubt, rightDoubt] = [this, that].map(({ error, count }) => Math.floor(2 * error * count));
    const all = samples(leftSize + rightSize);
    for (let i = 0, j = 0; i < leftSize || j < rightSize; ) {
      const place = i + j;
      if (j === rightSize || (i < leftSize && left.values[i] < right.values[j])) {
        copySample(left, i++, all, place);
        if (j > 0 && j < rightSize) all.slacks[place] += rightDoubt;
      } else {
        copySample(right, j++, all, place);
        if (i > 0 && i < leftSize) all.slacks[place] += leftDoubt;
      }
    }
    return new QuantileSummary(this.error, this.count + that.count, all).thinned();
  }
}
