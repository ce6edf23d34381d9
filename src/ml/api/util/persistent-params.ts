/** The base of everything in the library that has params and can be saved. */
import { classNameOf } from "../../../scala/runtime/classes.ts";
import { construct } from "../../../scala/runtime/user-classes.ts";
import { Params } from "../param/params.ts";
import type { MLReader, MLWriter } from "./read-write.ts";
import type { SavedStage } from "./saved-stage.ts";
import type { StageWriter } from "./stage-writer.ts";

/** The bundler sets up a required module only when this runs. */
const persistence = (): typeof import("./read-write.ts") => require("./read-write.ts");

export abstract class PersistentParams extends Params {
  // biome-ignore-start lint/complexity/noThisInStatic: `this` is the subclass, whose statics are its Scala companion.
  static read(): MLReader {
    return new (persistence().DefaultParamsReader)(classNameOf(this.prototype));
  }

  static load(path: string): unknown {
    return this.read().load(path);
  }

  /** Rebuilds a saved stage, which then gets its params. */
  static $load(saved: SavedStage): Params {
    return construct(this, saved.uid) as Params;
  }
  // biome-ignore-end lint/complexity/noThisInStatic: see above

  /** Stores what the params do not say. */
  $save(_saving: StageWriter): void {}

  write(): MLWriter {
    return new (persistence().GeneralMLWriter)(this);
  }

  save(path: string): void {
    this.write().save(path);
  }
}

// A user's class may extend `Params` alone and mix in `DefaultParamsWritable`. Its params are then all that it saves.

export function saveData(stage: Params, saving: StageWriter): void {
  if (stage instanceof PersistentParams) stage.$save(saving);
}

export const loadData = (Stage: typeof Params, saved: SavedStage): Params =>
  Stage.prototype instanceof PersistentParams
    ? (Stage as typeof PersistentParams).$load(saved)
    : (construct(Stage, saved.uid) as Params);
