/** A vector for each word, and the search for similar words. */

import { mapOf } from "../../../scala/collection/build.ts";
import { IllegalStateException, requireThat } from "../../../scala/runtime/exceptions.ts";
import { floatNorm } from "../linalg/single-precision.ts";

const { fround } = Math;

export type Synonym = readonly [word: string, similarity: number];

export class WordVectors {
  readonly size: number;
  private readonly indices: ReadonlyMap<string, number>;

  /** `values` holds the words' vectors end to end. */
  constructor(
    readonly words: readonly string[],
    readonly values: Float32Array,
  ) {
    this.size = values.length / words.length;
    this.indices = new Map(words.map((word, index) => [word, index]));
  }

  vectorOf(word: string): Float32Array {
    const index = this.indices.get(word);
    if (index === undefined)
      throw new IllegalStateException(`The model has no vector for "${word}"`).$withHint(
        "getVectors lists its words; a lower minCount keeps rarer ones.",
      );
    return this.values.subarray(index * this.size, (index + 1) * this.size);
  }

  /** In the order of a Scala Map. */
  entries(): { word: string; vector: Float32Array }[] {
    return Array.from(mapOf(this.indices), ({ _1: word }) => ({ word, vector: this.vectorOf(word) }));
  }

  /** An unknown word counts as a vector of zeros. */
  mean(sentence: readonly string[]): Float64Array {
    const { size, values } = this;
    const sum = new Float64Array(size);
    for (const word of sentence) {
      const index = this.indices.get(word);
      if (index !== undefined) for (let i = 0; i < size; i++) sum[i] += values[index * size + i];
    }
    for (let i = 0; i < size; i++) sum[i] *= 1 / sentence.length;
    return sum;
  }

  /** The words nearest by cosine. A word is not its own synonym. */
  synonyms(target: string | Float64Array, count: number): Synonym[] {
    const { size, values } = this;
    const query = Float32Array.from(typeof target === "string" ? this.vectorOf(target) : target);
    requireThat(count > 0, `The number of synonyms must be positive, not ${count}.`);
    requireThat(query.length === size, `The words' vectors have ${size} entries, but this one has ${query.length}.`);
    const inverse = (length: number): number => (length === 0 ? 0 : fround(1 / length));
    const scale = inverse(floatNorm(query, 0, size));
    const unit = query.map((value) => value * scale);
    return this.words
      .map((word, index): Synonym => {
        let sum = 0;
        for (let i = 0; i < size; i++) sum = fround(values[index * size + i] * unit[i] + sum);
        return [word, fround(sum * inverse(floatNorm(values, index * size, size)))];
      })
      .filter(([word]) => word !== target)
      .sort((a, b) => b[1] - a[1])
      .slice(0, count);
  }
}
