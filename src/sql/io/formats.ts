/** The file formats, by name. */
import { notSupported } from "../../scala/runtime/exceptions.ts";
import { host } from "../../scala/runtime/host.ts";
import { SparkClassNotFoundException } from "../errors/exceptions.ts";
import type { FileFormat } from "./common/format.ts";
import { csv } from "./csv/format.ts";
import { json } from "./json/format.ts";
import { libsvm } from "./libsvm.ts";
import { text } from "./text.ts";

const FORMATS = new Map<string, () => FileFormat>([
  ["csv", () => csv],
  ["json", () => json],
  ["libsvm", () => libsvm],
  // The bundler sets up a required module, and so the Parquet libraries, only when this runs.
  ["parquet", () => (require("./parquet/format.ts") as typeof import("./parquet/format.ts")).parquet],
  ["text", () => text],
]);

const SPARK_FORMATS = ["orc", "avro", "jdbc", "image", "binaryfile", "kafka", "noop", "hive"];

export function formatNamed(name: string): FileFormat {
  if (name === "com.databricks.spark.csv") {
    host.note(`the format ${name} is today's "csv"`);
    return csv;
  }
  const format = FORMATS.get(name.toLowerCase());
  if (format) return format();
  const hint = `The formats are: ${[...FORMATS.keys()].join(", ")}.`;
  if (SPARK_FORMATS.includes(name.toLowerCase())) throw notSupported(`The ${name} format`, hint);
  throw new SparkClassNotFoundException(`There is no data source named ${name}`).$withHint(hint);
}
