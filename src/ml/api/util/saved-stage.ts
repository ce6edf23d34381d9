/** Reads one stage from its folder, and names the cause when it cannot. */

import { join } from "../../../platform/paths.ts";
import { platform } from "../../../platform/platform.ts";
import { IOException } from "../../../scala/core/io-exceptions.ts";
import { isInstance } from "../../../scala/runtime/classes.ts";
import { notSupported, requireThat } from "../../../scala/runtime/exceptions.ts";
import { host } from "../../../scala/runtime/host.ts";
import { userClassNamed } from "../../../scala/runtime/user-classes.ts";
import { JsonObject, type JsonValue, parseJson } from "../../../sql/io/json/parser.ts";
import type { StructType } from "../../../sql/types/struct-type.ts";
import type { Params } from "../param/params.ts";
import { type Columns, CorruptModelError, type RowOf, requireIntact } from "./column-formats.ts";
import { readLine, readRows, readSchema } from "./model-files.ts";
import { codecOf } from "./param-json.ts";
import { loadData } from "./persistent-params.ts";

/** The value of a param of `owner`, boxed, from its JSON. */
export function decodeParam(owner: Params, name: string, json: JsonValue): unknown {
  requireIntact(owner.hasParam(name), `its metadata sets ${name}, which is no param of ${owner.uid}`);
  try {
    return codecOf(owner, owner.getParam(name))?.decode(json);
  } catch (error) {
    throw error instanceof CorruptModelError
      ? new CorruptModelError(`in its metadata, the param ${name} is ${error.message}`)
      : error;
  }
}

/** What a class's `$load` is given. */
export class SavedStage {
  readonly uid: string;
  readonly className: string;
  /** The whole of the metadata. */
  readonly notes: JsonObject;
  private readonly taken = new Set<string>();

  constructor(
    readonly folder: string,
    metadata = readLine(join(folder, "metadata")),
  ) {
    const notes = parseJson(metadata);
    requireIntact(notes instanceof JsonObject, "its metadata is not a whole JSON object");
    this.notes = notes;
    this.className = this.text("class");
    this.uid = this.text("uid");
    requireIntact(notes.get("paramMap") instanceof JsonObject, "its metadata has no paramMap");
  }

  /** A field of the metadata that is a string. */
  text(name: string): string {
    const value = this.notes.get(name);
    requireIntact(typeof value === "string", `its metadata has no ${name}`);
    return value;
  }

  /** A field of the metadata that is a number. */
  number(name: string): number {
    const value = Number((this.notes.get(name) as { text?: string } | undefined)?.text);
    requireIntact(!Number.isNaN(value), `its metadata has no ${name}`);
    return value;
  }

  /** An entry of `paramMap`, or else of `defaultParamMap`. It need not be a param of the class. */
  param(name: string): JsonValue | undefined {
    this.taken.add(name);
    return this.section("paramMap").get(name) ?? this.section("defaultParamMap").get(name);
  }

  /** Whether a Spark older than this one saved it. */
  isBefore(major: number, minor = 0): boolean {
    const [ownMajor, ownMinor] = this.text("sparkVersion")
      .split(".")
      .map((part) => Number.parseInt(part, 10));
    return ownMajor < major || (ownMajor === major && ownMinor < minor);
  }

  /** Mends a param that an older Spark saved under another name or with a wrong value, wherever it stands. */
  mendParam(name: string, mended: { name?: string; value?: JsonValue }): void {
    for (const { keys, values } of [this.section("paramMap"), this.section("defaultParamMap")]) {
      const at = keys.indexOf(name);
      if (at >= 0) [keys[at], values[at]] = [mended.name ?? name, mended.value ?? values[at]];
    }
  }

  has(subfolder: string): boolean {
    return platform().files.exists(join(this.folder, subfolder));
  }

  schema(subfolder = "data"): StructType {
    return readSchema(join(this.folder, subfolder));
  }

  row<C extends Columns>(columns: C): RowOf<C> {
    const rows = this.rows(columns);
    requireIntact(rows.length === 1, `its data has ${rows.length} rows in place of one`);
    return rows[0];
  }

  rows<C extends Columns>(columns: C, subfolder = "data"): RowOf<C>[] {
    return readRows(join(this.folder, subfolder), columns);
  }

  /** Loads a stage that this one holds. */
  stage<T extends Params>(subfolder: string): T {
    requireIntact(this.has(subfolder), `it has no ${subfolder} folder`);
    return loadStage(join(this.folder, subfolder)) as T;
  }

  /** Gives a stage the saved defaults and values. The loader does so after `$load`, which may need them sooner. */
  withParams<T extends Params>(stage: T): T {
    for (const [section, assign] of [
      ["defaultParamMap", stage.setDefault],
      ["paramMap", stage.set],
    ] as const) {
      const { keys, values } = this.section(section);
      for (const [i, name] of keys.entries()) {
        if (this.taken.has(name) && !stage.hasParam(name)) continue;
        const value = decodeParam(stage, name, values[i]);
        if (value !== undefined) assign.call(stage, stage.getParam(name), value);
      }
    }
    return stage;
  }

  private section(name: string): JsonObject {
    const section = this.notes.get(name);
    return section instanceof JsonObject ? section : new JsonObject();
  }
}

/** Runs a load, and turns any `CorruptModelError` into an exception. */
export function loadingFrom<T>(folder: string, load: () => T): T {
  try {
    return load();
  } catch (error) {
    if (!(error instanceof CorruptModelError)) throw error;
    throw new IOException(`Cannot load ${folder}: ${error.message}.`).$withHint(
      "It is damaged or was not saved to the end. Save it again, or copy the whole folder again.",
    );
  }
}

/** Only a class that can be saved is ever made, whatever the metadata names. */
export function classToLoad({ className: name }: SavedStage, expectedClass = name): typeof Params {
  requireThat(
    name === expectedClass,
    `What was saved is a ${name}, not a ${expectedClass}. Load it with its own class.`,
  );
  const found = (userClassNamed(name) ?? host.libraryClass(name)) as typeof Params | undefined;
  if (found?.prototype && isInstance(found.prototype, "org.apache.spark.ml.util.MLWritable")) return found;
  throw notSupported(`Loading a ${name}`, "If the class is your own, define it first, with DefaultParamsWritable.");
}

export function loadStage(folder: string, expectedClass?: string): Params {
  return loadingFrom(folder, () => {
    const saved = new SavedStage(folder);
    return saved.withParams(loadData(classToLoad(saved, expectedClass), saved));
  });
}
