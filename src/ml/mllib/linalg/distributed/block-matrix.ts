/** A matrix that is a grid of local matrices. */

import type { RDD } from "../../../../rdd/core/rdd.ts";
import { PairRDDFunctions } from "../../../../rdd/operations/pairs.ts";
import { rddStorage } from "../../../../rdd/operations/storage.ts";
import { cogroup } from "../../../../rdd/shuffle/shuffle.ts";
import { Tuple2 } from "../../../../scala/core/tuples.ts";
import { AssertionError, requireThat } from "../../../../scala/runtime/exceptions.ts";
import type { StorageLevel } from "../../../../sql/application/storage-level.ts";
import { SparkException } from "../../../../sql/errors/exceptions.ts";
import { sparseMatrixOf } from "../../../api/linalg/matrices.ts";
import { sparseFromEntries } from "../../../api/linalg/vectors.ts";
import { DenseMatrix, fromML, type Matrix, SparseMatrix } from "../matrices.ts";
import { fromML as oldVector, type Vector } from "../vectors.ts";
import { CoordinateMatrix, extentOf, MatrixEntry } from "./coordinate-matrix.ts";
import { type Block, countBlocks, type Entry, GridPartitioner, type Place } from "./grid.ts";
import { IndexedRow, IndexedRowMatrix } from "./indexed-row-matrix.ts";

/** A row in which no greater share of the entries is stored becomes sparse. */
const SPARSE_SHARE = 0.1;

/** `left + sign * right`, in the form of `left`. A sparse sum keeps an entry that becomes zero. */
function sumOfBlocks(left: Matrix, right: Matrix, sign = 1): Matrix {
  requireThat(
    left.$shape() === right.$shape(),
    () => `Two blocks in one place are ${left.$shape()} and ${right.$shape()}.`,
  );
  const [rows, cols] = [left.numRows(), left.numCols()];
  if (left instanceof DenseMatrix) {
    const others = right.toArray();
    return new DenseMatrix(
      rows,
      cols,
      left.toArray().map((value, at) => value + sign * others[at]),
    );
  }
  const places = [...left.$entries(), ...right.$entries()].map(([row, col]): Entry => [row, col, 1]);
  const sum = sparseMatrixOf(rows, cols, places);
  let at = 0;
  sum.$eachActive((row, col) => {
    sum.values[at++] = left.apply(row, col) + sign * right.apply(row, col);
  });
  return SparseMatrix.fromML(sum);
}

/** One row from its pieces, each with the column at which it starts. */
function joinedRow(pieces: [start: number, piece: Vector][], size: number): Vector {
  const entries: [number, number][] = [];
  for (const [start, piece] of pieces)
    piece.$eachActive((col, value) => value !== 0 && entries.push([start + col, value]));
  const row = sparseFromEntries(size, entries);
  const numStored = pieces.reduce((count, [, { values }]) => count + values.length, 0);
  return oldVector(numStored / size <= SPARSE_SHARE ? row : row.toDense());
}

export class BlockMatrix {
  readonly numRowBlocks: number;
  readonly numColBlocks: number;

  constructor(
    readonly blocks: RDD<Block>,
    readonly rowsPerBlock: number,
    readonly colsPerBlock: number,
    private height = 0n,
    private width = 0n,
  ) {
    if (height <= 0n || width <= 0n) this.measure();
    this.numRowBlocks = countBlocks(this.height, rowsPerBlock);
    this.numColBlocks = countBlocks(this.width, colsPerBlock);
  }

  /** Finds the sizes that were not given, and checks those that were. */
  private measure(): void {
    const rows = extentOf(this.blocks, ({ _1: place, _2: block }) =>
      BigInt(place._1 * this.rowsPerBlock + block.numRows()),
    );
    const cols = extentOf(this.blocks, ({ _1: place, _2: block }) =>
      BigInt(place._2 * this.colsPerBlock + block.numCols()),
    );
    if (this.height <= 0n) this.height = rows;
    if (this.width <= 0n) this.width = cols;
    if (rows > this.height || cols > this.width)
      throw new AssertionError(`The blocks reach to ${rows} x ${cols}, beyond a matrix of ${this.shape()}.`);
  }

  private shape(): string {
    return `${this.height} x ${this.width}`;
  }

  numRows(): bigint {
    return this.height;
  }

  numCols(): bigint {
    return this.width;
  }

  validate(): void {
    this.measure();
    const { rowsPerBlock: rows, colsPerBlock: cols } = this;
    const fits = (length: number, usual: number, isLast: boolean): boolean =>
      isLast ? length > 0 && length <= usual : length === usual;
    const seen = new Set<string>();
    for (const { _1: place, _2: block } of this.blocks.$elements()) {
      if (seen.has(`${place}`)) throw new SparkException(`There are several blocks at ${place}.`);
      seen.add(`${place}`);
      if (
        !fits(block.numRows(), rows, place._1 === this.numRowBlocks - 1) ||
        !fits(block.numCols(), cols, place._2 === this.numColBlocks - 1)
      )
        throw new SparkException(
          `The block at ${place} is ${block.$shape()}. Blocks must be ${rows} x ${cols}, or smaller at the last edges.`,
        );
    }
  }

