/** Typing unfinished code up to a cursor: the typer stops at a name that stands for it, and says what is visible there. */

import type { Qualifier } from "./references.ts";
import type { Context } from "./scope.ts";

export const CURSOR = "cursor$here";

/** No CompileError, so nothing in the typer catches it. */
export class CursorReached {
  constructor(
    readonly space: "terms" | "types" | "both",
    /** Absent in an import or a package, where no conversion applies. */
    readonly context?: Context,
    readonly qualifier?: Qualifier,
  ) {}
}
