/** What fitted topics say about documents, by variational inference (Hoffman, Blei and Bach, 2010). */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import { sumOf } from "../linalg/arrays.ts";
import { gammaDraws } from "../random/gamma.ts";
import { logGamma } from "../statistics/special-functions.ts";
import { expectedLogs, toShares } from "./dirichlet.ts";

const SETTLED = 1e-3;

export interface Topics {
  readonly vocabSize: number;
  /** The weight of each term, topic after topic. */
  readonly weights: Float64Array;
  /** The prior on a document's topics, one entry for each. */
  readonly alpha: Float64Array;
  /** The prior on a topic's terms. */
  readonly eta: number;
}

export interface Document {
  /** As `monotonically_increasing_id` numbers its row. */
  readonly id: bigint;
  readonly terms: Int32Array;
  readonly counts: Float64Array;
}

export function documentsOf(block: VectorColumn, partition: number, vocabSize: number): Document[] {
  const { offsets, indices, values, sizes } = block;
  return Array.from(sizes, (size, row) => {
    requireThat(size <= vocabSize, () => `The topics have ${vocabSize} terms, but a vector has ${size}.`);
    const all = values.subarray(offsets[row], offsets[row + 1]);
    const used = Int32Array.from(all.keys()).filter((k) => all[k] !== 0);
    const counts = Float64Array.from(used, (k) => all[k]);
    requireThat(
      counts.every((count) => count > 0 && count < Infinity),
      "The counts of terms must be finite and not negative.",
    );
    const terms = indices ? used.map((k) => indices[offsets[row] + k]) : used;
    return { id: (BigInt(partition) << 33n) + BigInt(row), terms, counts };
  });
}

export class Inference {
  readonly logWeights: Float64Array;
  readonly termWeights: Float64Array;

  constructor(readonly topics: Topics) {
    this.logWeights = expectedLogs(topics.weights, topics.vocabSize);
    this.termWeights = this.logWeights.map(Math.exp);
  }

  /** The Dirichlet of a document's topics. Adds to `evidence`, laid out as the weights are, what it says of each term. */
  infer({ terms, counts }: Document, start: Float64Array, evidence?: Float64Array): Float64Array {
    const { termWeights } = this;
    const { alpha, vocabSize } = this.topics;
    const k = alpha.length;
    const gamma = start.slice();
    const pull = new Float64Array(k);
    for (let change = Infinity; ; ) {
      const theta = expectedLogs(gamma).map(Math.exp);
      const isLast = !(change > SETTLED);
      if (isLast && !evidence) return gamma;
      pull.fill(0);
      for (let i = 0; i < terms.length; i++) {
        let norm = 0;
        for (let j = 0; j < k; j++) norm += termWeights[j * vocabSize + terms[i]] * theta[j];
        const scaled = counts[i] / (norm + 1e-100);
        if (isLast && evidence) for (let j = 0; j < k; j++) evidence[j * vocabSize + terms[i]] += theta[j] * scaled;
        else for (let j = 0; j < k; j++) pull[j] += termWeights[j * vocabSize + terms[i]] * scaled;
      }
      if (isLast) return gamma;
      change = 0;
      for (let j = 0; j < k; j++) {
        const next = theta[j] * pull[j] + alpha[j];
        change += Math.abs(next - gamma[j]) / k;
        gamma[j] = next;
      }
    }
  }

  /** The shares of the topics in each row, end to end; zeros for an empty document. */
  distributions(block: VectorColumn, seed: bigint): Float64Array {
    const k = this.topics.alpha.length;
    const start = gammaDraws(k, seed);
    const all = new Float64Array(block.length * k);
    for (const [row, document] of documentsOf(block, 0, this.topics.vocabSize).entries())
      if (document.terms.length > 0) all.set(toShares(this.infer(document, start)), row * k);
    return all;
  }

  /** A lower bound on the log-likelihood of the documents. */
  bound(documents: readonly Document[], seed: bigint): number {
    const { weights, vocabSize, alpha, eta } = this.topics;
    const { logWeights } = this;
    let bound = 0;
    for (const document of documents.filter(({ terms }) => terms.length > 0)) {
      const gamma = this.infer(document, gammaDraws(alpha.length, seed + document.id));
      const logShares = expectedLogs(gamma);
      for (const [i, term] of document.terms.entries())
        bound += document.counts[i] * logSumExp(logShares.map((share, j) => share + logWeights[j * vocabSize + term]));
      bound -= divergence(gamma, alpha, logShares);
    }
    const prior = new Float64Array(vocabSize).fill(eta);
    for (let at = 0; at < weights.length; at += vocabSize)
      bound -= divergence(weights.subarray(at, at + vocabSize), prior, logWeights.subarray(at, at + vocabSize));
    return bound;
  }
}

function logSumExp(logs: Float64Array): number {
  const largest = Math.max(...logs);
  return largest + Math.log(sumOf(logs.map((log) => Math.exp(log - largest))));
}

/** The Kullback-Leibler divergence of one Dirichlet, with these expected logarithms, from another. */
function divergence(posterior: Float64Array, prior: Float64Array, logs: Float64Array): number {
  const terms = posterior.map((own, i) => (own - prior[i]) * logs[i] - logGamma(own) + logGamma(prior[i]));
  return sumOf(terms) + logGamma(sumOf(posterior)) - logGamma(sumOf(prior));
}
