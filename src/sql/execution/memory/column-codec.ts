/** Turns batches into bytes and back. The bytes never outlive the process, so the format is free to change. */

import { Batch } from "../../columns/batch.ts";
import {
  BooleanColumn,
  type ColumnData,
  DecimalColumn,
  LongColumn,
  NumberColumn,
  ObjectColumn,
  StringColumn,
} from "../../columns/column.ts";
import { compacted } from "../../columns/measure.ts";
import { VectorColumn } from "../../columns/vector-column.ts";
import { BlockReader, BlockWriter } from "./block.ts";
import { readCells, writeCells } from "./cell-codec.ts";

const [NUMBERS, LONGS, DECIMALS, BOOLEANS, STRINGS, VECTORS, OBJECTS] = [0, 1, 2, 3, 4, 5, 6];

function writeColumn(block: BlockWriter, column: ColumnData): void {
  block.array(column.valid);
  if (column instanceof ObjectColumn) {
    block.number(OBJECTS);
    writeCells(block, column.values);
  } else if (column instanceof StringColumn) {
    block.number(STRINGS);
    block.array(column.codes);
    block.texts(column.dictionary);
  } else if (column instanceof VectorColumn) {
    block.number(VECTORS);
    for (const array of [column.sizes, column.offsets, column.values, column.indices, column.sparse])
      block.array(array);
  } else {
    if (column instanceof NumberColumn) block.number(NUMBERS);
    else block.number(column instanceof LongColumn ? LONGS : column instanceof DecimalColumn ? DECIMALS : BOOLEANS);
    block.array(column.values);
  }
}

const ready = (column: ColumnData) => (): ColumnData => column;

/** Passes over a column, and makes it when asked. */
function readColumn(block: BlockReader): () => ColumnData {
  const valid = block.optionalArray(Uint8Array);
  switch (block.number()) {
    case NUMBERS:
      return ready(new NumberColumn(block.array(Float64Array), valid));
    case LONGS:
      return ready(new LongColumn(block.array(BigInt64Array), valid));
    case DECIMALS:
      return ready(new DecimalColumn(block.array(Float64Array), valid));
    case BOOLEANS:
      return ready(new BooleanColumn(block.array(Uint8Array), valid));
    case STRINGS: {
      const codes = block.array(Int32Array);
      const dictionary = block.texts();
      return () => new StringColumn(codes, dictionary(), valid);
    }
    case VECTORS: {
      const [sizes, offsets, values] = [block.array(Int32Array), block.array(Int32Array), block.array(Float64Array)];
      const [indices, sparse] = [block.optionalArray(Int32Array), block.optionalArray(Uint8Array)];
      return ready(new VectorColumn(sizes, offsets, values, indices, sparse, valid));
    }
    default: {
      const cells = readCells(block);
      return () => new ObjectColumn(cells());
    }
  }
}

export function writeBatch(block: BlockWriter, batch: Batch, width: number): void {
  block.number(batch.length);
  block.number(width);
  for (let index = 0; index < width; index++) writeColumn(block, compacted(batch.column(index)));
}

export function readBatch(block: BlockReader): Batch {
  const length = block.number();
  const columns = Array.from({ length: block.number() }, () => readColumn(block));
  return new Batch(length, (index) => columns[index]());
}

export function encodeBatch(batch: Batch, width: number): Uint8Array {
  const block = new BlockWriter();
  writeBatch(block, batch, width);
  return block.finish();
}

/** The batch's numbers are views of the bytes, which must start at a multiple of 8 in their buffer. */
export const decodeBatch = (bytes: Uint8Array): Batch => readBatch(new BlockReader(bytes));
