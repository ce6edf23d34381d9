/** Writes rows as a Parquet file in the layout that Spark gives each type. */

import type { CompressionCodec } from "hyparquet";
import { ByteWriter } from "hyparquet-writer/src/bytewriter.js";
import { ParquetWriter } from "hyparquet-writer/src/parquet-writer.js";
import { platform } from "../../../platform/platform.ts";
import { IllegalArgumentException, notSupported } from "../../../scala/runtime/exceptions.ts";
import { pieceBytes } from "../../../scala/runtime/memory-budget.ts";
import { application, SPARK_VERSION } from "../../application/application.ts";
import type { Batch } from "../../columns/batch.ts";
import { cellsOf, concatColumns } from "../../columns/build.ts";
import type { Cell, MapCell } from "../../columns/column.ts";
import { materialize } from "../../columns/measure.ts";
import { viewOfRows } from "../../columns/slice.ts";
import { AnalysisException } from "../../errors/exceptions.ts";
import { ArrayType, type DataType, DecimalType, MapType, type TypeKind } from "../../types/data-type.ts";
import { asNullable, StructType } from "../../types/struct-type.ts";
import { type FileSink, type Options, requireDistinctNames } from "../common/format.ts";
import { linearStorage } from "../common/linear-storage.ts";
import { SCHEMA_KEY, VERSION_KEY } from "./footer.ts";

const ROWS_PER_GROUP = 1 << 18;
/** A group also ends when it has grown too large, which is looked at after so many rows. */
const ROWS_PER_STEP = 1 << 13;

type SchemaElement = ConstructorParameters<typeof ParquetWriter>[0]["schema"][number];
type Annotation = Omit<SchemaElement, "name">;

const PRIMITIVES: Partial<Record<TypeKind, Annotation>> = {
  boolean: { type: "BOOLEAN" },
  byte: { type: "INT32", converted_type: "INT_8" },
  short: { type: "INT32", converted_type: "INT_16" },
  integer: { type: "INT32" },
  long: { type: "INT64" },
  float: { type: "FLOAT" },
  double: { type: "DOUBLE" },
  string: { type: "BYTE_ARRAY", converted_type: "UTF8" },
  binary: { type: "BYTE_ARRAY" },
  date: { type: "INT32", converted_type: "DATE" },
  timestamp: { type: "INT64", converted_type: "TIMESTAMP_MICROS" },
};

function decimalAnnotation({ precision, scale }: DecimalType): Annotation {
  const decimal: Annotation = { converted_type: "DECIMAL", precision, scale };
  if (precision <= 18) return { ...decimal, type: precision <= 9 ? "INT32" : "INT64" };
  return { ...decimal, type: "FIXED_LEN_BYTE_ARRAY", type_length: Math.ceil((precision * Math.log2(10) + 1) / 8) };
}

/** A field's part of the schema, depth first, and how its cells become the values that the library takes. */
interface Layout {
  readonly elements: SchemaElement[];
  plainValue(cell: Cell): unknown;
}

function layoutOf(name: string, type: DataType, nullable: boolean): Layout {
  const layout = (own: Annotation, beneath: SchemaElement[], convert: (cell: Cell) => unknown): Layout => ({
    elements: [{ name, repetition_type: nullable ? "OPTIONAL" : "REQUIRED", ...own }, ...beneath],
    plainValue: (cell) => (cell === null ? null : convert(cell)),
  });
  const storage = linearStorage(type);
  if (storage) {
    const { elements, plainValue: convert } = layoutOf(name, storage.struct, nullable);
    return { elements, plainValue: (cell) => cell && convert(storage.store(cell)) };
  }
  if (type instanceof ArrayType) {
    const item = layoutOf("element", type.elementType, type.containsNull);
    const list: SchemaElement = { name: "list", repetition_type: "REPEATED", num_children: 1 };
    return layout({ converted_type: "LIST", num_children: 1 }, [list, ...item.elements], (cell) =>
      (cell as Cell[]).map(item.plainValue),
    );
  }
  if (type instanceof MapType) {
    const [key, value] = [layoutOf("key", type.keyType, false), layoutOf("value", type.valueType, true)];
    const entry: SchemaElement = { name: "key_value", repetition_type: "REPEATED", num_children: 2 };
    return layout({ converted_type: "MAP", num_children: 1 }, [entry, ...key.elements, ...value.elements], (cell) => {
      const { keys, values } = cell as MapCell;
      return keys.map((own, i) => ({ key: key.plainValue(own), value: value.plainValue(values[i]) }));
    });
  }
  if (type instanceof StructType && type.length() > 0) {
    requireDistinctNames(type.fields);
    const fields = type.fields.map((field) => layoutOf(field.name, field.dataType, field.nullable));
    const beneath = fields.flatMap((field) => field.elements);
    return layout({ num_children: fields.length }, beneath, (cell) =>
      Object.fromEntries(fields.map((field, i) => [type.fields[i].name, field.plainValue((cell as Cell[])[i])])),
    );
  }
  const primitive = type instanceof DecimalType ? decimalAnnotation(type) : PRIMITIVES[type.kind];
  if (!primitive) throw new AnalysisException(`A Parquet file cannot hold ${name}, of type ${type.simpleString()}`);
  return layout(primitive, [], type.kind === "binary" ? (cell) => new Uint8Array(cell as Int8Array) : (cell) => cell);
}

