/** The one memory budget of the session, from which everything that holds rows reserves. */
import { MB, machineMb } from "./memory-limit.ts";
import { isMemoryTight } from "./memory-pressure.ts";

/** What the program itself takes: Node, the compiler and the young generation of the heap. */
const PROGRAM_MB = 256;
/** The rest is for rows in flight and for garbage that is not collected yet. */
const SHARE_FOR_HELD_ROWS = 0.25;
const LEAST_MB = 16;
const LEAST_PIECE_BYTES = 1 << 16;
const [FEWEST_BATCH_ROWS, MOST_BATCH_ROWS] = [1 << 13, 1 << 16];
const BUDGET_BYTES_A_ROW = 1 << 12;

let fixedBytes: number | undefined;
let reserved = 0;
const spillable = new Set<Reservation>();

export const budgetBytes = (): number =>
  fixedBytes ?? Math.max((machineMb() - PROGRAM_MB) * SHARE_FOR_HELD_ROWS, LEAST_MB) * MB;

/** How much of a file is read or written at a time. */
export const pieceBytes = (): number => Math.floor(Math.max(budgetBytes() / 16, LEAST_PIECE_BYTES));

/** How many rows go in a batch whose size in bytes is not known yet. In a small memory, wide rows must still fit. */
export const batchRows = (): number =>
  Math.min(Math.max(Math.floor(budgetBytes() / BUDGET_BYTES_A_ROW), FEWEST_BATCH_ROWS), MOST_BATCH_ROWS);

export const reservedBytes = (): number => reserved;

/** For tests: with 0, everything spills. With no size, the budget follows the machine again. */
export function setBudgetBytes(bytes?: number): void {
  fixedBytes = bytes;
}

/** Empties the caches and then the largest holders of more than `least`, for as long as `needsMore`. */
export function spillHolders(needsMore: () => boolean, least = 0): void {
  for (const holder of [...spillable].sort((a, b) => Number(b.isCache) - Number(a.isCache) || b.bytes - a.bytes))
    if (holder.bytes > (holder.isCache ? 0 : least) && needsMore()) holder.spill?.();
}

/** One holder's share of the budget. Get one from `MemoryScope.reserve`, which gives it back when the query ends. */
export class Reservation {
  private held = 0;

  /**
   * `spill` moves what is held to disk and shrinks the reservation. Another holder that is short of memory calls it, so
   * it must be safe wherever its owner pulls a batch from its input, yields one, or grows another reservation. A cache
   * drops what it holds instead, so it is asked first, and takes room from no one.
   */
  constructor(
    readonly spill?: () => void,
    readonly isCache = false,
  ) {}

  get bytes(): number {
    return this.held;
  }

  /** Makes room by spilling larger holders. If that is not enough, it changes nothing, and the caller should spill. */
  tryGrow(bytes: number): boolean {
    // Measures miss what rows keep alive beside themselves, such as the text that a substring was cut from.
    const isTight = bytes > 0 && isMemoryTight(bytes);
    const lacksRoom = (): boolean => isTight || reserved + bytes > budgetBytes();
    if (bytes > 0 && lacksRoom()) {
      if (this.isCache) return false;
      const wasSpillable = spillable.delete(this);
      try {
        spillHolders(lacksRoom, this.spill ? this.held : 0);
      } finally {
        if (wasSpillable) spillable.add(this);
      }
      if (lacksRoom()) return false;
    }
    this.resize(this.held + bytes);
    return true;
  }

  tryResize(bytes: number): boolean {
    return this.tryGrow(bytes - this.held);
  }

  /** Never refused: for shrinking, and for what has to be held whatever the budget says. */
  resize(bytes: number): void {
    reserved += bytes - this.held;
    this.held = bytes;
    if (this.spill && bytes > 0) spillable.add(this);
    else spillable.delete(this);
  }

  release(): void {
    this.resize(0);
  }
}
