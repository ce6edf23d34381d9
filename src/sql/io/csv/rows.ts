/** Turns a piece of CSV into a batch of a schema, treating malformed records as the mode says. */

import { decode } from "../../../platform/bytes.ts";
import { IllegalArgumentException, NumberFormatException } from "../../../scala/runtime/exceptions.ts";
import { host } from "../../../scala/runtime/host.ts";
import { Batch, rowRange } from "../../columns/batch.ts";
import { columnOf } from "../../columns/build.ts";
import { type ColumnData, LongColumn, NumberColumn, StringColumn } from "../../columns/column.ts";
import { mapCells } from "../../columns/map.ts";
import { AnalysisException, SparkException, SparkRuntimeException } from "../../errors/exceptions.ts";
import { type DataType, isNumeric, StringType, type TypeKind } from "../../types/data-type.ts";
import type { StructField, StructType } from "../../types/struct-type.ts";
import { noteMalformed } from "./checks.ts";
import type { ParsedColumn, Storage } from "./column-writer.ts";
import { type FieldReader, fieldReader } from "./fields.ts";
import { firstRecord, type Piece } from "./input.ts";
import type { CsvOptions } from "./options.ts";
import type { Parsed, ParseRequest } from "./parse.ts";

const STORAGES: Partial<Record<TypeKind, Storage>> = { integer: "int", long: "long", double: "double" };

export const storageOf = (type: DataType): Storage => STORAGES[type.kind] ?? "text";

export function requestFor(piece: Piece, types: readonly DataType[], options: CsvOptions): ParseRequest {
  const { dialect, header, mode } = options;
  const skipsFirstRecord = header && piece.startsFile;
  return { dialect, storages: types.map(storageOf), skipsFirstRecord, keepsPositions: mode === "FAILFAST" };
}

export class RowReader {
  /** The schema without the column of corrupt records, which is not in the file. */
  private readonly fields: StructField[];
  private readonly readers: FieldReader[];
  private readonly corruptIndex: number;
  private readonly converted = new WeakMap<ParsedColumn, ColumnData>();
  private hasNotedDrops = false;

  constructor(
    schema: StructType,
    private readonly options: CsvOptions,
  ) {
    this.corruptIndex = schema.fields.findIndex(({ name }) => name === options.corruptColumn);
    if (this.corruptIndex >= 0 && schema.fields[this.corruptIndex].dataType !== StringType)
      throw new AnalysisException(`The column of corrupt records, ${options.corruptColumn}, must be a string`);
    this.fields = schema.fields.filter((_, i) => i !== this.corruptIndex);
    this.readers = this.fields.map(({ dataType }) => fieldReader(dataType, options));
  }

  read(piece: Piece): Batch {
    const { options, corruptIndex } = this;
    if (options.header && !options.enforceSchema && piece.startsFile) this.checkHeader(piece);
    const types = this.fields.map((field) => field.dataType);
    const request = requestFor(piece, types, options);
    const parsed = piece.parse(corruptIndex < 0 ? request : { ...request, keepsPositions: true });
    // A schema with the column of corrupt records shows that the user expects some.
    const warns = options.mode === "PERMISSIVE" && corruptIndex < 0;
    if (warns && parsed.ragged.length > 0) noteMalformed(piece, parsed.ragged[0], options, this.fields.length);
    const batch = new Batch(parsed.length, (index) => {
      if (index === corruptIndex) return this.corruptRecords(piece, parsed);
      const position = corruptIndex >= 0 && index > corruptIndex ? index - 1 : index;
      if (options.mode === "FAILFAST") this.failIfMalformed(piece, parsed, position);
      if (warns) this.warnIfUnreadable(piece, parsed, position);
      return this.column(parsed, position);
    });
    return options.mode === "DROPMALFORMED" ? this.withoutMalformed(batch, parsed) : batch;
  }

