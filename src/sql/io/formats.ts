/** The file formats, by name. */
import { notSupported } from "../../scala/lang/exceptions.ts";
import { SparkClassNotFoundException } from "../errors.ts";
import type { FileFormat } from "./format.ts";
import { libsvm } from "./libsvm.ts";

const FORMATS = new Map<string, FileFormat>([["libsvm", libsvm]]);

const SPARK_FORMATS = ["csv", "json", "text", "parquet", "orc", "avro", "jdbc", "image", "binaryfile", "kafka"];

export function formatNamed(name: string): FileFormat {
  const format = FORMATS.get(name.toLowerCase());
  if (format) return format;
  const hint = `The formats are: ${[...FORMATS.keys()].join(", ")}.`;
  if (SPARK_FORMATS.includes(name.toLowerCase())) throw notSupported(`The ${name} format`, hint);
  throw new SparkClassNotFoundException(`There is no data source named ${name}`).$withHint(hint);
}
