/** Running weighted moments of one quantity. As in Spark, zeros are skipped and accounted for at the end. */

export class Moments {
  weight = 0;
  sumOfSquares = 0;
  sumOfMagnitudes = 0;
  squaredWeights = 0;
  private nonzeroWeight = 0;
  private nonzeroMean = 0;
  /** The sum of squared distances from `nonzeroMean`. */
  private nonzeroSpread = 0;

  add(value: number, weight: number): void {
    this.weight += weight;
    this.squaredWeights += weight * weight;
    if (value === 0 || weight === 0) return;
    const distance = value - this.nonzeroMean;
    this.nonzeroWeight += weight;
    this.nonzeroMean += (weight * distance) / this.nonzeroWeight;
    this.nonzeroSpread += weight * (value - this.nonzeroMean) * distance;
    this.sumOfSquares += weight * value * value;
    this.sumOfMagnitudes += weight * Math.abs(value);
  }

  merge(other: Moments): void {
    if (this.weight === 0) {
      Object.assign(this, other);
      return;
    }
    this.mergeNonzeros(other.nonzeroWeight, other.nonzeroMean, other.nonzeroSpread);
    this.weight += other.weight;
    this.squaredWeights += other.squaredWeights;
    this.sumOfSquares += other.sumOfSquares;
    this.sumOfMagnitudes += other.sumOfMagnitudes;
  }

  /** Takes in the mean and spread of further values, none of them zero. */
  mergeNonzeros(weight: number, mean: number, spread: number): void {
    const total = this.nonzeroWeight + weight;
    if (total === 0) return;
    const distance = mean - this.nonzeroMean;
    this.nonzeroMean += this.weight === 0 && this.nonzeroWeight === 0 ? mean : (distance * weight) / total;
    this.nonzeroSpread += spread + (distance * distance * this.nonzeroWeight * weight) / total;
    this.nonzeroWeight = total;
  }

  /** Counts as zeros those of all the rows that were never added. */
  padWithZerosTo(all: Pick<Moments, "weight" | "squaredWeights">): void {
    this.weight = all.weight;
    this.squaredWeights = all.squaredWeights;
  }

  sum(): number {
    return this.nonzeroMean * this.nonzeroWeight;
  }

  mean(): number {
    return this.nonzeroMean * (this.nonzeroWeight / this.weight);
  }

  /** The unbiased variance, with weights read as reliabilities. */
  variance(): number {
    const { weight, nonzeroWeight, nonzeroMean } = this;
    const freedom = weight - this.squaredWeights / weight;
    const spreadFromZeros = (nonzeroMean * nonzeroMean * nonzeroWeight * (weight - nonzeroWeight)) / weight;
    return freedom > 0 ? Math.max((this.nonzeroSpread + spreadFromZeros) / freedom, 0) : 0;
  }
}
