/** Correlations and tests of hypotheses, each of which gives its result as a small DataFrame. */

import { CombiningTable } from "../../../rdd/shuffle/combining-table.ts";
import { boxDouble, unbox } from "../../../scala/runtime/boxes.ts";
import { frameOf } from "../../../sql/api/column-access.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import { requireEngine } from "../../../sql/api/server.ts";
import { columnOf } from "../../../sql/columns/build.ts";
import type { Cell } from "../../../sql/columns/column.ts";
import { ArrayType, DoubleType, IntegerType, MatrixType, VectorType } from "../../../sql/types/data-type.ts";
import { StructField, StructType } from "../../../sql/types/struct-type.ts";
import { independenceOfFeatures } from "../../algorithms/statistics/chi-square.ts";
import { correlationOf, knownMethod } from "../../algorithms/statistics/correlation.ts";
import { type Cdf, kolmogorovSmirnov, namedCdf } from "../../algorithms/statistics/kolmogorov-smirnov.ts";
import { Table } from "../data/read.ts";
import { DenseMatrix } from "../linalg/matrices.ts";
import { remoteMl } from "../remote.ts";

function frameOfCells(...columns: [field: StructField, cells: readonly Cell[]][]): Dataset {
  const schema = new StructType(columns.map(([field]) => field));
  return frameOf(schema, [columns.map(([field, cells]) => columnOf(field.dataType, cells))]);
}

const doubles = (name: string): StructField => new StructField(name, DoubleType, false);
const ints = (name: string): StructField => new StructField(name, IntegerType, false);
const dense = (values: number[]): Cell => ({ size: values.length, indices: null, values: Float64Array.from(values) });

export const Correlation = {
  corr(dataset: Dataset, column: string, method = "pearson"): Dataset {
    const remote = remoteMl(dataset);
    if (remote)
      return remote.compute("correlation", dataset, [
        ["String", column],
        ["String", knownMethod(method)],
      ]);
    const table = new Table(dataset, [column]);
    const points = { ...table.shape, weights: undefined, ...table.vectors(column) };
    const matrix: unknown = new DenseMatrix(points.numFeatures, points.numFeatures, correlationOf(points, method));
    return frameOfCells([new StructField(`${method}(${column})`, MatrixType, false), [matrix as Cell]]);
  },
};

/** The order in which the features leave Spark's shuffle. */
function shuffledOrder(numFeatures: number, numPartitions: number): number[] {
  const tables = Array.from({ length: numPartitions }, () => new CombiningTable<number>());
  for (let feature = 0; feature < numFeatures; feature++)
    tables[feature % numPartitions].combine(feature, feature, Number, Number);
  return tables.flatMap((table) => table.entries().map(({ value }) => value));
}

export const ChiSquareTest = {
  test(dataset: Dataset, featuresCol: string, labelCol: string, flatten = false): Dataset {
    const remote = remoteMl(dataset);
    if (remote)
      return remote.compute("chiSquareTest", dataset, [
        ["String", featuresCol],
        ["String", labelCol],
        ["Boolean", flatten],
      ]);
    const table = new Table(dataset, [featuresCol, labelCol]);
    const data = { ...table.shape, weights: undefined, ...table.vectors(featuresCol), labels: table.numbers(labelCol) };
    const results = independenceOfFeatures(data);
    const pValues = results.map((result) => result.pValue);
    const freedoms = results.map((result) => result.degreesOfFreedom);
    const statistics = results.map((result) => result.statistic);
    if (!flatten)
      return frameOfCells(
        [new StructField("pValues", VectorType), [dense(pValues)]],
        [new StructField("degreesOfFreedom", new ArrayType(IntegerType, false)), [freedoms]],
        [new StructField("statistics", VectorType), [dense(statistics)]],
      );
    const order = shuffledOrder(results.length, data.blocks.length);
    const dealt = (values: number[]): number[] => order.map((feature) => values[feature]);
    return frameOfCells(
      [ints("featureIndex"), order],
      [doubles("pValue"), dealt(pValues)],
      [ints("degreesOfFreedom"), dealt(freedoms)],
      [doubles("statistic"), dealt(statistics)],
    );
  },
};

function testSample(dataset: Dataset, column: string, cdf: Cdf): Dataset {
  const { pValue, statistic } = kolmogorovSmirnov(new Table(dataset, [column]).numbers(column), cdf);
  return frameOfCells([doubles("pValue"), [pValue]], [doubles("statistic"), [statistic]]);
}

export const KolmogorovSmirnovTest = {
  test(dataset: Dataset, sampleCol: string, cdf: (x: unknown) => unknown): Dataset {
    requireEngine(dataset, "A test against a function", 'Name the distribution: test(data, column, "norm", 0, 1).');
    return testSample(dataset, sampleCol, (x) => unbox(cdf(boxDouble(x))) as number);
  },

  testNamed(dataset: Dataset, sampleCol: string, distName: string, params: unknown[]): Dataset {
    const numbers = params.map(unbox) as number[];
    const [cdf, remote] = [namedCdf(distName, numbers), remoteMl(dataset)];
    if (!remote) return testSample(dataset, sampleCol, cdf);
    return remote.compute("kolmogorovSmirnovTest", dataset, [
      ["String", sampleCol],
      ["String", distName],
      ["Array[Double]", numbers],
    ]);
  },
};
