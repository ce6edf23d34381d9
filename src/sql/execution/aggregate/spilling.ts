/**
 * Groups within the memory budget. Once memory is refused, the groups that are held go on taking their rows, and the rows of
 * other keys are set aside in parts by hash, to be aggregated a part at a time. So each group adds its rows in the same order
 * as without spilling, and only the order of the groups changes. If the states that are held then go on growing, as lists
 * do, they too are set aside.
 */

import { budgetBytes, type Reservation } from "../../../scala/runtime/memory-budget.ts";
import { UNKNOWN } from "../../aggregates/pair-numbering.ts";
import { Batch } from "../../columns/batch.ts";
import { takeInts } from "../../columns/column.ts";
import { bucketRows, hashRows } from "../../columns/row-hash.ts";
import { BatchStore } from "../memory/batch-store.ts";
import type { MemoryScope } from "../memory/scope.ts";
import { Groups } from "./groups.ts";
import type { Recipe } from "./steps.ts";

const PART_BITS = 4;
const PARTS = 1 << PART_BITS;
/** Less than this is held whatever the budget says, so that each pass makes headway. */
const LEAST_BYTES = 1 << 20;
/** A JavaScript Map fails at 2^24 entries. */
const MOST_GROUPS = 1 << 23;
/** After this many passes over a part, its keys are too few or too alike to be split. */
const MOST_PASSES = 6;

/** What is set aside for some of the keys: batches of operands and of partial states, in the order that they came. */
class Part {
  private readonly operands: BatchStore;
  private readonly states: BatchStore;
  private readonly arrivals: [isStates: boolean, index: number][] = [];

  constructor({ keyTypes, operands, steps }: Recipe, memory: MemoryScope) {
    const stateWidth = steps.reduce((width, step) => width + step.aggregation.state.length, keyTypes.length);
    this.operands = new BatchStore(memory, operands.length);
    this.states = new BatchStore(memory, stateWidth);
  }

  add(batch: Batch, isStates: boolean): void {
    if (batch.length === 0) return;
    const store = isStates ? this.states : this.operands;
    this.arrivals.push([isStates, store.batchCount]);
    store.add(batch);
    store.spill();
  }

  moveTo(groups: SpillingGroups): void {
    for (const [isStates, index] of this.arrivals)
      groups.add((isStates ? this.states : this.operands).batch(index), isStates);
    this.operands.release();
    this.states.release();
  }
}

function rowsWhere(groups: Int32Array, isKnown: boolean): Int32Array {
  const rows = new Int32Array(groups.length);
  let count = 0;
  for (let row = 0; row < groups.length; row++) if ((groups[row] !== UNKNOWN) === isKnown) rows[count++] = row;
  return rows.subarray(0, count);
}

export class SpillingGroups {
  private groups: Groups;
  private readonly reservation: Reservation;
  /** Set once no more groups are admitted. */
  private parts?: readonly Part[];
  /** The size at which the groups that are held are set aside too. */
  private mostBytes = Infinity;

  constructor(
    private readonly recipe: Recipe,
    private readonly memory: MemoryScope,
    private readonly pass = 0,
  ) {
    this.groups = new Groups(recipe);
    this.reservation = memory.reserve();
  }

  /** Takes a batch of operands, or one that `Groups.save` gave. */
  add(given: Batch, isStates = false): void {
    let [batch, numbers] = [given, this.groups.number(given, !this.parts)];
    if (this.parts) {
      this.setAside(given.keep(rowsWhere(numbers, false)), isStates);
      const known = rowsWhere(numbers, true);
      [batch, numbers] = [given.keep(known), takeInts(numbers, known)];
    }
    if (isStates) this.groups.restore(batch, numbers);
    else this.groups.add(batch, numbers);
    this.reserve();
  }

  /** Sets of whole groups, each of which must be used before the next is asked for. */
  *finish(): Iterable<Groups> {
    yield this.groups;
    this.forget();
    for (const part of this.parts ?? []) {
      const next = new SpillingGroups(this.recipe, this.memory, this.pass + 1);
      part.moveTo(next);
      yield* next.finish();
    }
  }

  private reserve(): void {
    const { groups, reservation } = this;
    const bytes = groups.bytes();
    if (groups.count < MOST_GROUPS && reservation.tryResize(bytes)) return;
    reservation.resize(bytes);
    if (bytes < Math.min(LEAST_BYTES, budgetBytes()) || groups.count < 2 || this.pass >= MOST_PASSES) return;
    if (!this.parts) {
      this.parts = Array.from({ length: PARTS }, () => new Part(this.recipe, this.memory));
      this.mostBytes = 1.5 * bytes;
    } else if (bytes > this.mostBytes) {
      for (const batch of groups.save()) this.setAside(batch, true);
      this.forget();
    }
  }

  private forget(): void {
    this.groups = new Groups(this.recipe);
    this.reservation.release();
  }

  private setAside(batch: Batch, isStates: boolean): void {
    const { keyTypes } = this.recipe;
    const hashes = hashRows(
      keyTypes.map((_, i) => batch.column(i)),
      keyTypes,
      batch.length,
      this.pass,
    );
    for (let row = 0; row < hashes.length; row++) hashes[row] >>>= 32 - PART_BITS;
    const { rows, starts } = bucketRows(hashes, PARTS);
    // Each column is computed once, and not once for each part.
    const whole = new Batch(batch.length, (index) => batch.column(index));
    for (const [i, part] of (this.parts ?? []).entries())
      part.add(whole.take(rows.subarray(starts[i], starts[i + 1])), isStates);
  }
}
