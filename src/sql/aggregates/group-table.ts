/**
 * Numbers the different keys of batch after batch, in the order that they first appear. Each column is numbered by itself.
 * Then the number of the columns so far is paired with that of the next column, and the pairs are numbered in turn.
 */
import type { ColumnData } from "../columns/column.ts";
import type { DataType } from "../types/data-type.ts";
import { type Numbering, numberingFor } from "./numberings.ts";
import { PairNumbering } from "./pair-numbering.ts";

function everyOther(words: Int32Array, start: number): Int32Array {
  const half = new Int32Array(words.length / 2);
  for (let row = 0; row < half.length; row++) half[row] = words[2 * row + start];
  return half;
}

/** With no columns, all the rows are one group, even if there are none. */
export class GroupTable {
  private readonly columns: readonly Numbering[];
  private readonly pairs: readonly PairNumbering[];

  constructor(types: readonly DataType[]) {
    this.columns = types.map(numberingFor);
    this.pairs = types.slice(1).map(() => new PairNumbering());
  }

  get count(): number {
    return (this.pairs.at(-1) ?? this.columns[0])?.count ?? 1;
  }

  /** The group of each row. Unless it `admits` new keys, which it cannot do again later, their rows get `UNKNOWN`. */
  number(keys: readonly ColumnData[], length: number, admits = true): Int32Array {
    if (keys.length === 0) return new Int32Array(length);
    let groups = this.columns[0].number(keys[0], admits);
    for (const [i, pairs] of this.pairs.entries()) {
      const seconds = this.columns[i + 1].number(keys[i + 1], admits);
      groups = pairs.number({ firsts: groups, seconds, shift: 0 }, null, admits);
    }
    return groups;
  }

  keys(groups: Int32Array): ColumnData[] {
    const keys = new Array<ColumnData>(this.columns.length);
    let numbers = groups;
    for (let i = keys.length - 1; i > 0; i--) {
      const words = this.pairs[i - 1].words(numbers);
      keys[i] = this.columns[i].values(everyOther(words, 1));
      numbers = everyOther(words, 0);
    }
    if (keys.length > 0) keys[0] = this.columns[0].values(numbers);
    return keys;
  }

  bytes(): number {
    return [...this.columns, ...this.pairs].reduce((sum, part) => sum + part.bytes(), 0);
  }
}
