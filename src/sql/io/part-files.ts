/** Writes the files of one partition as its rows come: a new one for each folder, and whenever one is full. */
import { platform } from "../../platform/platform.ts";
import { reportAllocation } from "../../scala/runtime/memory-pressure.ts";
import type { Batch } from "../columns/batch.ts";
import { viewOfRows } from "../columns/slice.ts";
import type { FileEncoder, FileSink } from "./common/format.ts";
import { writeChunks } from "./common/safe-write.ts";

interface OpenFile {
  readonly folder: string;
  /** How many files came before it in its folder. */
  readonly count: number;
  readonly path: string;
  readonly encoder: FileEncoder;
  rows: number;
}

function append({ path }: OpenFile, chunks: Iterable<Uint8Array>): void {
  for (const chunk of chunks) {
    platform().files.append(path, chunk);
    reportAllocation(chunk.length);
  }
}

export class PartFiles {
  private file: OpenFile | undefined;

  /** With a `limit` of 0 or less, a file takes any number of rows. */
  constructor(
    private readonly sink: FileSink,
    private readonly limit: number,
    private readonly pathOf: (folder: string, count: number) => string,
  ) {}

  /** Starts the folder's next file, which then exists even if it gets no rows. */
  start(folder: string): OpenFile {
    const count = this.file?.folder === folder ? this.file.count + 1 : 0;
    this.finish();
    this.file = { folder, count, path: this.pathOf(folder, count), encoder: this.sink.newFile(), rows: 0 };
    writeChunks(this.file.path, []);
    return this.file;
  }

  /** All the rows of a folder must come together. */
  add(folder: string, rows: Batch): void {
    const limit = this.limit > 0 ? this.limit : Number.POSITIVE_INFINITY;
    for (let start = 0, end = 0; start < rows.length; start = end) {
      const file = this.file?.folder === folder && this.file.rows < limit ? this.file : this.start(folder);
      end = Math.min(start + limit - file.rows, rows.length);
      append(file, file.encoder.add(viewOfRows(rows, start, end)));
      file.rows += end - start;
    }
  }

  finish(): void {
    if (this.file) append(this.file, this.file.encoder.finish());
    this.file = undefined;
  }
}