  cache(): this {
    this.blocks.cache();
    return this;
  }

  persist(level: StorageLevel): this {
    rddStorage.persistAt(this.blocks, level);
    return this;
  }

  toCoordinateMatrix(): CoordinateMatrix {
    const entries = this.blocks.flatMap(({ _1: place, _2: block }) => {
      const [top, left] = [place._1 * this.rowsPerBlock, place._2 * this.colsPerBlock];
      return block.$entries().map(([row, col, value]) => new MatrixEntry(BigInt(top + row), BigInt(left + col), value));
    });
    return new CoordinateMatrix(entries, this.height, this.width);
  }

  toIndexedRowMatrix(): IndexedRowMatrix {
    const size = Number(this.width);
    requireThat(size < 2 ** 31, `A vector cannot hold ${size} columns.`);
    const pieces = this.blocks.flatMap(({ _1: place, _2: block }) =>
      block
        .transpose()
        .$columns()
        .map(
          (piece, row): Tuple2 => new Tuple2(place._1 * this.rowsPerBlock + row, [place._2 * this.colsPerBlock, piece]),
        ),
    );
    const rowOf = ({ _1: index, _2: own }: Tuple2): IndexedRow =>
      new IndexedRow(BigInt(index as number), joinedRow([...(own as Iterable<[number, Vector]>)], size));
    return new IndexedRowMatrix(new PairRDDFunctions(pieces).groupByKey().map(rowOf));
  }

  toLocalMatrix(): Matrix {
    const [rows, cols] = [Number(this.height), Number(this.width)];
    const whole = DenseMatrix.zeros(rows, cols);
    for (const { _1: place, _2: block } of this.blocks.$elements()) {
      const [top, left] = [place._1 * this.rowsPerBlock, place._2 * this.colsPerBlock];
      const fits = top >= 0 && left >= 0 && top + block.numRows() <= rows && left + block.numCols() <= cols;
      requireThat(fits, () => `The block at ${place} lies outside a matrix of ${this.shape()}.`);
      block.$eachActive((row, col, value) => {
        whole.values[(left + col) * rows + top + row] = value;
      });
    }
    return whole;
  }

  transpose(): BlockMatrix {
    const blocks = this.blocks.map(
      ({ _1: place, _2: block }) => new Tuple2(new Tuple2(place._2, place._1), fromML(block.transpose())),
    );
    return new BlockMatrix(blocks, this.colsPerBlock, this.rowsPerBlock, this.width, this.height);
  }

  add(other: BlockMatrix, sign = 1): BlockMatrix {
    requireThat(
      this.shape() === other.shape(),
      `The matrices must have one size, not ${this.shape()} and ${other.shape()}.`,
    );
    if (this.rowsPerBlock !== other.rowsPerBlock || this.colsPerBlock !== other.colsPerBlock)
      throw new SparkException("The two matrices must have the same rowsPerBlock and colsPerBlock.");
    const grid = new GridPartitioner(this.numRowBlocks, this.numColBlocks, this.blocks.getNumPartitions());
    const blocks = cogroup([this.blocks, other.blocks], "cogroup", grid).map(({ _1: place, _2: sides }) => {
      if (sides.some(({ length }) => length > 1)) throw new SparkException(`There are several blocks at ${place}.`);
      const [[left], [right]] = sides as Matrix[][];
      const sum = right ? sumOfBlocks(left ?? DenseMatrix.zeros(right.numRows(), right.numCols()), right, sign) : left;
      return new Tuple2(place as Place, sum);
    });
    return new BlockMatrix(blocks, this.rowsPerBlock, this.colsPerBlock, this.height, this.width);
  }

  subtract(other: BlockMatrix): BlockMatrix {
    return this.add(other, -1);
  }

  multiply(other: BlockMatrix, numSplits = 1): BlockMatrix {
    requireThat(this.width === other.height, `A ${this.shape()} matrix cannot multiply a ${other.shape()} one.`);
    requireThat(numSplits > 0, `numMidDimSplits must be positive, not ${numSplits}.`);
    if (this.colsPerBlock !== other.rowsPerBlock)
      throw new SparkException(
        `The left colsPerBlock, ${this.colsPerBlock}, must equal the right rowsPerBlock, ${other.rowsPerBlock}.`,
      );
    const lefts = new PairRDDFunctions(this.blocks.keyBy(({ _1: place }) => place._2));
    const products = lefts.join(other.blocks.keyBy(({ _1: place }) => place._1)).map((pair): Tuple2 => {
      const { _1: left, _2: right } = pair._2 as Tuple2<Block, Block>;
      return new Tuple2(new Tuple2(left._1._1, right._1._2), left._2.multiply(right._2.toDense()));
    });
    const wanted = Math.max(this.blocks.getNumPartitions(), other.blocks.getNumPartitions());
    const blocks = new PairRDDFunctions(products).reduceByKey(
      (a, b) => sumOfBlocks(a as Matrix, b as Matrix),
      new GridPartitioner(this.numRowBlocks, other.numColBlocks, wanted),
    );
    return new BlockMatrix(blocks as RDD<Block>, this.rowsPerBlock, other.colsPerBlock, this.height, other.width);
  }
}
