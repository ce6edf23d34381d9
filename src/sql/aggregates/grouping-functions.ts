/** The functions that tell which grouping set a row belongs to. `GroupedScope` computes them. */
import type { Family } from "../functions/definition.ts";
import { aggregateFunction } from "./definition.ts";
import { ONE_COLUMN } from "./totals.ts";

export const groupingFunctions: Family = {
  grouping: aggregateFunction({ doc: "1 if a rollup or a cube has summed over this column, else 0.", api: ONE_COLUMN }),
  grouping_id: aggregateFunction({
    doc: "The `grouping` of each grouping column, as the bits of one number.",
    api: ["cols: Column*", "colName: Name, colNames: Name*"],
  }),
};
