/** Fits topics online: each iteration moves them a little towards what a sample of the documents says. */

import { RDD } from "../../../rdd/core/rdd.ts";
import { sample } from "../../../rdd/operations/sampling.ts";
import { reportIteration } from "../../../scala/runtime/progress.ts";
import { JavaRandom } from "../../../scala/util/java-random.ts";
import { addInto } from "../data/rows.ts";
import { sumOf } from "../linalg/arrays.ts";
import { gammaDraws } from "../random/gamma.ts";
import { expectedLogs, trigamma } from "./dirichlet.ts";
import { type Document, Inference, type Topics } from "./inference.ts";

export interface OnlineSettings {
  readonly maxIter: number;
  readonly seed: bigint;
  readonly learningOffset: number;
  readonly learningDecay: number;
  readonly subsamplingRate: number;
  readonly optimizeAlpha: boolean;
}

/** A damped Newton step, unless it would leave a concentration that is not positive. */
function improvedAlpha(alpha: Float64Array, meanLogs: Float64Array, rate: number): Float64Array {
  const slopes = expectedLogs(alpha).map((log, j) => meanLogs[j] - log);
  const curves = alpha.map((own) => -trigamma(own));
  const shared =
    sumOf(slopes.map((slope, j) => slope / curves[j])) /
    (1 / trigamma(sumOf(alpha)) + sumOf(curves.map((curve) => 1 / curve)));
  const next = alpha.map((own, j) => own - (rate * (slopes[j] - shared)) / curves[j]);
  return next.every((own) => own > 0) ? next : alpha;
}

export function fitOnline(
  partitions: readonly Document[][],
  priors: Omit<Topics, "weights">,
  settings: OnlineSettings,
  random = new JavaRandom(settings.seed),
): Topics {
  const k = priors.alpha.length;
  const corpus = new RDD("MapPartitionsRDD", "map", () => partitions.map((documents) => () => documents));
  const size = partitions.reduce((sum, { length }) => sum + length, 0);
  const scale = size / Math.ceil(settings.subsamplingRate * size);
  let topics: Topics = { ...priors, weights: gammaDraws(k * priors.vocabSize, random.nextLong()) };
  for (let round = 0, updates = 0; round < settings.maxIter; round++) {
    reportIteration(round, settings.maxIter);
    const batch = sample(corpus, true, settings.subsamplingRate, random.nextLong())
      .$parts()
      .map((part) => [...part()]);
    if (batch.every(({ length }) => length === 0)) continue;
    const rate = (settings.learningOffset + ++updates) ** -settings.learningDecay;
    const seed = random.nextLong();
    const inference = new Inference(topics);
    const [evidence, logs] = [new Float64Array(topics.weights.length), new Float64Array(k)];
    let used = 0;
    for (const [partition, documents] of batch.entries()) {
      const start = gammaDraws(k, seed + BigInt(partition));
      for (const document of documents.filter(({ terms }) => terms.length > 0)) {
        addInto(logs, expectedLogs(inference.infer(document, start, evidence)));
        used++;
      }
    }
    if (used === 0) continue;
    const weights = topics.weights.map(
      (weight, i) => (1 - rate) * weight + rate * (evidence[i] * inference.termWeights[i] * scale + priors.eta),
    );
    const alpha = settings.optimizeAlpha
      ? improvedAlpha(
          topics.alpha,
          logs.map((log) => log / used),
          rate,
        )
      : topics.alpha;
    topics = { ...topics, weights, alpha };
  }
  return topics;
}
