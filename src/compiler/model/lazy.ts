/** A part of a definition that is worked out on first use, so that definitions can refer to each other in any order. */
import { CompileError } from "./diagnostics.ts";

export type Lazy<T> = () => T;

/** The computations under way. An interrupt skips `finally`, so each statement starts by clearing them. */
const running = new Set<() => unknown>();

export function forgetUnfinished(): void {
  running.clear();
}

export function lazy<T>(compute: () => T, onCycle: () => T = compute): Lazy<T> {
  let outcome: { value: T } | CompileError | undefined;
  return () => {
    if (!outcome) {
      if (running.has(compute)) return onCycle();
      running.add(compute);
      try {
        outcome = { value: compute() };
      } catch (error) {
        if (!(error instanceof CompileError)) throw error;
        outcome = error;
      } finally {
        running.delete(compute);
      }
    }
    if (outcome instanceof CompileError) throw outcome;
    return outcome.value;
  };
}
