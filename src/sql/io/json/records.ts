/** Turns JSON records into rows of a schema, treating malformed ones as the mode says. */
import { reportProgress } from "../../../scala/runtime/progress.ts";
import type { Cell } from "../../columns/column.ts";
import { AnalysisException } from "../../errors/exceptions.ts";
import { StringType } from "../../types/data-type.ts";
import type { StructType } from "../../types/struct-type.ts";
import { JsonConverter } from "./cells.ts";
import { malformedRecord } from "./exceptions.ts";
import type { JsonOptions } from "./options.ts";
import { JsonFault, parseJson } from "./parser.ts";

export class RecordReader {
  private count = 0;
  private readonly converter: JsonConverter;
  private readonly corruptIndex: number;

  constructor(
    private readonly schema: StructType,
    private readonly options: JsonOptions,
  ) {
    this.converter = new JsonConverter(schema, options);
    this.corruptIndex = schema.fieldNames().indexOf(options.corruptColumn);
    if (this.corruptIndex >= 0 && schema.fields[this.corruptIndex].dataType !== StringType)
      throw new AnalysisException(`The column ${options.corruptColumn} receives corrupt records, and must be a string`);
  }

  /** A blank record has no row, an object one, and an array one for each object. */
  rowsOf(text: string, onNulls?: (text: string) => void): Cell[][] {
    const { converter, options, corruptIndex } = this;
    if ((++this.count & 0xff) === 0) reportProgress("Reading JSON", this.count);
    const parsed = parseJson(text, options);
    if (parsed === undefined) return [];
    converter.lostField = false;
    const rows =
      parsed instanceof JsonFault ? [null] : (Array.isArray(parsed) ? parsed : [parsed]).map(converter.convert);
    const areObjects = rows.every(Array.isArray);
    if (areObjects && !converter.lostField) return rows as Cell[][];
    if (options.mode === "DROPMALFORMED") return [];
    if (options.mode === "FAILFAST")
      throw malformedRecord(text, parsed instanceof JsonFault ? parsed : `expected ${this.schema.simpleString()}`);
    onNulls?.(text);
    const kept = areObjects ? (rows as Cell[][]) : [this.schema.fields.map((): Cell => null)];
    if (corruptIndex >= 0) for (const row of kept) row[corruptIndex] = text;
    return kept;
  }
}
