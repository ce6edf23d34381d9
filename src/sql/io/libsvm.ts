/** The libsvm format: a line is `label index:value ...`, with indices that rise from 1. */

import { decode, indexOfBytes } from "../../platform/bytes.ts";
import { basename } from "../../platform/paths.ts";
import { IllegalArgumentException, NumberFormatException, requireThat } from "../../scala/runtime/exceptions.ts";
import { doubleToString } from "../../scala/runtime/number-text.ts";
import { reportProgress } from "../../scala/runtime/progress.ts";
import { parseInt } from "../../scala/text/parse-number.ts";
import { Batch } from "../columns/batch.ts";
import { type Cell, type ColumnData, NumberColumn } from "../columns/column.ts";
import { type VectorCell, VectorColumn, VectorColumnBuilder } from "../columns/vector-column.ts";
import { DoubleType, VectorType } from "../types/data-type.ts";
import { Metadata } from "../types/metadata.ts";
import { StructField, StructType } from "../types/struct-type.ts";
import type { DataFile } from "./common/files.ts";
import type { FileFormat } from "./common/format.ts";
import { lineSink } from "./common/lines.ts";
import { readDouble } from "./common/number-bytes.ts";
import { parsedOnce } from "./common/parse-cache.ts";
import { samplesOf } from "./common/sample.ts";
import { cutIntoPartitions, piecesOf, readEach, readLines, type Split } from "./common/splits.ts";

interface Points {
  readonly labels: NumberColumn;
  /** Sparse rows whose sizes are not set yet. */
  readonly features: VectorColumn;
  /** The highest index, counted from 1. */
  readonly width: number;
}

const SPACE = 0x20;
const COLON = 0x3a;
const HASH = 0x23;

const endsLine = (byte: number): boolean => byte === 10 || byte === 13;

function countLines(bytes: Uint8Array): number {
  let count = 1;
  for (const ending of [10, 13])
    for (let at = indexOfBytes(bytes, ending); at >= 0; at = indexOfBytes(bytes, ending, at + 1)) count++;
  return count;
}

class PointParser {
  private readonly labels: number[] = [];
  private readonly features: VectorColumnBuilder;
  private width = 1;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly fileName: string,
  ) {
    this.features = new VectorColumnBuilder(countLines(bytes), bytes.length >> 3);
  }

  parse(): Points {
    const { bytes } = this;
    for (let at = 0, lines = 0; at < bytes.length; at++) {
      if (bytes[at] <= SPACE) continue;
      if ((++lines & 0xff) === 0) reportProgress("Reading LIBSVM", at, bytes.length);
      if (bytes[at] !== HASH) at = this.point(at);
      else while (at < bytes.length && !endsLine(bytes[at])) at++;
    }
    return {
      labels: new NumberColumn(new Float64Array(this.labels)),
      features: this.features.build(),
      width: this.width,
    };
  }

  /** Reads one line, and gives the position of its end. */
  private point(start: number): number {
    const { bytes } = this;
    let at = start;
    while (bytes[at] > SPACE) at++;
    this.labels.push(this.number(start, at));
    let previous = 0;
    for (;;) {
      while (bytes[at] <= SPACE && !endsLine(bytes[at])) at++;
      if (!(bytes[at] > SPACE)) break;
      const item = at;
      let index = 0;
      for (; bytes[at] >= 0x30 && bytes[at] <= 0x39; at++) index = index * 10 + bytes[at] - 0x30;
      const colon = at;
      while (bytes[at] > SPACE) at++;
      if (bytes[colon] !== COLON || colon === item || index >= 2 ** 31) this.refuse(item, at);
      if (index <= previous) this.refuseOrder(index, previous);
      const value = this.number(colon + 1, at);
      if (value !== 0) this.features.add(index - 1, value);
      previous = index;
    }
    this.features.endRow(0, true);
    this.width = Math.max(this.width, previous);
    return at;
  }

  private number(start: number, end: number): number {
    return readDouble(this.bytes, start, end) ?? this.refuse(start, end);
  }

  private refuse(start: number, end: number): never {
    const text = decode(this.bytes, "utf8", start, Math.min(end, start + 80));
    throw new NumberFormatException(`For input string: "${text}"`).$withHint(
      `Each line of ${this.fileName} should read like "1 3:0.5 7:2". Is it in another format, such as CSV?`,
    );
  }

  private refuseOrder(index: number, previous: number): never {
    const found = previous > 0 ? `${index} after ${previous}` : "0";
    throw new IllegalArgumentException(
      `requirement failed: indices must rise from 1 along a line, and ${this.fileName} has ${found}`,
    );
  }
}

const pointsOf = (split: Split): Points =>
  parsedOnce(split, "libsvm", () => new PointParser(readLines(split), basename(split.file.path)).parse());

function featuresOf({ features, width }: Points, size: number, dense: boolean): ColumnData {
  requireThat(width <= size, `the file has the index ${width}, and numFeatures is only ${size}`);
  const { length, offsets, values, indices, sparse } = features;
  if (!dense || !indices) return new VectorColumn(new Int32Array(length).fill(size), offsets, values, indices, sparse);
  const block = new Float64Array(length * size);
  for (let row = 0; row < length; row++)
    for (let k = offsets[row]; k < offsets[row + 1]; k++) block[row * size + indices[k]] = values[k];
  return VectorColumn.dense(block, size);
}

function widestOf(files: readonly DataFile[]): number {
  requireThat(files.length > 0, "there is no libsvm file to read");
  return cutIntoPartitions(files, true)
    .flat()
    .flatMap(piecesOf)
    .reduce((widest, split) => Math.max(widest, pointsOf(split).width), 1);
}

function requirePoints(schema: StructType): void {
  const [label, features, extra] = schema.fields;
  if (label?.dataType !== DoubleType || features?.dataType !== VectorType || extra)
    throw new IllegalArgumentException(`A libsvm schema is a double and a vector, not ${schema.simpleString()}`);
}

function pointLine([label, features]: Cell[]): string {
  requireThat(label !== null && features !== null, "a libsvm file cannot hold a null");
  const { indices, values } = features as VectorCell;
  const items = Array.from(values, (value, k) => ` ${(indices?.[k] ?? k) + 1}:${doubleToString(value)}`);
  return doubleToString(label as number) + items.join("");
}

export const libsvm: FileFormat = {
  open(files, options, given) {
    const vectorType = options.get("vectortype") ?? "sparse";
    if (vectorType !== "sparse" && vectorType !== "dense")
      throw new IllegalArgumentException(`vectorType must be sparse or dense, not ${vectorType}`);
    if (given) requirePoints(given);
    samplesOf(files, options);
    const stated = parseInt(options.get("numfeatures") ?? "0", 10);
    const size = stated > 0 ? stated : widestOf(files);
    const metadata = new Metadata({ numFeatures: BigInt(size), ml_attr: { num_attrs: BigInt(size) } });
    return {
      schema:
        given ??
        new StructType([new StructField("label", DoubleType), new StructField("features", VectorType, true, metadata)]),
      splittable: true,
      read: (split) =>
        readEach(piecesOf(split), (piece) => {
          const points = pointsOf(piece);
          const column = (index: number): ColumnData =>
            index === 0 ? points.labels : featuresOf(points, size, vectorType === "dense");
          return new Batch(points.labels.length, column);
        }),
    };
  },

  sink(schema, options) {
    requirePoints(schema);
    return lineSink(schema, options, { extension: ".libsvm", line: pointLine });
  },
};
