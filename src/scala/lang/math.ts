/** `java.lang.Math`. */
import * as functions from "../math/functions.ts";

export const MathCompanion = { ...functions, PI: functions.Pi };
