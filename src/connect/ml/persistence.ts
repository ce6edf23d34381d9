/**
 * Saves and loads where the server runs. It writes and reads the fitted models itself. Every other stage is a line of
 * metadata and the stages that it holds, which the library's own code describes.
 */

import type { Params } from "../../ml/api/param/params.ts";
import { loadData, saveData } from "../../ml/api/util/persistent-params.ts";
import { GeneralMLWriter, type MLWritable, type MLWriter, noMetadata } from "../../ml/api/util/read-write.ts";
import { classToLoad, loadingFrom, SavedStage } from "../../ml/api/util/saved-stage.ts";
import { StageWriter } from "../../ml/api/util/stage-writer.ts";
import { isAbsolute } from "../../platform/paths.ts";
import { IOException } from "../../scala/core/io-exceptions.ts";
import { withoutFileScheme } from "../../scala/io/locate.ts";
import { IllegalArgumentException } from "../../scala/runtime/exceptions.ts";
import { Throwable } from "../../scala/runtime/throwable.ts";
import { isUserClass } from "../../scala/runtime/user-classes.ts";
import { type Dataset, dataFrame } from "../../sql/api/dataset.ts";
import { notRemotely } from "../../sql/api/server.ts";
import { requireReplaceable } from "../../sql/io/common/safe-write.ts";
import type { Row } from "../../sql/values/row.ts";
import { type ConnectMl, hasLearnt } from "./connect-ml.ts";
import { Handle } from "./handle.ts";
import { remoteModel, settled } from "./proxies.ts";

type Options = ReadonlyMap<string, string>;

const isServersToStore = (stage: Params): boolean =>
  hasLearnt(stage) && !stage.$isComposite() && !isUserClass(stage.constructor);

const textAt = ({ server }: ConnectMl, path: string): Dataset =>
  dataFrame(server.served(path, () => ({ read: { dataSource: { format: "text", paths: [path] } } })));

class RemoteSaving extends StageWriter {
  override place(subfolder: string): string {
    return `${this.folder}/${subfolder}`;
  }

  override rows(): void {
    throw notRemotely(`Saving ${this.owner.uid} on its own`, "Save the model that it came from.");
  }
}

/** Goes through a save and writes nothing, to fail before the old folder is deleted. */
class Rehearsal extends RemoteSaving {
  constructor(
    private readonly learning: ConnectMl,
    stage: Params,
    options?: Options,
  ) {
    super(stage, "", options);
  }

  override write(): void {
    if (!isServersToStore(this.owner)) saveData(this.owner, this);
    else new Handle(this.learning.store, () => this.learning.reference(this.owner).objRef).attribute("toString");
  }

  override writeInner(_folder: string, stage: Params): void {
    if ((stage as Params & MLWritable).write() instanceof GeneralMLWriter) new Rehearsal(this.learning, stage).write();
  }
}

export function saveTo(learning: ConnectMl, writer: MLWriter, path: string, overwrites: boolean): void {
  if (path === "") throw new IllegalArgumentException("The path to write to is empty");
  const { paths } = learning.server;
  const folder = paths.toWrite(path);
  if (writer instanceof GeneralMLWriter) new Rehearsal(learning, writer.$checked(), writer.$options).write();
  const here = withoutFileScheme(folder);
  if (overwrites && isAbsolute(here) && paths.sharesFiles()) requireReplaceable(here);
  const clearing = Handle.helper(learning.store).after("handleOverwrite", [
    ["String", folder],
    ["Boolean", overwrites],
  ]);
  try {
    clearing.value();
  } catch (error) {
    // The server does not say why that failed. A read does, unless the reason is that the path exists.
    textAt(learning, folder);
    if (overwrites) throw error;
    throw new IOException(`Something is already saved at ${path}`).$withHint(
      "To replace it, use write.overwrite().save(path).",
    );
  }
  writer.saveImpl(folder);
}

export function writeStage(learning: ConnectMl, stage: Params, folder: string, options: Options): void {
  if (isServersToStore(stage)) {
    learning.store.command({
      write: { ...learning.reference(stage), path: folder, options: Object.fromEntries(options) },
    });
    return;
  }
  const saving = new RemoteSaving(stage, folder, options);
  saveData(stage, saving);
  const oneRow = { range: { start: "0", end: "1", step: "1", numPartitions: 1 } };
  const input = { project: { input: oneRow, expressions: [{ literal: { string: saving.metadata() } }] } };
  learning.server.client.command({ writeOperation: { input, source: "text", path: saving.place("metadata") } });
}

class RemoteSaved extends SavedStage {
  constructor(
    private readonly learning: ConnectMl,
    folder: string,
  ) {
    super(folder, metadataIn(learning, folder));
  }

  override stage<T extends Params>(subfolder: string): T {
    return loadStage(this.learning, `${this.folder}/${subfolder}`) as T;
  }
}

function metadataIn(learning: ConnectMl, folder: string): string {
  try {
    const [line] = textAt(learning, `${folder}/metadata`).take(1) as Row[];
    return (line?.get(0) as string | undefined) ?? "";
  } catch (error) {
    if (!(error instanceof Throwable && error.getMessage()?.includes("PATH_NOT_FOUND"))) throw error;
    throw noMetadata(`${folder}/metadata`, "Name the folder that save made, as the server sees it.");
  }
}

function loadStage(learning: ConnectMl, folder: string, expectedClass?: string): Params {
  return loadingFrom(folder, () => {
    const saved = new RemoteSaved(learning, folder);
    const Stage = classToLoad(saved, expectedClass);
    if (!isServersToStore(Stage.prototype)) return saved.withParams(loadData(Stage, saved));
    const { store } = learning;
    const operator = { name: saved.className, type: "OPERATOR_TYPE_MODEL" };
    const [claim] = store.make({ read: { operator, path: folder } });
    return settled(saved.withParams(remoteModel(saved.className, saved.uid, new Handle(store, () => claim))));
  });
}

export const loadFrom = (learning: ConnectMl, path: string, expectedClass?: string): Params =>
  loadStage(learning, learning.server.paths.toRead(path), expectedClass);
