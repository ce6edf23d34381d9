/** What a file format provides. */
import { application } from "../../application/application.ts";
import type { Batch } from "../../columns/batch.ts";
import { AnalysisException } from "../../errors/exceptions.ts";
import type { StructField, StructType } from "../../types/struct-type.ts";
import type { DataFile } from "./files.ts";
import type { SourceFilter } from "./source-filter.ts";
import type { Split } from "./splits.ts";

/** The keys are in lower case. */
export type Options = ReadonlyMap<string, string>;

/** What a scan wants of a source, which may use it only to skip work. */
export interface ReadRequest {
  /** The places in the source's schema of the columns that may be read. Batches keep the whole schema's places. */
  readonly columns: readonly number[];
  /** Rows that fail any of these may be left out. The scan's consumer still tests each row. */
  readonly filters: readonly SourceFilter[];
}

export interface FileSource {
  readonly schema: StructType;
  /** Whether a file may be cut between partitions. */
  readonly splittable: boolean;
  read(split: Split, request: ReadRequest): Iterable<Batch>;
}

/** Makes the bytes of one file. Each call gives those that are ready. */
export interface FileEncoder {
  add(rows: Batch): Iterable<Uint8Array>;
  finish(): Iterable<Uint8Array>;
}

export interface FileSink {
  /** Such as `.csv.gz`. */
  readonly extension: string;
  newFile(): FileEncoder;
}

export interface FileFormat {
  /** Checks the options, and infers the schema unless the user gave one. */
  open(files: readonly DataFile[], options: Options, schema?: StructType): FileSource;
  /** Checks the options, and that the format can hold these columns. */
  sink(schema: StructType, options: Options): FileSink;
}

export function requireDistinctNames(fields: readonly StructField[]): void {
  const seen = new Set<string>();
  for (const { name } of fields) {
    const key = application().setting("spark.sql.caseSensitive") === "true" ? name : name.toLowerCase();
    if (seen.has(key)) throw new AnalysisException(`A file cannot have two columns named ${name}`);
    seen.add(key);
  }
}

/** The rows that the texts of a Dataset's partitions stand for. */
export interface ParsedTexts {
  readonly schema: StructType;
  partitions(): (() => Iterable<Batch>)[];
}
