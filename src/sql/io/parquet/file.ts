/** One Parquet file: its footer, its schema, and any column of a row group read cell by cell. */

import {
  type ColumnMetaData,
  type FileMetaData,
  parquetMetadata,
  parquetSchema,
  type RowGroup,
  type SchemaElement,
  type SchemaTree,
} from "hyparquet";
import { dataViewOf, decode } from "../../../platform/bytes.ts";
import { RuntimeException } from "../../../scala/runtime/exceptions.ts";
import { reportProgress } from "../../../scala/runtime/progress.ts";
import { Throwable } from "../../../scala/runtime/throwable.ts";
import { columnOf, constantColumn } from "../../columns/build.ts";
import type { ColumnData } from "../../columns/column.ts";
import { SparkException } from "../../errors/exceptions.ts";
import { sameName } from "../../expressions/attribute.ts";
import { StructField, StructType } from "../../types/struct-type.ts";
import { type DataFile, readBytes } from "../common/files.ts";
import { parsedOnce } from "../common/parse-cache.ts";
import { dataTypeFromJson } from "../json/schema.ts";
import { adapter } from "./adapt.ts";
import { OLD_CALENDAR_KEYS, SCHEMA_KEY, VERSION_KEY } from "./footer.ts";
import { isReadAs, leafTypeOf, readLeaf, refuseAncient } from "./leaves.ts";
import { fieldShape, type LeafLoader } from "./nesting.ts";
import { rangeOf } from "./pages.ts";
import { BOUND_PARSERS } from "./statistics.ts";

/** A file ends with its footer, the footer's length and this mark. */
const MAGIC = "PAR1";
const TAIL_BYTES = 8;
/** What a footer counts for in the parse cache. */
const USUAL_FOOTER_BYTES = 1 << 20;

/** Turns the library's failure on damaged bytes into Spark's exception. */
export function decoding<T>({ path }: DataFile, decode: () => T): T {
  try {
    return decode();
  } catch (error) {
    if (error instanceof Throwable) throw error;
    // The library's own errors name a cause. JavaScript's only say where the library tripped.
    const cause = (error as Error).name === "Error" ? (error as Error).message : "its parts do not fit together";
    throw new SparkException(`The Parquet file ${path} is damaged: ${cause}`);
  }
}

const chunkAt = ({ columns }: RowGroup, names: readonly string[]): ColumnMetaData | undefined =>
  columns.find(({ meta_data }) => {
    const path = meta_data?.path_in_schema;
    return path?.length === names.length && path.every((name, i) => name === names[i]);
  })?.meta_data;

/** A column that has one value a row, and is read as its own type. */
export interface FlatChunk {
  readonly element: SchemaElement;
  readonly chunk: ColumnMetaData;
}

export class ParquetFile {
  readonly footer: FileMetaData;
  /** Whether old dates and times may be those of the calendar of Spark 2 and of Hive. */
  readonly hasOldCalendar: boolean;
  private readonly root: SchemaTree;

  constructor(readonly file: DataFile) {
    const tail = readBytes(file, Math.max(file.size - TAIL_BYTES, 0), file.size);
    if (decode(tail, "latin1", 4) !== MAGIC)
      throw new RuntimeException(`${file.path} is not a Parquet file`).$withHint(
        'Parquet is what load reads unless you name another format, as in .format("csv").',
      );
    const bytes = readBytes(file, Math.max(file.size - TAIL_BYTES - dataViewOf(tail).getUint32(0, true), 0), file.size);
    this.footer = decoding(file, () =>
      parquetMetadata(new Uint8Array(bytes).buffer, { geoparquet: false, parsers: BOUND_PARSERS }),
    );
    this.root = decoding(file, () => {
      if (this.footer.schema.some(({ name }) => typeof name !== "string")) throw new Error("a column has no name");
      return parquetSchema(this.footer);
    });
    const isBeforeSpark3 = !(Number.parseInt(this.note(VERSION_KEY) ?? "", 10) >= 3);
    this.hasOldCalendar = isBeforeSpark3 || OLD_CALENDAR_KEYS.some((key) => this.note(key) !== undefined);
  }

  /** Spark's own record of the schema wins, since it alone knows vectors and column metadata. */
  schema(): StructType {
    const { root } = this;
    const recorded = this.note(SCHEMA_KEY);
    const known = recorded?.startsWith("{") && dataTypeFromJson(recorded);
    if (known instanceof StructType) return known;
    const fieldOf = (node: SchemaTree): StructField =>
      new StructField(node.element.name, fieldShape([root, node]).dataType);
    return decoding(this.file, () => new StructType(root.children.map(fieldOf)));
  }

  flatChunk(group: RowGroup, { name, dataType }: StructField): FlatChunk | undefined {
    const node = this.nodeNamed(name);
    if (!node || node.children.length > 0 || node.element.repetition_type === "REPEATED") return undefined;
    const { element, path } = node;
    return decoding(this.file, () => {
      const chunk = chunkAt(group, path);
      if (!chunk || chunk.type !== element.type || chunk.num_values !== group.num_rows) return undefined;
      return isReadAs(element, dataType) ? { element, chunk } : undefined;
    });
  }

  /** Reads a column of any shape and encoding, and fits it to the field's type. */
  column(group: RowGroup, { name, dataType }: StructField): ColumnData {
    const length = Number(group.num_rows);
    const node = this.nodeNamed(name);
    if (!node) return constantColumn(dataType, null, length);
    return decoding(this.file, () => {
      const shape = fieldShape([this.root, node]);
      const adapt = adapter(shape.dataType, dataType, name);
      const { next } = shape.open(this.loader(group));
      const cells = Array.from({ length }, (_, row) => {
        if ((row & 0xfff) === 0) reportProgress("Reading Parquet", row, length, `column ${name}`);
        return adapt(next());
      });
      return columnOf(dataType, cells);
    });
  }

  private nodeNamed(name: string): SchemaTree | undefined {
    return this.root.children.find(({ element }) => sameName(element.name, name));
  }

  private note(key: string): string | undefined {
    const entry = this.footer.key_value_metadata?.find((candidate) => candidate.key === key);
    return entry && (entry.value ?? "");
  }

  private loader(group: RowGroup): LeafLoader {
    return (path) => {
      const { element, path: names } = path[path.length - 1];
      const chunk = chunkAt(group, names);
      if (!chunk) throw new Error(`a row group lacks ${names.join(".")}`);
      const data = readLeaf(readBytes(this.file, ...rangeOf(chunk)), chunk, path);
      if (this.hasOldCalendar) refuseAncient(data.cells, leafTypeOf(element).dataType);
      return data;
    };
  }
}

/** Reads the footer once for as long as the file stands. */
export const openParquet = (file: DataFile): ParquetFile =>
  parsedOnce(
    { file, start: 0, end: Math.min(file.size, USUAL_FOOTER_BYTES) },
    "parquet footer",
    () => new ParquetFile(file),
  );
