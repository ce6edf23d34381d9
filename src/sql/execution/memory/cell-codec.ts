/** Writes cells of any type to a block, as a tag for each and a list for each kind of value. */

import type { Cell, MapCell } from "../../columns/column.ts";
import type { VectorCell } from "../../columns/vector-column.ts";
import type { BlockReader, BlockWriter } from "./block.ts";
import { pin, pinnedCell } from "./pinned-cells.ts";

const [NULL, FALSE, TRUE, NUMBER, SMALL_INTEGER, LARGE_INTEGER, TEXT, BYTES, LIST, MAP, DENSE, SPARSE, PINNED] = [
  0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12,
];

export function writeCells(block: BlockWriter, cells: readonly Cell[]): void {
  const tags: number[] = [];
  const numbers: number[] = [];
  const texts: string[] = [];
  const addNumbers = (values: ArrayLike<number>): void => {
    numbers.push(values.length);
    for (let i = 0; i < values.length; i++) numbers.push(values[i]);
  };
  const add = (cell: Cell): void => {
    if (cell === null) tags.push(NULL);
    else if (typeof cell === "boolean") tags.push(cell ? TRUE : FALSE);
    else if (typeof cell === "number") {
      tags.push(NUMBER);
      numbers.push(cell);
    } else if (typeof cell === "string") {
      tags.push(TEXT);
      texts.push(cell);
    } else if (typeof cell === "bigint") {
      const isSmall = Number.isSafeInteger(Number(cell));
      tags.push(isSmall ? SMALL_INTEGER : LARGE_INTEGER);
      if (isSmall) numbers.push(Number(cell));
      else texts.push(String(cell));
    } else if (Array.isArray(cell)) {
      tags.push(LIST);
      numbers.push(cell.length);
      for (const item of cell) add(item);
    } else if (cell instanceof Int8Array) {
      tags.push(BYTES);
      addNumbers(cell);
    } else if ("size" in cell) {
      const { size, indices, values } = cell as VectorCell;
      tags.push(indices ? SPARSE : DENSE);
      numbers.push(size);
      if (indices) addNumbers(indices);
      addNumbers(values);
    } else if ("keys" in cell) {
      tags.push(MAP);
      add((cell as MapCell).keys);
      add((cell as MapCell).values);
    } else {
      tags.push(PINNED);
      numbers.push(pin(cell));
    }
  };
  add(cells);
  block.array(new Uint8Array(tags));
  block.array(new Float64Array(numbers));
  block.texts(texts);
}

/** Passes over the cells, and makes them when asked. */
export function readCells(block: BlockReader): () => Cell[] {
  const tags = block.array(Uint8Array);
  const numbers = block.array(Float64Array);
  const readTexts = block.texts();
  return () => {
    const texts = readTexts();
    let [tag, number, text] = [0, 0, 0];
    const nextNumbers = (): Float64Array => {
      const length = numbers[number++];
      number += length;
      return numbers.slice(number - length, number);
    };
    const next = (): Cell => {
      const kind = tags[tag++];
      switch (kind) {
        case NULL:
          return null;
        case FALSE:
        case TRUE:
          return kind === TRUE;
        case NUMBER:
          return numbers[number++];
        case SMALL_INTEGER:
          return BigInt(numbers[number++]);
        case LARGE_INTEGER:
          return BigInt(texts[text++]);
        case TEXT:
          return texts[text++];
        case BYTES:
          return new Int8Array(nextNumbers());
        case LIST: {
          const items: Cell[] = [];
          for (let left = numbers[number++]; left > 0; left--) items.push(next());
          return items;
        }
        case PINNED:
          return pinnedCell(numbers[number++]);
        case MAP:
          return { keys: next() as Cell[], values: next() as Cell[] };
        default: {
          const size = numbers[number++];
          return { size, indices: kind === SPARSE ? new Int32Array(nextNumbers()) : null, values: nextNumbers() };
        }
      }
    };
    return next() as Cell[];
  };
}
