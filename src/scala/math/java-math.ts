/** `java.lang.Math`. */
import * as functions from "./functions.ts";

export const MathCompanion = { ...functions, PI: functions.Pi };
