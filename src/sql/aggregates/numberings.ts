/** Numbers the different values of a column, batch after batch, in the order that they first appear. */

import { rowRange } from "../columns/batch.ts";
import { cellsOf, columnOf } from "../columns/build.ts";
import { cellKey } from "../columns/cell-key.ts";
import {
  type Cell,
  type ColumnData,
  DecimalColumn,
  LongColumn,
  NumberColumn,
  ObjectColumn,
  StringColumn,
  type Validity,
} from "../columns/column.ts";
import { doublesToLongs, exactDoubles, halvesOf } from "../columns/longs.ts";
import { type DataType, DecimalType } from "../types/data-type.ts";
import { PairNumbering, sideBySide, UNKNOWN } from "./pair-numbering.ts";
import { roughBytes } from "./states.ts";

/** Null is a value, and so is NaN; -0.0 is 0.0. */
export interface Numbering {
  readonly count: number;
  /** The number of each row's value. Unless it `admits` new values, those get `UNKNOWN`. */
  number(column: ColumnData, admits: boolean): Int32Array;
  values(numbers: Int32Array): ColumnData;
  bytes(): number;
}

function validityOf(numbers: Int32Array, nullNumber: number): Validity {
  if (nullNumber === UNKNOWN) return null;
  const valid = new Uint8Array(numbers.length);
  for (let i = 0; i < valid.length; i++) valid[i] = numbers[i] === nullNumber ? 0 : 1;
  return valid;
}

/** For values of 64 bits or fewer, which it takes as two words. */
abstract class WordNumbering implements Numbering {
  private readonly pairs = new PairNumbering();

  get count(): number {
    return this.pairs.count;
  }

  protected abstract toWords(column: ColumnData): Int32Array;
  protected abstract fromWords(words: Int32Array, valid: Validity): ColumnData;

  number(column: ColumnData, admits: boolean): Int32Array {
    return this.pairs.number(sideBySide(this.toWords(column)), column.valid, admits);
  }

  values(numbers: Int32Array): ColumnData {
    return this.fromWords(this.pairs.words(numbers), validityOf(numbers, this.pairs.nullNumber));
  }

  bytes(): number {
    return this.pairs.bytes();
  }
}

class IntNumbering extends WordNumbering {
  protected toWords({ values }: NumberColumn): Int32Array {
    const words = new Int32Array(2 * values.length);
    for (let row = 0; row < values.length; row++) words[2 * row] = values[row];
    return words;
  }

  protected fromWords(words: Int32Array, valid: Validity): ColumnData {
    const values = new Float64Array(words.length / 2);
    for (let row = 0; row < values.length; row++) values[row] = words[2 * row];
    return new NumberColumn(values, valid);
  }
}

class DoubleNumbering extends WordNumbering {
  protected toWords({ values }: NumberColumn): Int32Array {
    const normal = new Float64Array(values.length);
    for (let row = 0; row < values.length; row++)
      normal[row] = Number.isNaN(values[row]) ? Number.NaN : values[row] + 0;
    return new Int32Array(normal.buffer);
  }

  protected fromWords(words: Int32Array, valid: Validity): ColumnData {
    return new NumberColumn(new Float64Array(words.buffer), valid);
  }
}

class LongNumbering extends WordNumbering {
  protected toWords(column: LongColumn): Int32Array {
    return halvesOf(column.values);
  }

  protected fromWords(words: Int32Array, valid: Validity): ColumnData {
    return new LongColumn(new BigInt64Array(words.buffer), valid);
  }
}

/** For decimals that fit in a long, though a batch may hold them as doubles or as bigints. */
class DecimalNumbering extends WordNumbering {
  protected toWords(column: ColumnData): Int32Array {
    if (column instanceof DecimalColumn) return halvesOf(doublesToLongs(column.values));
    return halvesOf(BigInt64Array.from(cellsOf(column), (cell) => (cell ?? 0n) as bigint));
  }

  protected fromWords(words: Int32Array, valid: Validity): ColumnData {
    const longs = new LongColumn(new BigInt64Array(words.buffer), valid);
    const doubles = exactDoubles(longs.values);
    return doubles ? new DecimalColumn(doubles, valid) : new ObjectColumn(cellsOf(longs));
  }
}

const MAP_ENTRY_BYTES = 48;

class CellNumbering implements Numbering {
  private readonly known = new Map<Cell, number>();
  protected readonly cells: Cell[] = [];
  private held = 0;

  constructor(private readonly type: DataType) {}

  get count(): number {
    return this.cells.length;
  }

  number(column: ColumnData, admits: boolean): Int32Array {
    const numbers = new Int32Array(column.length);
    for (let row = 0; row < numbers.length; row++) numbers[row] = this.numberOf(column.get(row), admits);
    return numbers;
  }

  values(numbers: Int32Array): ColumnData {
    return columnOf(
      this.type,
      Array.from(numbers, (number) => this.cells[number]),
    );
  }

  bytes(): number {
    return this.held;
  }

  protected numberOf(cell: Cell, admits: boolean): number {
    const key = cellKey(cell);
    const number = this.known.get(key);
    if (number !== undefined || !admits) return number ?? UNKNOWN;
    this.known.set(key, this.cells.length);
    this.held += MAP_ENTRY_BYTES + roughBytes(cell) + (key === cell ? 0 : roughBytes(key));
    return this.cells.push(cell) - 1;
  }
}

/** Looks each entry of a dictionary up once, for as long as the batches share it. */
class TextNumbering extends CellNumbering {
  private dictionary: readonly string[] = [];
  /** For each code, and then for null, its number plus two; zero until it is met. */
  private byCode = new Int32Array(1);

  override number(column: StringColumn, admits: boolean): Int32Array {
    const { codes, dictionary, valid } = column;
    if (dictionary !== this.dictionary || dictionary.length >= this.byCode.length) {
      if (dictionary.length > 8 * codes.length) return super.number(column, admits);
      this.dictionary = dictionary;
      this.byCode = new Int32Array(dictionary.length + 1);
    }
    const { byCode } = this;
    const nullCode = dictionary.length;
    const numbers = new Int32Array(codes.length);
    for (let row = 0; row < numbers.length; row++) {
      const code = valid === null || valid[row] !== 0 ? codes[row] : nullCode;
      if (byCode[code] === 0) byCode[code] = this.numberOf(code === nullCode ? null : dictionary[code], admits) + 2;
      numbers[row] = byCode[code] - 2;
    }
    return numbers;
  }

  /** The dictionary holds no more than these rows need, unless the whole is small beside them. */
  override values(numbers: Int32Array): ColumnData {
    const { cells } = this;
    const valid = validityOf(numbers, this.numberOf(null, false));
    if (cells.length <= numbers.length)
      return new StringColumn(
        numbers,
        cells.map((cell) => (cell ?? "") as string),
        valid,
      );
    const dictionary = new Array<string>(numbers.length);
    for (let row = 0; row < numbers.length; row++) dictionary[row] = (cells[numbers[row]] ?? "") as string;
    return new StringColumn(rowRange(0, numbers.length), dictionary, valid);
  }
}

const LONG_DIGITS = 18;

export function numberingFor(type: DataType): Numbering {
  if (type instanceof DecimalType && type.precision <= LONG_DIGITS) return new DecimalNumbering();
  const empty = columnOf(type, []);
  if (empty instanceof StringColumn) return new TextNumbering(type);
  if (empty instanceof LongColumn) return new LongNumbering();
  if (!(empty instanceof NumberColumn)) return new CellNumbering(type);
  return type.kind === "double" || type.kind === "float" ? new DoubleNumbering() : new IntNumbering();
}
