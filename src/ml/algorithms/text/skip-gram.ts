/** Learns word vectors by skip-gram with a hierarchical softmax, with Spark's draws and single-precision arithmetic. */

import { regrouping } from "../../../rdd/operations/wide-transformations.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { reportIteration } from "../../../scala/runtime/progress.ts";
import { XORShiftRandom } from "../../../sql/random/xorshift.ts";
import { floatDot } from "../linalg/single-precision.ts";
import { commonest, partitionsOf, rddOf, tally } from "../ordering/key-counts.ts";
import type { Corpus } from "./frequencies.ts";
import { WordVectors } from "./word-vectors.ts";

export interface SkipGramSettings {
  readonly vectorSize: number;
  readonly windowSize: number;
  readonly minCount: number;
  readonly maxSentenceLength: number;
  readonly numPartitions: number;
  readonly maxIter: number;
  readonly stepSize: number;
  readonly seed: bigint;
}

const { fround } = Math;
const SCORE_LIMIT = 6;
/** Spark rounds 1000 / 12 down, so the end of the table is never read. */
const STEPS_PER_UNIT = 83;
const WORDS_PER_RATE = 10_000;
const LEAST_RATE_SHARE = 0.0001;

const SIGMOID = Float32Array.from({ length: 1000 }, (_, i) => {
  const odds = Math.exp(((2 * i) / 1000 - 1) * SCORE_LIMIT);
  return odds / (odds + 1);
});

/**
 * For counts that fall, each word's way down a Huffman tree. A step is twice the node plus the branch taken, and the
 * nodes are numbered after the words.
 */
function huffmanPaths(counts: readonly number[]): Int32Array[] {
  const weights = [...counts];
  const stepTo: number[] = [];
  let leaf = counts.length - 1;
  let inner = counts.length;
  const lightest = (): number => (leaf >= 0 && weights[leaf] < (weights[inner] ?? Infinity) ? leaf-- : inner++);
  while (weights.length < 2 * counts.length - 1) {
    const [left, right] = [lightest(), lightest()];
    stepTo[left] = 2 * weights.length;
    stepTo[right] = 2 * weights.length + 1;
    weights.push(weights[left] + weights[right]);
  }
  return counts.map((_, word) => {
    const path: number[] = [];
    for (let node = word; node < weights.length - 1; node = stepTo[node] >> 1) path.unshift(stepTo[node]);
    return Int32Array.from(path);
  });
}

/** One partition's copy of the vectors of the words and the nodes. */
class Learner {
  readonly changed: Uint8Array;
  private readonly correction: Float32Array;

  constructor(
    readonly vectors: Float32Array,
    private readonly size: number,
  ) {
    this.changed = new Uint8Array(vectors.length / size);
    this.correction = new Float32Array(size);
  }

  /** Moves `neighbour` and the nodes on a word's path so that the neighbour predicts that path better. */
  learn(neighbour: number, path: Int32Array, rate: number): void {
    const { vectors, size, correction, changed } = this;
    const own = neighbour * size;
    correction.fill(0);
    for (let depth = 0; depth < path.length; depth++) {
      const node = path[depth] >> 1;
      const at = node * size;
      const score = floatDot(vectors, own, vectors, at, size);
      if (!(Math.abs(score) < SCORE_LIMIT)) continue;
      const predicted = SIGMOID[Math.trunc(fround(score + SCORE_LIMIT) * STEPS_PER_UNIT)];
      const step = fround(fround(1 - (path[depth] & 1) - predicted) * rate);
      for (let i = 0; i < size; i++) {
        correction[i] += step * vectors[at + i];
        vectors[at + i] += step * vectors[own + i];
      }
      changed[node] = 1;
    }
    for (let i = 0; i < size; i++) vectors[own + i] += correction[i];
    changed[neighbour] = 1;
  }
}

/** Each vector becomes the mean over the learners that changed it. */
function average(vectors: Float32Array, learners: readonly Learner[], size: number): void {
  for (let row = 0; row * size < vectors.length; row++) {
    const sources = learners.filter(({ changed }) => changed[row]);
    if (sources.length === 0) continue;
    for (let i = row * size; i < (row + 1) * size; i++) {
      let sum = 0;
      for (const source of sources) sum = fround(sum + source.vectors[i]);
      vectors[i] = sum * fround(1 / sources.length);
    }
  }
}

/** The known words by number, in pieces of bounded length, dealt into the partitions that train. */
function sentencesOf(corpus: Corpus, words: readonly string[], settings: SkipGramSettings): Int32Array[][] {
  const indices = new Map(words.map((word, index) => [word, index]));
  const longest = settings.maxSentenceLength;
  const pieces = (sentence: readonly string[]): Int32Array[] => {
    const known = Int32Array.from(sentence.flatMap((word) => indices.get(word) ?? []));
    const length = Math.ceil(known.length / longest);
    return Array.from({ length }, (_, i) => known.subarray(i * longest, (i + 1) * longest));
  };
  const all = rddOf<unknown>(corpus.map((partition) => partition.flatMap(pieces)));
  return partitionsOf(regrouping.repartition(all, settings.numPartitions)) as Int32Array[][];
}

export function learnWordVectors(corpus: Corpus, settings: SkipGramSettings): WordVectors {
  const { vectorSize: size, windowSize, numPartitions, maxIter, stepSize, seed, minCount } = settings;
  const vocabulary = commonest(tally(corpus).flat(), minCount);
  requireThat(vocabulary.length > 0, `The vocabulary is empty: no word occurs minCount (${minCount}) times or more.`);
  const length = vocabulary.length * size;
  requireThat(length < 2 ** 30, "The vectors would not fit in memory: raise minCount, or lower vectorSize.");
  const words = vocabulary.map(([word]) => word);
  const counts = vocabulary.map(([, count]) => count);
  const total = counts.reduce((a, b) => a + b);
  const paths = huffmanPaths(counts);
  const partitions = sentencesOf(corpus, words, settings);
  const vectors = new Float32Array(2 * length);
  const initial = new XORShiftRandom(seed);
  for (let i = 0; i < length; i++) vectors[i] = (initial.nextFloat() - 0.5) / size;

  const train = (sentences: readonly Int32Array[], partition: number, pass: number): Learner => {
    const learner = new Learner(vectors.slice(), size);
    const random = new XORShiftRandom(seed ^ BigInt(((partition + 1) << 16) ^ ((-pass - 2) << 8)));
    let [rate, seen, seenAtRate] = [stepSize, 0, 0];
    for (const sentence of sentences) {
      if (seen - seenAtRate > WORDS_PER_RATE) {
        seenAtRate = seen;
        const progress = (numPartitions * seen + pass * total) / (maxIter * total + 1);
        rate = stepSize * Math.max(1 - progress, LEAST_RATE_SHARE);
      }
      seen += sentence.length;
      for (let centre = 0; centre < sentence.length; centre++) {
        const reach = windowSize - random.nextInt(windowSize);
        const last = Math.min(centre + reach, sentence.length - 1);
        for (let at = Math.max(centre - reach, 0); at <= last; at++)
          if (at !== centre) learner.learn(sentence[at], paths[sentence[centre]], rate);
      }
    }
    return learner;
  };
  for (let pass = 0; pass < maxIter; pass++) {
    reportIteration(pass, maxIter);
    const learners = partitions.map((sentences, partition) => train(sentences, partition, pass));
    average(vectors, learners, size);
  }
  return new WordVectors(words, vectors.slice(0, length));
}
