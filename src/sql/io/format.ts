/** What a file format provides. */
import type { Batch } from "../columns/batch.ts";
import type { StructType } from "../types/struct-type.ts";
import type { DataFile } from "./files.ts";
import type { Split } from "./splits.ts";

/** The keys are in lower case. */
export type Options = ReadonlyMap<string, string>;

export interface FileSource {
  readonly schema: StructType;
  /** Whether a file may be cut between partitions. */
  readonly splittable: boolean;
  read(split: Split): Iterable<Batch>;
}

export interface FileFormat {
  /** Checks the options, and infers the schema unless the user gave one. */
  open(files: readonly DataFile[], options: Options, schema?: StructType): FileSource;
}
