/** `write` and `read`: where a stage goes and where it comes from. */

import { join, resolve } from "../../../platform/paths.ts";
import { platform } from "../../../platform/platform.ts";
import { InvalidInputException } from "../../../rdd/context/sources.ts";
import { IOException } from "../../../scala/core/io-exceptions.ts";
import { locate, withoutFileScheme } from "../../../scala/io/locate.ts";
import { SparkException } from "../../../sql/errors/exceptions.ts";
import { refuseDrive } from "../../../sql/io/common/files.ts";
import { restoreInterrupted, targetPath, writeFolder } from "../../../sql/io/common/safe-write.ts";
import type { Params } from "../param/params.ts";
import { remoteStorage } from "./remote-storage.ts";
import { loadStage } from "./saved-stage.ts";
import { StageWriter } from "./stage-writer.ts";

export abstract class MLWriter {
  readonly $options = new Map<string, string>();
  private $overwrites = false;

  abstract saveImpl(path: string): void;

  save(path: string): void {
    const remote = remoteStorage();
    if (remote) remote.save(this, path, this.$overwrites);
    else this.$saveHere(path);
  }

  private $saveHere(path: string): void {
    const target = targetPath(path);
    if (platform().files.isTaken(target) && !this.$overwrites)
      throw new IOException(`Something is already saved at ${path}`).$withHint(
        "To replace it, use write.overwrite().save(path).",
      );
    writeFolder(target, (staged) => this.saveImpl(staged));
  }

  overwrite(): this {
    this.$overwrites = true;
    return this;
  }

  option(key: string, value: string): this {
    this.$options.set(key.toLowerCase(), value);
    return this;
  }

  session(_sparkSession: unknown): this {
    return this;
  }
}

export class GeneralMLWriter extends MLWriter {
  private source = "internal";

  constructor(private readonly stage: Params) {
    super();
  }

  format(source: string): this {
    this.source = source;
    return this;
  }

  /** The stage, if it can be saved in the chosen format. */
  $checked(): Params {
    if (this.source.toLowerCase() !== "internal")
      throw new SparkException(`Saving as ${this.source} is not supported`).$withHint('The one format is "internal".');
    return this.stage;
  }

  saveImpl(path: string): void {
    const [stage, remote] = [this.$checked(), remoteStorage()];
    if (remote) remote.write(stage, path, this.$options);
    else new StageWriter(stage, path, this.$options).write();
  }
}

export const noMetadata = (path: string, hint: string): Error =>
  new InvalidInputException(`No file or folder is at ${path}`).$withHint(hint);

/** The absolute path of a saved model, which is looked for as a data file is. */
export function savedFolder(path: string): string {
  restoreInterrupted(resolve(withoutFileScheme(path)));
  const found = path === "" ? undefined : locate(path);
  if (found !== undefined && platform().files.exists(join(found, "metadata"))) return resolve(found);
  if (found === undefined) refuseDrive(path);
  throw noMetadata(
    join(found ?? path, "metadata"),
    found === undefined ? "Name the folder that save made." : "That is no saved model, or it was not saved to the end.",
  );
}

export abstract class MLReader {
  abstract load(path: string): unknown;

  session(_sparkSession: unknown): this {
    return this;
  }
}

export class DefaultParamsReader extends MLReader {
  constructor(private readonly expectedClass?: string) {
    super();
  }

  load(path: string): Params {
    return remoteStorage()?.load(path, this.expectedClass) ?? loadStage(savedFolder(path), this.expectedClass);
  }
}

// The traits below are for users' classes. The library's stages have these members from `PersistentParams`.

export abstract class MLWritable {
  abstract write(): MLWriter;

  save(path: string): void {
    this.write().save(path);
  }
}

export abstract class DefaultParamsWritable extends MLWritable {
  write(this: Params & MLWritable): MLWriter {
    return new GeneralMLWriter(this);
  }
}

export abstract class MLReadable {
  abstract read(): MLReader;

  load(path: string): unknown {
    return this.read().load(path);
  }
}

export abstract class DefaultParamsReadable extends MLReadable {
  read(): MLReader {
    return new DefaultParamsReader();
  }
}
