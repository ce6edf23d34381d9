/** Work that an interrupt must not cut in half. */

export type CriticalSection = <T>(work: () => T) => T;

export interface CriticalSections {
  /** An interrupt waits until the work is done. */
  readonly whileLoading: CriticalSection;
  /** An interrupt waits a while, but a compilation that never ends can still be stopped. */
  readonly whileCompiling: CriticalSection;
}

export const NEVER_INTERRUPTED: CriticalSections = { whileLoading: (work) => work(), whileCompiling: (work) => work() };
