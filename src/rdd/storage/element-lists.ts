/** Numbered lists of an RDD's elements, which move to a spill file when the budget is short and keep their order. */

import { pieceBytes, type Reservation } from "../../scala/runtime/memory-budget.ts";
import { reportAllocation } from "../../scala/runtime/memory-pressure.ts";
import { requireMemory } from "../../scala/runtime/require-memory.ts";
import { withRollback } from "../../scala/runtime/rollback.ts";
import { MemoryScope } from "../../sql/execution/memory/scope.ts";
import type { Extent, SpillFile } from "../../sql/execution/memory/spill-file.ts";
import { ElementCodec } from "./element-codec.ts";
import { SizeSampler } from "./element-size.ts";

/** A merge holds one block of each of its runs. */
const BLOCK_BYTES = 1 << 18;

/** The budget knows a holder's content, which must not lead back to the handle that its RDD holds. */
class Content {
  readonly scope = new MemoryScope();
  readonly reservation: Reservation = this.scope.reserve(() => this.spill());
  readonly file: SpillFile = this.scope.newFile();
  readonly codec = new ElementCodec();
  readonly held: unknown[][] = [];
  readonly blocks: Extent[][] = [];
  count = 0;
  bytes = 0;

  spill(): void {
    const step = Math.ceil((this.count * Math.min(BLOCK_BYTES, pieceBytes())) / Math.max(this.bytes, 1));
    for (const [list, elements] of this.held.entries()) {
      if (!elements) continue;
      const blocks: Extent[] = [];
      for (let start = 0; start < elements.length; start += step)
        blocks.push(this.file.append(this.codec.encode(elements.slice(start, start + step))));
      this.blocks[list] = (this.blocks[list] ?? []).concat(blocks);
      delete this.held[list];
    }
    this.reservation.release();
  }
}

/** An RDD has no end but being forgotten. */
let forgotten: FinalizationRegistry<MemoryScope> | undefined;

export class ElementLists<T> {
  private readonly content = new Content();
  private readonly sizes = new SizeSampler();

  /** If `fill` fails or is interrupted, nothing is left behind. */
  constructor(fill: (lists: ElementLists<T>) => void) {
    forgotten ??= new FinalizationRegistry((scope) => scope.close());
    forgotten.register(this, this.content.scope, this);
    withRollback(
      () => fill(this),
      () => this.release(),
    );
  }

  /** One list, whose number is 0. */
  static of<T>(elements: Iterable<T>): ElementLists<T> {
    return new ElementLists((lists) => {
      for (const element of elements) lists.add(0, element);
    });
  }

  /** What all the elements would take in memory. */
  get bytes(): number {
    return this.content.bytes;
  }

  get memoryBytes(): number {
    return this.content.reservation.bytes;
  }

  get diskBytes(): number {
    return this.content.file.writtenBytes;
  }

  add(list: number, element: T): void {
    const { content } = this;
    content.held[list] ??= [];
    content.held[list].push(element);
    content.count++;
    const bytes = this.sizes.add(element);
    if (bytes === 0) return;
    content.bytes += bytes;
    if (content.reservation.tryGrow(bytes)) return;
    content.spill();
    requireMemory("the elements of an RDD that cannot be written to disk");
  }

  spill(): void {
    this.content.spill();
  }

  read(list: number): Iterable<T> {
    const held = (this.content.held[list] ?? []) as T[];
    const blocks = this.content.blocks[list];
    return blocks ? this.readSpilled(blocks, held) : held;
  }

  release(): void {
    this.content.scope.close();
    forgotten?.unregister(this);
  }

  private *readSpilled(blocks: readonly Extent[], rest: readonly T[]): Iterable<T> {
    const { codec, file } = this.content;
    for (const block of blocks) {
      reportAllocation(BLOCK_BYTES);
      yield* codec.decode(file.read(block)) as T[];
    }
    yield* rest;
  }
}
