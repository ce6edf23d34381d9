/** `df.write`: gathers a format, a mode and options into a save. Also `toJSON`. */

import { IllegalArgumentException } from "../../scala/runtime/exceptions.ts";
import { columnOf } from "../columns/build.ts";
import type { ColumnData } from "../columns/column.ts";
import { AnalysisException, SparkIllegalArgumentException } from "../errors/exceptions.ts";
import { alias, call } from "../expressions/expression.ts";
import { jsonOptions } from "../io/json/options.ts";
import { jsonWriter } from "../io/json/text.ts";
import { noteUnknownOptions } from "../io/option-names.ts";
import { type ModeName, save } from "../query/save.ts";
import { Dataset } from "./dataset.ts";
import { FormatChoice, stringEncoder } from "./reader.ts";

export class SaveMode {
  static readonly Append = new SaveMode("Append");
  static readonly Overwrite = new SaveMode("Overwrite");
  static readonly ErrorIfExists = new SaveMode("ErrorIfExists");
  static readonly Ignore = new SaveMode("Ignore");

  constructor(readonly label: ModeName) {}

  toString(): string {
    return this.label;
  }
}

const MODES = new Map<string, ModeName>([
  ["append", "Append"],
  ["overwrite", "Overwrite"],
  ["ignore", "Ignore"],
  ["error", "ErrorIfExists"],
  ["errorifexists", "ErrorIfExists"],
  ["default", "ErrorIfExists"],
]);

export class DataFrameWriter extends FormatChoice {
  saveMode: ModeName = "ErrorIfExists";
  partitionColumns: readonly string[] = [];

  constructor(readonly dataset: Dataset) {
    super();
  }

  mode(mode: string | SaveMode): this {
    const name = mode instanceof SaveMode ? mode.label : MODES.get(String(mode).toLowerCase());
    if (!name)
      throw new IllegalArgumentException(`There is no save mode ${mode}`).$withHint(
        `The modes are: ${[...MODES.keys()].join(", ")}.`,
      );
    this.saveMode = name;
    return this;
  }

  partitionBy(names: string[]): this {
    this.partitionColumns = names;
    return this;
  }

  save(given?: string): void {
    const { source: format, settings: options, saveMode: mode, partitionColumns: partitionBy } = this;
    if (given !== undefined && options.has("path"))
      throw new AnalysisException("The path is given twice: as an option and as an argument");
    const { server } = this.dataset;
    if (server) {
      server.write(this, { path: given });
      return;
    }
    const path = given ?? options.get("path");
    if (path == null) throw new SparkIllegalArgumentException("There is no path to save to");
    noteUnknownOptions(format, options);
    save(this.dataset.plan, { format, path, mode, options, partitionBy });
  }

  csv(path: string): void {
    this.format("csv").save(path);
  }

  json(path: string): void {
    this.format("json").save(path);
  }

  parquet(path: string): void {
    this.format("parquet").save(path);
  }

  text(path: string): void {
    this.format("text").save(path);
  }
}

export const datasetOutput = {
  write: (dataset: Dataset): DataFrameWriter => new DataFrameWriter(dataset),

  toJSON(dataset: Dataset): Dataset {
    const schema = dataset.schema();
    const write = jsonWriter(schema, jsonOptions());
    const encoder = stringEncoder();
    const field = encoder.schema().fields[0];
    const args = dataset.output;
    const compute = (columns: ColumnData[], length: number): ColumnData =>
      columnOf(
        field.dataType,
        Array.from({ length }, (_, row) => write(columns.map((column) => column.get(row)))),
      );
    const equivalent = call("to_json", call("struct", ...args));
    const value = alias({ kind: "computed", field, args, compute, equivalent }, field.name);
    return new Dataset({ kind: "project", child: dataset.plan, columns: [value] }, encoder);
  },
};
