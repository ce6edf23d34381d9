/** Work that an interrupt must not cut in half. The evaluator's thread fills this in. */

export type Shelter = <T>(work: () => T) => T;

export const interrupts: {
  /** An interrupt waits until the work is done. */
  whileLoading: Shelter;
  /** An interrupt waits a while, but a compilation that never ends can still be stopped. */
  whileCompiling: Shelter;
} = { whileLoading: (work) => work(), whileCompiling: (work) => work() };
