/** What every locality-sensitive hash shares: the column of hashes, and the searches among rows in one bucket. */

import { listOf } from "../../../scala/collection/build.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { Column } from "../../../sql/api/column.ts";
import { filterComputed, withComputedColumn } from "../../../sql/api/column-access.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import { datasetGrouping } from "../../../sql/api/grouping.ts";
import { datasetJoins } from "../../../sql/api/joins.ts";
import { type ColumnData, NumberColumn, ObjectColumn } from "../../../sql/columns/column.ts";
import type { VectorCell } from "../../../sql/columns/vector-column.ts";
import { alias, call, type Expression, literal } from "../../../sql/expressions/expression.ts";
import { ArrayType, DoubleType, VectorType } from "../../../sql/types/data-type.ts";
import { StructField, type StructType } from "../../../sql/types/struct-type.ts";
import { numberField, vectorSizeOf } from "../attribute/metadata.ts";
import { presentCells } from "../data/lists.ts";
import type { Output } from "../data/outputs.ts";
import { Table } from "../data/read.ts";
import { appendFields, requireVector } from "../data/schema.ts";
import { type Vector, vectorOfCell } from "../linalg/vectors.ts";
import { inputCol, outputCol } from "../param/shared/specs.ts";
import { above, param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { Estimator, Model } from "../stages.ts";

const PARAMS = {
  inputCol,
  outputCol,
  numHashTables: param("Int", "How many hashes a row gets; more miss fewer neighbours.", {
    default: 1,
    rule: above(0),
  }),
};

const hashesField = (name: string): StructField => new StructField(name, new ArrayType(VectorType));
const nameOf = (...parts: string[]): Expression => ({ kind: "name", parts });

export abstract class LSH extends withParams(Estimator, PARAMS) {
  /** Draws the hash functions for vectors of this size. */
  abstract $draw(size: number): LSHModel;

  transformSchema(schema: StructType): StructType {
    requireVector(schema, this.getInputCol());
    return appendFields(schema, [hashesField(this.getOutputCol())]);
  }

  $fit(dataset: Dataset): LSHModel {
    const input = this.getInputCol();
    const known = vectorSizeOf(dataset.schema().apply(input));
    if (known !== undefined) return this.$draw(known);
    const first = new Table(dataset.limit(1), [input]);
    requireThat(first.shape.numRows > 0, "The size of the vectors is unknown: the dataset is empty.");
    return this.$draw(first.vectors(input).numFeatures);
  }
}

export abstract class LSHModel extends withParams(Model, PARAMS, { only: ["inputCol", "outputCol"] }) {
  /** The vector's bucket in each table. */
  abstract $hasher(): (vector: Vector) => number[];
  abstract $distance(a: Vector, b: Vector): number;

  private $vectors(column: ColumnData): Vector[] {
    return presentCells<VectorCell>(column, this.getInputCol()).map(vectorOfCell);
  }

  override $outputs(schema: StructType): Output[] {
    requireVector(schema, this.getInputCol());
    const hashesOf = this.$hasher();
    const cellOf = (hash: number): VectorCell => ({ size: 1, indices: null, values: Float64Array.of(hash) });
    const compute = ([column]: readonly ColumnData[]): ColumnData =>
      new ObjectColumn(this.$vectors(column).map((vector) => hashesOf(vector).map(cellOf)));
    return [{ field: hashesField(this.getOutputCol()), inputs: [this.getInputCol()], compute }];
  }

  private $hashed(dataset: Dataset): Dataset {
    return dataset.columns().includes(this.getOutputCol()) ? dataset.toDF() : this.transform(dataset);
  }

  approxNearestNeighbors(dataset: Dataset, key: Vector, count: number, distCol = "distCol"): Dataset {
    requireThat(count > 0, `The number of neighbours must be positive, not ${count}.`);
    const wanted = this.$hasher()(key);
    const output = this.getOutputCol();
    const candidates = filterComputed(this.$hashed(dataset), [output], ([column]) =>
      Uint8Array.from(
        presentCells<VectorCell[]>(column, output),
        (hashes) => +hashes.some(({ values }, table) => values[0] === wanted[table]),
      ),
    );
    const distances = ([column]: readonly ColumnData[]): ColumnData =>
      new NumberColumn(Float64Array.from(this.$vectors(column), (vector) => this.$distance(vector, key)));
    return withComputedColumn(candidates, numberField(distCol), [this.getInputCol()], distances)
      .sort([new Column(nameOf(distCol))])
      .limit(count);
  }

  approxSimilarityJoin(left: Dataset, right: Dataset, threshold: number, distCol = "distCol"): Dataset {
    const bucket = ["entry", "hashValue"];
    const buckets = (dataset: Dataset, name: string): Dataset =>
      this.$hashed(dataset).project([
        alias(call("struct", { kind: "star", parts: [] }), name),
        { kind: "aliases", child: call("posexplode", nameOf(this.getOutputCol())), names: bucket },
      ]);
    const input = this.getInputCol();
    // In a join of a dataset with itself, Spark moves the right side's vectors to the end.
    const others = right.columns().filter((name) => name !== input);
    const reordered = left === right ? right.project([...others, input].map((name) => nameOf(name))) : right;
    const joined = datasetJoins.join(buckets(left, "datasetA"), buckets(reordered, "datasetB"), listOf(bucket));
    const pairs = datasetGrouping.dropDuplicates(joined.drop(bucket));
    const distances = (columns: readonly ColumnData[]): ColumnData => {
      const [a, b] = columns.map((column) => this.$vectors(column));
      return new NumberColumn(Float64Array.from(a, (vector, row) => this.$distance(vector, b[row])));
    };
    const sides = [nameOf("datasetA", input), nameOf("datasetB", input)];
    return withComputedColumn(pairs, numberField(distCol), sides, distances).filter(
      new Column(call("<", nameOf(distCol), literal(threshold, DoubleType))),
    );
  }
}