const CODECS = new Map<string, [codec: CompressionCodec, suffix: string]>([
  ["snappy", ["SNAPPY", ".snappy"]],
  ["gzip", ["GZIP", ".gz"]],
  ["none", ["UNCOMPRESSED", ""]],
  ["uncompressed", ["UNCOMPRESSED", ""]],
]);

function codecOf(options: Options): [codec: CompressionCodec, suffix: string] {
  const stated = options.get("compression") ?? options.get("parquet.compression");
  const name = (stated ?? application().setting("spark.sql.parquet.compression.codec") ?? "snappy").toLowerCase();
  const codec = CODECS.get(name);
  if (codec) return codec;
  const hint = `Parquet is written as: ${[...CODECS.keys()].join(", ")}.`;
  if (/^(lzo|brotli|lz4|lz4_?raw|zstd)$/.test(name)) throw notSupported(`The compression ${name}`, hint);
  throw new IllegalArgumentException(`There is no compression named ${name}`).$withHint(hint);
}

export function parquetSink(given: StructType, options: Options): FileSink {
  const [codec, suffix] = codecOf(options);
  const { fields } = asNullable(given);
  const layouts = fields.map(({ name, dataType }) => layoutOf(name, dataType, true));
  const schema = [
    { name: "spark_schema", num_children: fields.length },
    ...layouts.flatMap(({ elements }) => elements),
  ];
  const kvMetadata = [
    { key: VERSION_KEY, value: SPARK_VERSION },
    { key: SCHEMA_KEY, value: new StructType(fields).json() },
  ];
  const compressors = { GZIP: (bytes: Uint8Array) => platform().compression.gzip(bytes) };
  return {
    extension: `${suffix}.parquet`,
    newFile() {
      const writer = new ByteWriter();
      const file = new ParquetWriter({ writer, schema, codec, compressors, kvMetadata, statistics: false });
      let group: Batch[] = [];
      let [groupRows, groupBytes] = [0, 0];
      const takeWritten = (): Uint8Array => {
        const bytes = writer.getBytes().slice();
        writer.index = 0;
        return bytes;
      };
      const writeGroup = (): void => {
        const columnData = fields.map(({ name, dataType }, index) => ({
          name,
          data: cellsOf(concatColumns(group.map((rows) => rows.column(index)))).map(layouts[index].plainValue),
          // Only text repeats enough to repay the search for a dictionary.
          encoding: dataType.kind === "string" ? undefined : ("PLAIN" as const),
        }));
        file.write({ columnData, rowGroupSize: groupRows });
        [group, groupRows, groupBytes] = [[], 0, 0];
      };
      return {
        *add(rows) {
          for (let start = 0, end = 0; start < rows.length; start = end) {
            end = Math.min(start + ROWS_PER_STEP, start + ROWS_PER_GROUP - groupRows, rows.length);
            const { batch, bytes } = materialize(viewOfRows(rows, start, end), fields.length);
            group.push(batch);
            groupRows += batch.length;
            groupBytes += bytes;
            if (groupRows < ROWS_PER_GROUP && groupBytes < pieceBytes()) continue;
            writeGroup();
            yield takeWritten();
          }
        },
        finish() {
          if (groupRows > 0) writeGroup();
          file.finish();
          return [takeWritten()];
        },
      };
    },
  };
}
