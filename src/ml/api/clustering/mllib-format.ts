/** The metadata of a model in spark.mllib's format, which some of spark.ml's models hold in a subfolder. */
import { join } from "../../../platform/paths.ts";
import { CorruptModelError, requireIntact } from "../util/column-formats.ts";
import { readLine, writeLine } from "../util/model-files.ts";

export function writeMllibMetadata(folder: string, name: string, version: string, notes: object): void {
  const all = { class: `org.apache.spark.mllib.clustering.${name}`, version, ...notes };
  writeLine(join(folder, "metadata"), JSON.stringify(all));
}

export function readMllibMetadata(folder: string): Record<string, unknown> {
  try {
    const notes: unknown = JSON.parse(readLine(join(folder, "metadata")));
    requireIntact(notes instanceof Object, "its inner metadata is not a JSON object");
    return notes as Record<string, unknown>;
  } catch (error) {
    throw error instanceof SyntaxError ? new CorruptModelError("its inner metadata is not a whole JSON object") : error;
  }
}
