/** The metadata of a model in spark.mllib's format, which some of spark.ml's models hold in a subfolder. */
import { join } from "node:path";
import { Damage, requireIntact } from "../util/column-formats.ts";
import { readLine, writeLine } from "../util/model-files.ts";

export function writeOlderNotes(folder: string, name: string, version: string, notes: object): void {
  const all = { class: `org.apache.spark.mllib.clustering.${name}`, version, ...notes };
  writeLine(join(folder, "metadata"), JSON.stringify(all));
}

export function readOlderNotes(folder: string): Record<string, unknown> {
  try {
    const notes: unknown = JSON.parse(readLine(join(folder, "metadata")));
    requireIntact(notes instanceof Object, "its inner metadata is not a JSON object");
    return notes as Record<string, unknown>;
  } catch (error) {
    throw error instanceof SyntaxError ? new Damage("its inner metadata is not a whole JSON object") : error;
  }
}
