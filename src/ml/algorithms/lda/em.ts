/** Fits topics by expectation and maximization over every term of every document (Asuncion et al., 2009). */
import { reportIteration } from "../../../scala/runtime/progress.ts";
import { JavaRandom } from "../../../scala/util/java-random.ts";
import { sumOf } from "../linalg/arrays.ts";
import { toShares } from "./dirichlet.ts";
import type { Document, Topics } from "./inference.ts";

/** Topics with the documents that they were fitted to. */
export interface CountedTopics extends Topics {
  readonly documents: readonly Document[];
  /** How many terms of each document fall to each topic. */
  readonly topicCounts: readonly Float64Array[];
}

type Priors = Omit<Topics, "weights">;

/** Deals the count of each term of each document among the topics, in proportion to what `weigh` writes. */
function deal(
  priors: Priors,
  documents: readonly Document[],
  weigh: (document: number, term: number, out: Float64Array) => void,
): CountedTopics {
  const { vocabSize, alpha, eta } = priors;
  const weights = new Float64Array(alpha.length * vocabSize);
  const shares = new Float64Array(alpha.length);
  const topicCounts = documents.map(({ terms, counts }, document) => {
    const own = new Float64Array(alpha.length);
    for (let i = 0; i < terms.length; i++) {
      weigh(document, terms[i], shares);
      const total = sumOf(shares);
      for (let j = 0; j < own.length; j++) {
        const part = (shares[j] / total) * counts[i];
        own[j] += part;
        weights[j * vocabSize + terms[i]] += part;
      }
    }
    return own;
  });
  return { vocabSize, alpha, eta, weights, documents, topicCounts };
}

export const topicTotals = ({ weights, vocabSize, alpha }: Topics): Float64Array =>
  alpha.map((_, j) => sumOf(weights, j * vocabSize, vocabSize));

/** The most probable distributions: of terms in each topic, end to end, and of topics in each document. */
export function modes(fit: CountedTopics): { ofTerms: Float64Array; ofTopics: Float64Array[] } {
  const { vocabSize, alpha, eta } = fit;
  const totals = topicTotals(fit);
  return {
    ofTerms: fit.weights.map(
      (weight, i) => (weight + eta - 1) / (totals[Math.floor(i / vocabSize)] + vocabSize * (eta - 1)),
    ),
    ofTopics: fit.topicCounts.map((counts) => toShares(counts.map((count) => count + alpha[0] - 1))),
  };
}

export function fitEm(partitions: readonly Document[][], priors: Priors, maxIter: number, seed: bigint): CountedTopics {
  const kept = partitions.map((documents) => documents.filter(({ terms }) => terms.length > 0));
  const streams = kept.flatMap(({ length }, partition) =>
    new Array<JavaRandom>(length).fill(new JavaRandom(seed + BigInt(partition))),
  );
  let fit = deal(priors, kept.flat(), (document, _, out) => {
    for (let j = 0; j < out.length; j++) out[j] = streams[document].nextDouble();
  });
  for (let round = 0; round < maxIter; round++) {
    reportIteration(round, maxIter);
    const { ofTerms, ofTopics } = modes(fit);
    fit = deal(priors, fit.documents, (document, term, out) => {
      for (let j = 0; j < out.length; j++) out[j] = ofTerms[j * priors.vocabSize + term] * ofTopics[document][j];
    });
  }
  return fit;
}

export function trainingLogLikelihood(fit: CountedTopics): number {
  const { ofTerms, ofTopics } = modes(fit);
  const chance = (document: number, term: number): number =>
    ofTopics[document].reduce((sum, share, j) => sum + share * ofTerms[j * fit.vocabSize + term], 0);
  return fit.documents.reduce(
    (sum, { terms, counts }, document) =>
      sum + sumOf(counts.map((count, i) => count * Math.log(chance(document, terms[i])))),
    0,
  );
}

export const usedTerms = ({ documents }: CountedTopics): Set<number> =>
  new Set(documents.flatMap(({ terms }) => [...terms]));

export function logPrior(fit: CountedTopics): number {
  const { ofTerms, ofTopics } = modes(fit);
  const used = usedTerms(fit);
  const terms = sumOf(ofTerms.filter((_, i) => used.has(i % fit.vocabSize)).map(Math.log));
  return (
    (fit.eta - 1) * terms + (fit.alpha[0] - 1) * ofTopics.reduce((sum, shares) => sum + sumOf(shares.map(Math.log)), 0)
  );
}
