/** Functions that only plans call: the optimizer and analysis use them, and no user can name one. */

import { pivoting } from "../aggregates/pivot-first.ts";
import type { Family } from "./definition.ts";

export const internalFunctions: Family = { ...pivoting };
