/** Saving and loading on a remote Spark. `src/connect/ml` implements it. */

import type { Server } from "../../../sql/api/server.ts";
import { application } from "../../../sql/application/application.ts";
import type { Params } from "../param/params.ts";
import type { MLWriter } from "./read-write.ts";

export interface RemoteStorage {
  /** Makes room at a path that the user gave, and has the writer fill it. */
  save(writer: MLWriter, path: string, overwrites: boolean): void;
  write(stage: Params, folder: string, options: ReadonlyMap<string, string>): void;
  load(path: string, expectedClass?: string): Params;
}

interface StorageServer extends Server {
  ml(): RemoteStorage;
}

/** The session's Spark, if that is not this process. */
export const remoteStorage = (): RemoteStorage | undefined => (application().server as StorageServer | undefined)?.ml();