  private checkHeader(piece: Piece): void {
    const found = firstRecord(piece, this.options)?.fields;
    const names = this.fields.map((field) => field.name);
    if (!found || JSON.stringify(found).toLowerCase() === JSON.stringify(names).toLowerCase()) return;
    throw new IllegalArgumentException(
      `The header of ${piece.name} is ${found.join(", ")}; the schema has ${names.join(", ")}`,
    );
  }

  private column({ columns }: Parsed, index: number): ColumnData {
    const { values, valid, dictionary } = columns[index];
    if (values instanceof Float64Array) return new NumberColumn(values, valid);
    if (values instanceof BigInt64Array) return new LongColumn(values, valid);
    const texts = new StringColumn(values, dictionary, valid);
    const { dataType } = this.fields[index];
    if (dataType === StringType) return texts;
    const read = this.readers[index];
    const column =
      this.converted.get(columns[index]) ?? mapCells(texts, dataType, (text) => read(text as string) ?? null);
    this.converted.set(columns[index], column);
    return column;
  }

  /** Marks the rows that are ragged or have an unreadable field in one of these columns. */
  private malformed(parsed: Parsed, indices: Iterable<number> = this.fields.keys()): Uint8Array {
    const marks = new Uint8Array(parsed.length);
    for (const row of parsed.ragged) marks[row] = 1;
    for (const index of indices) {
      const { unreadable, valid: written } = parsed.columns[index];
      for (const row of unreadable) marks[row] = 1;
      const { valid } = this.column(parsed, index);
      if (valid === null || valid === written) continue;
      for (let row = 0; row < marks.length; row++) if (valid[row] === 0 && written?.[row] !== 0) marks[row] = 1;
    }
    return marks;
  }

  private corruptRecords(piece: Piece, parsed: Parsed): ColumnData {
    const bytes = piece.bytes();
    return columnOf(
      StringType,
      Array.from(this.malformed(parsed), (mark, row) => (mark ? recordText(bytes, parsed, row) : null)),
    );
  }

  private warnIfUnreadable(piece: Piece, parsed: Parsed, index: number): void {
    const { unreadable, valid: written } = parsed.columns[index];
    const { valid } = this.column(parsed, index);
    const row =
      valid === null || valid === written
        ? unreadable[0]
        : valid.findIndex((is, at) => is === 0 && written?.[at] !== 0);
    if (row >= 0) noteMalformed(piece, row, this.options, this.fields[index]);
  }

  private failIfMalformed(piece: Piece, parsed: Parsed, index: number): void {
    const row = this.malformed(parsed, [index]).indexOf(1);
    if (row < 0) return;
    const { name, dataType } = this.fields[index];
    const isRagged = parsed.ragged.includes(row);
    const fault = isRagged
      ? `does not have ${this.fields.length} fields`
      : `has no ${dataType.simpleString()} for ${name}`;
    // Spark wraps the cause several times over, and this is the innermost.
    const Cause = isRagged ? SparkRuntimeException : isNumeric(dataType) ? NumberFormatException : SparkException;
    throw new Cause(`A record of ${piece.name} ${fault}: ${recordText(piece.bytes(), parsed, row)}`).$withHint(
      "The mode is FAILFAST. PERMISSIVE reads such fields as null, and DROPMALFORMED leaves such records out.",
    );
  }

  private withoutMalformed(batch: Batch, parsed: Parsed): Batch {
    const marks = this.malformed(parsed);
    if (!marks.includes(1)) return batch;
    if (!this.hasNotedDrops)
      host.note("DROPMALFORMED judged records by all their columns; Spark judges only those that a query uses");
    this.hasNotedDrops = true;
    return batch.keep(rowRange(0, batch.length).filter((row) => marks[row] === 0));
  }
}

const recordText = (bytes: Uint8Array, { positions }: Parsed, row: number): string =>
  decode(bytes, "utf8", positions?.[2 * row], positions?.[2 * row + 1]);
