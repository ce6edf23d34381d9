/** `sqlContext`, apart from the other names of the shell so that SQL loads only when it is used. */
import { SQLContext } from "../../sql/api/sql.ts";

export const oldShell = { sqlContext: (): SQLContext => new SQLContext() };
