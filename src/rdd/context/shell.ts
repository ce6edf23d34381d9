/** The `spark` and `sc` that every session starts with. They follow a restart, so they never go stale. */
import { SparkSession } from "../../sql/api/session.ts";
import { application } from "../../sql/application/application.ts";
import { contextOf, type SparkContext } from "./spark-context.ts";

export const Shell = {
  spark: (): SparkSession => SparkSession.active(),
  sc: (): SparkContext => contextOf(application()),
};
