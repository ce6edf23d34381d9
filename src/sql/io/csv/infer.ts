/** Finds the names and types of a CSV file's columns. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { SparkException } from "../../errors/exceptions.ts";
import { XORShiftRandom } from "../../random/xorshift.ts";
import { type DataType, NullType, StringType } from "../../types/data-type.ts";
import { StructField, StructType } from "../../types/struct-type.ts";
import { noteLateText } from "./checks.ts";
import type { ParsedColumn, Storage } from "./column-writer.ts";
import { TypeGuesser } from "./fields.ts";
import { type FirstRecord, firstRecord, type Piece, PREVIEW_BYTES } from "./input.ts";
import type { CsvOptions } from "./options.ts";
import { type ParseRequest, parseCsv } from "./parse.ts";
import { requestFor, storageOf } from "./rows.ts";

const PREVIEW_ROWS = 500;
/** Spark samples with this seed, and does not sample at all above this ratio. */
const SAMPLING_SEED = 1;
const FULL_RATIO = 0.99;

/** A column with no name is named by its position, and a repeated name has its position appended. */
function columnNames({ fields }: FirstRecord, { header, dialect }: CsvOptions): string[] {
  const counts = new Map<string, number>();
  for (const name of fields) counts.set(name.toLowerCase(), (counts.get(name.toLowerCase()) ?? 0) + 1);
  return fields.map((name, index) => {
    if (!header || name === "" || name === dialect.nullValue) return `_c${index}`;
    return counts.get(name.toLowerCase()) === 1 ? name : `${name}${index}`;
  });
}

interface Confirmation {
  readonly settled: (DataType | undefined)[];
  /** By column, the first field that was no number. */
  readonly firstUnreadable: Map<number, { readonly piece: Piece; readonly row: number }>;
}

class Inference {
  private readonly guesser: TypeGuesser;

  constructor(
    private readonly partitions: readonly Piece[][],
    private readonly first: FirstRecord,
    private readonly options: CsvOptions,
  ) {
    this.guesser = new TypeGuesser(options);
  }

  /**
   * The first rows suggest the types, and the whole input is parsed as those. A number column in which every field was
   * readable is settled, and that parse is kept for the action to come, so a file is usually read once.
   */
  types(): DataType[] {
    const { options, first, guesser } = this;
    const pieces = this.partitions.flat();
    const texts = first.fields.map((): Storage => "text");
    const headersAgree = pieces.every((piece) => !piece.startsFile || firstRecord(piece, options)?.line === first.line);
    if (options.samplingRatio <= FULL_RATIO || (options.header && !headersAgree)) return this.examine(texts);

    const request = { ...this.request(pieces[0], texts), maxRows: PREVIEW_ROWS };
    const preview = parseCsv(pieces[0].bytes(PREVIEW_BYTES), request);
    const guesses = preview.columns.map(({ dictionary }) => guesser.typeOf(dictionary));
    const { settled, firstUnreadable } = this.confirm(guesses);
    const examined = settled.includes(undefined) ? this.examine(settled.map((type) => (type ? "skip" : "text"))) : [];
    const names = columnNames(first, options);
    for (const [i, { piece, row }] of [...firstUnreadable].sort(([a], [b]) => a - b))
      if (examined[i] === StringType) noteLateText(piece, row, i, names[i], options);
    return settled.map((type, i) => type ?? examined[i]);
  }

  /** Parses each piece in turn as the guessed types. A column that needs the closer look is left without one. */
  private confirm(guesses: readonly DataType[]): Confirmation {
    const { options, first, guesser } = this;
    const firstUnreadable: Confirmation["firstUnreadable"] = new Map();
    const doubted = new Set<number>();
    const byPartition = this.partitions.map((pieces) => {
      const types = guesses.map((guess) => (guess === StringType || storageOf(guess) !== "text" ? guess : NullType));
      for (const piece of pieces)
        for (const [i, { unreadable, dictionary }] of piece
          .parse(requestFor(piece, guesses, options))
          .columns.entries()) {
          if (guesses[i] === StringType || doubted.has(i)) continue;
          if (unreadable.length > 0) firstUnreadable.set(i, { piece, row: unreadable[0] });
          // A header that recurs among the rows takes no part in inference.
          if (unreadable.length > 0 || (options.header && dictionary.includes(first.fields[i]))) doubted.add(i);
          else types[i] = guesser.typeOf(dictionary, types[i]);
        }
      return types;
    });
    const settled = guesses.map((_, i) =>
      doubted.has(i) ? undefined : this.merged(byPartition.map((types) => types[i])),
    );
    return { settled, firstUnreadable };
  }

  private merged(types: readonly DataType[]): DataType {
    return types.reduce((left, right) => this.guesser.merge(left, right), NullType);
  }

  private request(piece: Piece, storages: readonly Storage[]): ParseRequest {
    const { header, dialect } = this.options;
    const skippedLine = header && !dialect.multiLine ? this.first.line : undefined;
    return { dialect, storages, skippedLine, skipsFirstRecord: header && dialect.multiLine && piece.startsFile };
  }

  /** The types of the text columns, from each of their distinct fields. */
  private examine(storages: readonly Storage[]): DataType[] {
    const { samplingRatio, header } = this.options;
    const byPartition = this.partitions.map((pieces, partition) => {
      const random = new XORShiftRandom(BigInt(SAMPLING_SEED + partition));
      const fieldsOf = (piece: Piece): string[][] => {
        const { length, columns } = parseCsv(piece.bytes(), this.request(piece, storages));
        if (samplingRatio > FULL_RATIO) return columns.map((column) => column.dictionary);
        // The header line is sampled before it is left out.
        if (header && piece.startsFile) random.nextDouble();
        const rows = Array.from({ length }, (_, row) => row).filter(() => random.nextDouble() < samplingRatio);
        return columns.map((column) => fieldsAt(column, rows));
      };
      return pieces.reduce(
        (types, piece) => fieldsOf(piece).map((fields, i) => this.guesser.typeOf(fields, types[i])),
        storages.map(() => NullType),
      );
    });
    return storages.map((_, i) => this.merged(byPartition.map((types) => types[i])));
  }
}

const fieldsAt = ({ values, dictionary, valid }: ParsedColumn, rows: readonly number[]): string[] =>
  rows.filter((row) => valid?.[row] !== 0).map((row) => dictionary[values[row] as number]);

export function headerOf(partitions: readonly Piece[][], options: CsvOptions): FirstRecord | undefined {
  for (const piece of partitions.flat()) {
    const first = firstRecord(piece, options);
    if (first) return first;
  }
}

export function inferSchema(partitions: readonly Piece[][], options: CsvOptions): StructType {
  const first = headerOf(partitions, options);
  if (!first) return new StructType();
  if (first.fields.length > options.maxColumns)
    throw new SparkException(
      `The first line has ${first.fields.length} fields, and maxColumns is ${options.maxColumns}`,
    );
  requireThat(options.samplingRatio > 0, `samplingRatio must be above 0, not ${options.samplingRatio}`);
  const types = options.inferSchema ? new Inference(partitions, first, options).types() : [];
  const typeAt = (i: number): DataType => (types[i] && types[i] !== NullType ? types[i] : StringType);
  return new StructType(columnNames(first, options).map((name, i) => new StructField(name, typeAt(i))));
}
