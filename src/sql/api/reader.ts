/** `spark.read`: gathers a format, options and a schema into a plan. */

import type { Tuple2 } from "../../scala/core/tuples.ts";
import { doubleToString } from "../../scala/runtime/number-text.ts";
import { RuntimeType } from "../../scala/runtime/runtime-type.ts";
import { toText } from "../../scala/runtime/text.ts";
import { application } from "../application/application.ts";
import { cellsOf } from "../columns/build.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { csvOfLines } from "../io/csv/format.ts";
import { jsonOfRecords } from "../io/json/format.ts";
import { noteUnknownOptions } from "../io/option-names.ts";
import { parseSchema } from "../types/parse-type.ts";
import type { StructType } from "../types/struct-type.ts";
import { readPartitions } from "./column-access.ts";
import { Dataset, dataFrame } from "./dataset.ts";
import { Encoder } from "./encoder.ts";
import { activeServer } from "./server.ts";

export const stringEncoder = (): Encoder => Encoder.of(new RuntimeType("java.lang.String"));

/** What a reader and a writer share: a format and its options. */
export class FormatChoice {
  source = application().setting("spark.sql.sources.default") as string;
  readonly settings = new Map<string, string>();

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
}

export class DataFrameReader extends FormatChoice {
  givenSchema?: StructType;

  schema(schema: StructType | string): this {
    this.givenSchema = typeof schema === "string" ? parseSchema(schema) : schema;
    return this;
  }

  load(given: string | string[] = []): Dataset {
    const options = new Map(this.settings);
    const paths = [options.get("path") ?? [], given].flat();
    options.delete("path");
    const plan = { kind: "read", format: this.source, paths, options, schema: this.givenSchema } as const;
    const server = activeServer();
    if (server) return dataFrame(server.read(plan));
    noteUnknownOptions(this.source, options);
    return dataFrame(plan);
  }

  csv(paths: string | string[]): Dataset {
    return this.format("csv").load(paths);
  }

  csvOfLines(lines: Dataset): Dataset {
    noteUnknownOptions("csv", this.settings);
    return this.parsed(lines, "csv", csvOfLines);
  }

  json(paths: string | string[]): Dataset {
    return this.format("json").load(paths);
  }

  jsonOfRecords(records: Dataset): Dataset {
    noteUnknownOptions("json", this.settings);
    return this.parsed(records, "json", jsonOfRecords);
  }

  textFile(paths: string | string[]): Dataset {
    if (this.givenSchema) throw new AnalysisException("textFile takes no schema").$withHint("Use text instead.");
    return new Dataset(this.text(paths).select("value").plan, stringEncoder());
  }

  parquet(paths: string | string[]): Dataset {
    return this.format("parquet").load(paths);
  }

  text(paths: string | string[]): Dataset {
    return this.format("text").load(paths);
  }

  private parsed(texts: Dataset, format: "csv" | "json", parse: typeof csvOfLines): Dataset {
    if (texts.server) return dataFrame(texts.server.derive(texts.plan, { kind: "parse", format, reader: this }));
    const cells = readPartitions(texts, [texts.columns()[0]]).map(({ columns }) => cellsOf(columns[0]));
    return dataFrame({ kind: "partitioned", ...parse(cells, this.settings, this.givenSchema) });
  }
}
