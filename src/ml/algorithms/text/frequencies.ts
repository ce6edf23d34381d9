/** Term frequencies, vocabularies and inverse document frequencies. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { VectorColumn, type VectorColumnBuilder } from "../../../sql/columns/vector-column.ts";
import { type Count, commonest, countInto, tally } from "../ordering/key-counts.ts";

/** The documents of each partition. */
export type Corpus = readonly (readonly (readonly string[])[])[];

/** Adds to the current row how often each index occurs, if at least `least` times. Sorts `indices`. */
export function addFrequencies(rows: VectorColumnBuilder, indices: Int32Array, binary: boolean, least = 1): void {
  indices.sort();
  for (let start = 0, end = 0; start < indices.length; start = end) {
    while (end < indices.length && indices[end] === indices[start]) end++;
    if (end - start >= least) rows.add(indices[start], binary ? 1 : end - start);
  }
}

/** Merges two lists that fall by count. As in Spark, the lists take turns among equal counts. */
function merged(first: Count<string>[], second: Count<string>[]): Count<string>[] {
  const lists = [first, second];
  const next = [0, 0];
  const head = (side: number): number => lists[side][next[side]]?.[1] ?? 0;
  let last = 1;
  return Array.from({ length: first.length + second.length }, () => {
    if (head(1 - last) >= head(last)) last = 1 - last;
    return lists[last][next[last]++];
  });
}

/** The `size` commonest terms among those whose number of documents is accepted. */
export function chooseVocabulary(corpus: Corpus, size: number, accepts: (documents: number) => boolean): string[] {
  const documents = new Map<string, number>();
  for (const partition of corpus) for (const terms of partition) countInto(documents, new Set(terms));
  const isAccepted = ([term]: Count<string>): boolean => accepts(documents.get(term) ?? 0);
  return tally(corpus)
    .map((counts) => commonest(counts.filter(isAccepted), 1).slice(0, size))
    .reduce(merged)
    .slice(0, size)
    .map(([term]) => term);
}

export interface DocumentFrequencies {
  readonly idf: Float64Array;
  readonly docFreq: BigInt64Array;
  readonly numDocs: bigint;
}

/** A term in fewer than `least` documents weighs nothing. */
export function documentFrequencies(blocks: readonly VectorColumn[], size: number, least: number): DocumentFrequencies {
  const counts = new Float64Array(size);
  let total = 0;
  for (const { length, offsets, indices, values } of blocks) {
    total += length;
    for (let row = 0; row < length; row++)
      for (let k = offsets[row]; k < offsets[row + 1]; k++)
        if (values[k] > 0) counts[indices ? indices[k] : k - offsets[row]]++;
  }
  const idf = counts.map((count) => (count >= least ? Math.log((total + 1) / (count + 1)) : 0));
  const docFreq = BigInt64Array.from(counts, (count) => (count >= least ? BigInt(count) : 0n));
  return { idf, docFreq, numDocs: BigInt(total) };
}

/** Each frequency times its term's weight. A sparse row keeps its entries, even those that become 0. */
export function weighTerms(rows: VectorColumn, weights: Float64Array): VectorColumn {
  const { sizes, offsets, indices, values } = rows;
  const longest = sizes.reduce((a, b) => Math.max(a, b), 0);
  requireThat(longest <= weights.length, `The model knows ${weights.length} terms, but a vector has ${longest}.`);
  const weighed = new Float64Array(values.length);
  for (let row = 0; row < rows.length; row++)
    for (let k = offsets[row]; k < offsets[row + 1]; k++)
      weighed[k] = values[k] * weights[indices ? indices[k] : k - offsets[row]];
  return new VectorColumn(sizes, offsets, weighed, indices, rows.sparse);
}
