/** Stands in for `finally`, which an interrupt skips, where later statements would otherwise meet half-done work. */

const undos: (() => void)[] = [];

/** Runs `undo` if `work` throws, or before the next submission if it is interrupted. */
export function withRollback<T>(work: () => T, undo: () => void): T {
  const depth = undos.push(undo) - 1;
  try {
    return work();
  } catch (error) {
    // A time limit within `work` skips `finally` too, and leaves its undos above this one.
    rollBackInterrupted(depth);
    throw error;
  } finally {
    undos.length = depth;
  }
}

/** As `try` and `finally`. */
export function withCleanup<T>(work: () => T, restore: () => void): T {
  const result = withRollback(work, restore);
  restore();
  return result;
}

export function rollBackInterrupted(depth = 0): void {
  for (; undos.length > depth; undos.pop()) undos[undos.length - 1]();
}
