/** Owns the reservations and spill files of a query or of a cached table, so that they end together. */

import { Reservation } from "../../../scala/runtime/memory-budget.ts";
import { withCleanup } from "../../../scala/runtime/rollback.ts";
import { SpillFile } from "./spill-file.ts";

export class MemoryScope {
  private readonly reservations: Reservation[] = [];
  private readonly files: SpillFile[] = [];

  /** See `Reservation` for when `spill` is called. */
  reserve(spill?: () => void, isCache = false): Reservation {
    const reservation = new Reservation(spill, isCache);
    this.reservations.push(reservation);
    return reservation;
  }

  /** It costs nothing until it is written. */
  newFile(): SpillFile {
    const file = new SpillFile();
    this.files.push(file);
    return file;
  }

  close(): void {
    for (const reservation of this.reservations) reservation.release();
    for (const file of this.files) file.remove();
  }
}

/** Closes the scope when the work ends, fails or is interrupted. */
export function withMemoryScope<T>(work: (scope: MemoryScope) => T): T {
  const scope = new MemoryScope();
  return withCleanup(
    () => work(scope),
    () => scope.close(),
  );
}
