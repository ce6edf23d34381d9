/** The keys under which Spark keeps its own facts in a Parquet file's footer. */
export const SCHEMA_KEY = "org.apache.spark.sql.parquet.row.metadata";
export const VERSION_KEY = "org.apache.spark.version";
/** Either one says that Spark 3 wrote in the calendar of Spark 2. */
export const OLD_CALENDAR_KEYS = ["org.apache.spark.legacyDateTime", "org.apache.spark.legacyINT96"];
