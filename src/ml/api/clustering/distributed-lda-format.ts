/** The files of a DistributedLDAModel: a graph whose vertices are documents, from 0 up, and terms, from -1 down. */
import { join } from "../../../platform/paths.ts";
import { type CountedTopics, topicTotals, usedTerms } from "../../algorithms/lda/em.ts";
import { GAMMA_SHAPE } from "../../algorithms/random/gamma.ts";
import { DenseVector } from "../linalg/vectors.ts";
import { requireIntact, stored } from "../util/column-formats.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";
import { readMllibMetadata, writeMllibMetadata } from "./mllib-format.ts";

const TOTALS = { globalTopicTotals: stored.oldVector };
const VERTEX = { id: stored.long, topicWeights: stored.oldVector };
const EDGE = { srcId: stored.long, dstId: stored.long, tokenCounts: stored.double };

/** `within` is the subfolder in spark.mllib's format. */
export function saveCounted(
  saving: Pick<StageWriter, "folder" | "rows">,
  fit: CountedTopics,
  within = "oldModel",
): void {
  const { vocabSize, alpha, weights, documents } = fit;
  writeMllibMetadata(join(saving.folder, within), "DistributedLDAModel", "1.0", {
    k: alpha.length,
    vocabSize,
    docConcentration: [...alpha],
    topicConcentration: fit.eta,
    iterationTimes: [],
    gammaShape: GAMMA_SHAPE,
  });
  const vertices = [
    ...documents.map(({ id }, i) => ({ id, topicWeights: new DenseVector(fit.topicCounts[i]) })),
    ...Array.from(usedTerms(fit), (term) => ({
      id: BigInt(~term),
      topicWeights: new DenseVector(alpha.map((_, j) => weights[j * vocabSize + term])),
    })),
  ];
  const edges = documents.flatMap(({ id, terms, counts }) =>
    Array.from(terms, (term, i) => ({ srcId: id, dstId: BigInt(~term), tokenCounts: counts[i] })),
  );
  saving.rows(TOTALS, [{ globalTopicTotals: new DenseVector(topicTotals(fit)) }], `${within}/data/globalTopicTotals`);
  saving.rows(VERTEX, vertices, `${within}/data/topicCounts`);
  saving.rows(EDGE, edges, `${within}/data/tokenCounts`);
}

export function loadCounted(saved: Pick<SavedStage, "folder" | "rows">, within = "oldModel"): CountedTopics {
  const { vocabSize, docConcentration, topicConcentration: eta } = readMllibMetadata(join(saved.folder, within));
  const hasPriors = typeof vocabSize === "number" && typeof eta === "number" && Array.isArray(docConcentration);
  requireIntact(hasPriors, "its inner metadata lacks vocabSize or a concentration");
  const alpha = Float64Array.from(docConcentration);
  const weights = new Float64Array(alpha.length * vocabSize);
  const byId = new Map<bigint, { shares: Float64Array; terms: number[]; counts: number[] }>();
  for (const { id, topicWeights } of saved.rows(VERTEX, `${within}/data/topicCounts`)) {
    const shares = topicWeights.toArray();
    requireIntact(shares.length === alpha.length && ~id < vocabSize, "its topic counts do not fit its metadata");
    if (id >= 0n) byId.set(id, { shares, terms: [], counts: [] });
    else for (const [j, share] of shares.entries()) weights[j * vocabSize + Number(~id)] = share;
  }
  for (const { srcId, dstId, tokenCounts } of saved.rows(EDGE, `${within}/data/tokenCounts`)) {
    const document = byId.get(srcId);
    requireIntact(document, `it has no topic counts for document ${srcId}`);
    document.terms.push(Number(~dstId));
    document.counts.push(tokenCounts);
  }
  const documents = Array.from(byId, ([id, { terms, counts }]) => ({
    id,
    terms: Int32Array.from(terms),
    counts: Float64Array.from(counts),
  }));
  return { vocabSize, alpha, eta, weights, documents, topicCounts: Array.from(byId.values(), ({ shares }) => shares) };
}
