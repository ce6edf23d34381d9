/** `spark.read`: gathers a format, options and a schema into a plan. */
import { doubleToString } from "../../scala/runtime/number-text.ts";
import { toText } from "../../scala/runtime/text.ts";
import type { Tuple2 } from "../../scala/tuples.ts";
import { type Dataset, dataFrame } from "../api/dataset.ts";
import { application } from "../application.ts";
import { parseSchema } from "../types/parse-type.ts";
import type { StructType } from "../types/struct-type.ts";
import { csvOfLines } from "./csv/format.ts";

export class DataFrameReader {
  private source = application().setting("spark.sql.sources.default") as string;
  private readonly settings = new Map<string, string>();
  private givenSchema?: StructType;

  format(source: string): this {
    this.source = source;
    return this;
  }

  option(key: string, value: unknown): this {
    this.settings.set(key.toLowerCase(), toText(value));
    return this;
  }

  optionDouble(key: string, value: number): this {
    return this.option(key, doubleToString(value));
  }

  options(options: Iterable<Tuple2<string, string>>): this {
    for (const pair of options) this.option(pair._1, pair._2);
    return this;
  }

  schema(schema: StructType | string): this {
    this.givenSchema = typeof schema === "string" ? parseSchema(schema) : schema;
    return this;
  }

  load(given: string | string[] = []): Dataset {
    const options = new Map(this.settings);
    const paths = [options.get("path") ?? [], given].flat();
    options.delete("path");
    return dataFrame({ kind: "read", format: this.source, paths, options, schema: this.givenSchema });
  }

  csv(paths: string | string[]): Dataset {
    return this.format("csv").load(paths);
  }

  csvOfLines(lines: Dataset): Dataset {
    return csvOfLines(lines, this.settings, this.givenSchema);
  }

  json(paths: string | string[]): Dataset {
    return this.format("json").load(paths);
  }

  parquet(paths: string | string[]): Dataset {
    return this.format("parquet").load(paths);
  }

  text(paths: string | string[]): Dataset {
    return this.format("text").load(paths);
  }
}
