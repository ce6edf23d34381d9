/** Where the publishers of well-known practice data offer it. Kindling ships none of it, and downloads nothing. */

const SPARK = "https://github.com/apache/spark/tree/v3.5.0";
const UCI = "https://archive.ics.uci.edu/dataset";

const PUBLISHED: [name: RegExp, address: string][] = [
  [/^sample_movielens_ratings\.txt$/, `${SPARK}/data/mllib/als`],
  [/^lpsa\.data$/, `${SPARK}/data/mllib/ridge-data`],
  [/^(?:sample_\w+_data|sample_fpgrowth|(?:gmm|kmeans|pagerank|pic)_data)\.txt$/, `${SPARK}/data/mllib`],
  [/^(?:people\.(?:json|csv|txt)|employees\.json|users\.parquet|kv1\.txt)$/, `${SPARK}/examples/src/main/resources`],
  [/^iris\.(?:csv|data)$/, `${UCI}/53/iris`],
  [/^bank(?:-additional)?(?:-full)?\.csv$/, `${UCI}/222/bank+marketing`],
  [/^wholesale[ _]customers[ _]data\.csv$/, `${UCI}/292/wholesale+customers`],
  [/^winequality-(?:red|white)\.csv$/, `${UCI}/186/wine+quality`],
  [/^wine\.data$/, `${UCI}/109/wine`],
  [/^adult\.(?:csv|data|test)$/, `${UCI}/2/adult`],
];

export function publisherOf(fileName: string): string | undefined {
  return PUBLISHED.find(([name]) => name.test(fileName.toLowerCase()))?.[1];
}
