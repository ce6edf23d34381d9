/** Writes one stage into its folder. */

import { join } from "../../../platform/paths.ts";
import { platform } from "../../../platform/platform.ts";
import { classNameOf, isInstance } from "../../../scala/runtime/classes.ts";
import { UnsupportedOperationException } from "../../../scala/runtime/exceptions.ts";
import { SPARK_VERSION } from "../../../sql/application/application.ts";
import type { Param } from "../param/param.ts";
import type { Params } from "../param/params.ts";
import type { Columns, RowOf } from "./column-formats.ts";
import { writeLine, writeRows } from "./model-files.ts";
import { codecOf, type Json, jsonOf } from "./param-json.ts";
import { saveData } from "./persistent-params.ts";
import type { MLWritable } from "./read-write.ts";

function encoded(stage: Params, params: Param[], value: (param: Param) => unknown): Record<string, Json> {
  return Object.fromEntries(
    params.flatMap((param) => {
      const codec = codecOf(stage, param);
      return codec ? [[param.name, codec.encode(value(param))]] : [];
    }),
  );
}

/** What a stage's `$save` is given. */
export class StageWriter {
  /** The params that were set. `$save` may add to them. */
  readonly paramMap: Record<string, Json>;
  /** Further fields of the metadata, for `$save` to fill. */
  readonly notes: Record<string, Json> = {};

  constructor(
    protected readonly owner: Params,
    readonly folder: string,
    /** As given to the writer, with keys in lower case. */
    readonly options: ReadonlyMap<string, string> = new Map(),
  ) {
    const set = owner.params.filter((param) => owner.isSet(param));
    this.paramMap = encoded(owner, set, (param) => owner.getOrDefault(param));
  }

  row<C extends Columns>(columns: C, row: RowOf<C>): void {
    this.rows(columns, [row]);
  }

  rows<C extends Columns>(columns: C, rows: readonly RowOf<C>[], subfolder = "data"): void {
    writeRows(this.place(subfolder), columns, rows);
  }

  /** Saves a stage that this one holds. */
  stage(subfolder: string, stage: Params): void {
    if (!isInstance(stage, "org.apache.spark.ml.util.MLWritable"))
      throw new UnsupportedOperationException(
        `${this.owner.uid} cannot be saved, because it holds ${stage.uid}, a ${classNameOf(stage)}, which is not writable.`,
      ).$withHint("Mix DefaultParamsWritable into that class.");
    this.writeInner(this.place(subfolder), stage);
  }

  place(subfolder: string): string {
    return join(this.folder, subfolder);
  }

  protected writeInner(folder: string, stage: Params): void {
    (stage as Params & MLWritable).write().saveImpl(folder);
  }

  /** The line of JSON that describes the stage. */
  metadata(): string {
    const { owner } = this;
    const defaulted = owner.params.filter((param) => owner.hasDefault(param));
    return jsonOf({
      class: classNameOf(owner),
      timestamp: platform().clock.now(),
      sparkVersion: SPARK_VERSION,
      uid: owner.uid,
      paramMap: this.paramMap,
      defaultParamMap: encoded(owner, defaulted, (param) => owner.$defaultOf(param.name)),
      ...this.notes,
    });
  }

  write(): void {
    saveData(this.owner, this);
    writeLine(this.place("metadata"), this.metadata());
  }
}
