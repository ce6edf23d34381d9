/** Joins RDDs to Datasets, in both directions, keeping their partitions. */

import { RuntimeType } from "../../scala/runtime/runtime-type.ts";
import type { Dataset } from "../../sql/api/dataset.ts";
import { Encoder } from "../../sql/api/encoder.ts";
import { DatasetHolder, type SQLImplicits } from "../../sql/api/implicits.ts";
import type { DataFrameReader } from "../../sql/api/reader.ts";
import type { SparkSession } from "../../sql/api/session.ts";
import { datasetOf, elementParts } from "../../sql/api/typed.ts";
import type { StructType } from "../../sql/types/struct-type.ts";
import { codecOf } from "../../sql/values/codecs.ts";
import { RDD } from "../core/rdd.ts";

export const datasetFrom = (rdd: RDD, encoder: Encoder): Dataset => datasetOf(() => rdd.$parts(), encoder);

export const datasetRdd = {
  rdd: (dataset: Dataset): RDD =>
    new RDD("MapPartitionsRDD", "rdd", () => elementParts(dataset), dataset.encoder?.elementType),
};

export const sessionRdds = {
  ofRows: (_: SparkSession, rdd: RDD, schema: StructType): Dataset =>
    datasetFrom(rdd, new Encoder(codecOf(schema))).toDF(),
  ofProducts: (_: SparkSession, rdd: RDD, type: RuntimeType): Dataset => datasetFrom(rdd, Encoder.of(type)).toDF(),
  ofElements: (_: SparkSession, rdd: RDD, encoder: Encoder): Dataset => datasetFrom(rdd, encoder),
};

export const readerRdds = {
  jsonOfRdd: (reader: DataFrameReader, records: RDD): Dataset =>
    reader.jsonOfRecords(datasetFrom(records, Encoder.of(new RuntimeType("java.lang.String")))),
};

export const contextRdds = { ...sessionRdds };

export const rddImplicits = {
  rddToDatasetHolder: (_: SQLImplicits, rdd: RDD, encoder: Encoder): DatasetHolder =>
    new DatasetHolder(datasetFrom(rdd, encoder)),
};
