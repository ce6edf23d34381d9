/** The Parquet format: footers, row groups, and the schema that files are read with. */

import { type FileMetaData, parquetMetadata, parquetSchema, type RowGroup, type SchemaTree } from "hyparquet";
import { dataViewOf, decode } from "../../../platform/bytes.ts";
import { RuntimeException } from "../../../scala/runtime/exceptions.ts";
import { reportProgress } from "../../../scala/runtime/progress.ts";
import { Throwable } from "../../../scala/runtime/throwable.ts";
import { application } from "../../application/application.ts";
import { Batch } from "../../columns/batch.ts";
import { columnOf, constantColumn } from "../../columns/build.ts";
import type { ColumnData } from "../../columns/column.ts";
import { AnalysisException, SparkException } from "../../errors/exceptions.ts";
import { sameName } from "../../expressions/attribute.ts";
import { StructField, StructType } from "../../types/struct-type.ts";
import { type DataFile, readBytes } from "../files.ts";
import type { FileFormat } from "../format.ts";
import { flagOption, limitOptions } from "../options.ts";
import { parsedOnce } from "../parse-cache.ts";
import { dataTypeFromJson } from "../schema-json.ts";
import { adapter, mergedType } from "./adapt.ts";
import { OLD_CALENDAR_KEYS, SCHEMA_KEY, VERSION_KEY } from "./footer.ts";
import { leafTypeOf, readLeaf, refuseAncient } from "./leaves.ts";
import { fieldShape, type LeafLoader } from "./nesting.ts";
import { parquetSink } from "./write.ts";

/** A file ends with its footer, the footer's length and this mark. */
const MAGIC = "PAR1";
const TAIL_BYTES = 8;

/** Turns the library's failure on damaged bytes into Spark's exception. */
function decoding<T>({ path }: DataFile, decode: () => T): T {
  try {
    return decode();
  } catch (error) {
    if (error instanceof Throwable) throw error;
    // The library's own errors name a cause. JavaScript's only say where the library tripped.
    const cause = (error as Error).name === "Error" ? (error as Error).message : "its parts do not fit together";
    throw new SparkException(`The Parquet file ${path} is damaged: ${cause}`);
  }
}

function startOf({ meta_data: chunk }: RowGroup["columns"][number]): number {
  const [dictionary, data] = [Number(chunk?.dictionary_page_offset ?? 0), Number(chunk?.data_page_offset)];
  return dictionary > 0 && dictionary < data ? dictionary : data;
}

class ParquetFile {
  readonly footer: FileMetaData;
  private readonly root: SchemaTree;

  constructor(private readonly file: DataFile) {
    const tail = readBytes(file, Math.max(file.size - TAIL_BYTES, 0), file.size);
    if (decode(tail, "latin1", 4) !== MAGIC)
      throw new RuntimeException(`${file.path} is not a Parquet file`).$withHint(
        'Parquet is what load reads unless you name another format, as in .format("csv").',
      );
    const bytes = readBytes(file, Math.max(file.size - TAIL_BYTES - dataViewOf(tail).getUint32(0, true), 0), file.size);
    this.footer = decoding(file, () => parquetMetadata(new Uint8Array(bytes).buffer, { geoparquet: false }));
    this.root = decoding(file, () => {
      if (this.footer.schema.some(({ name }) => typeof name !== "string")) throw new Error("a column has no name");
      return parquetSchema(this.footer);
    });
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

  column(group: RowGroup, { name, dataType }: StructField): ColumnData {
    const length = Number(group.num_rows);
    const node = this.root.children.find(({ element }) => sameName(element.name, name));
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

  private note(key: string): string | undefined {
    const entry = this.footer.key_value_metadata?.find((candidate) => candidate.key === key);
    return entry && (entry.value ?? "");
  }

  private loader({ columns }: RowGroup): LeafLoader {
    const isBeforeSpark3 = !(Number.parseInt(this.note(VERSION_KEY) ?? "", 10) >= 3);
    const hasOldCalendar = isBeforeSpark3 || OLD_CALENDAR_KEYS.some((key) => this.note(key) !== undefined);
    return (path) => {
      const { element, path: names } = path[path.length - 1];
      const column = columns.find(({ meta_data }) => meta_data?.path_in_schema.join("\0") === names.join("\0"));
      if (!column?.meta_data) throw new Error(`a row group lacks ${names.join(".")}`);
      const start = startOf(column);
      const bytes = readBytes(this.file, start, start + Number(column.meta_data.total_compressed_size));
      const data = readLeaf(bytes, column.meta_data, path);
      if (hasOldCalendar) refuseAncient(data.cells, leafTypeOf(element).dataType);
      return data;
    };
  }
}

/** A row group belongs to the split that holds its middle byte. */
function middleOf({ columns }: RowGroup): number {
  const size = columns.reduce((sum, { meta_data }) => sum + Number(meta_data?.total_compressed_size), 0);
  return startOf(columns[0]) + Math.floor(size / 2);
}

function schemaOfFiles(files: readonly DataFile[], merges: boolean): StructType {
  const filled = files.filter((file) => file.size > 0).sort((a, b) => (a.path < b.path ? -1 : 1));
  if (filled.length === 0)
    throw new AnalysisException("There is no Parquet file to take the columns from").$withHint("Give a schema.");
  const schemas = (merges ? filled : filled.slice(0, 1)).map((file) => new ParquetFile(file).schema());
  return schemas.reduce((left, right) => mergedType(left, right));
}

export const parquet: FileFormat = {
  open(files, options, given) {
    limitOptions(options, { datetimeRebaseMode: /^EXCEPTION$/i, int96RebaseMode: /^EXCEPTION$/i });
    const merges = flagOption(
      options,
      "mergeSchema",
      application().setting("spark.sql.parquet.mergeSchema") === "true",
    );
    const schema = given ?? schemaOfFiles(files, merges);
    const recipe = `parquet ${schema.json()}`;
    return {
      schema,
      splittable: true,
      read: (split) =>
        parsedOnce(split, recipe, () => {
          const file = new ParquetFile(split.file);
          return file.footer.row_groups
            .filter((group) => group.num_rows > 0 && middleOf(group) >= split.start && middleOf(group) < split.end)
            .map((group) => new Batch(Number(group.num_rows), (index) => file.column(group, schema.fields[index])));
        }),
    };
  },
  sink: parquetSink,
};
