/** Keeps an RDD's elements: at a storage level, or as text in a folder. */

import { join } from "../../platform/paths.ts";
import { platform } from "../../platform/platform.ts";
import { IOException } from "../../scala/core/io-exceptions.ts";
import { UnsupportedOperationException } from "../../scala/runtime/exceptions.ts";
import { utf8Bytes } from "../../scala/runtime/surrogates.ts";
import { toText } from "../../scala/runtime/text.ts";
import { StorageLevel } from "../../sql/application/storage-level.ts";
import { targetPath, writeChunks, writeFolder } from "../../sql/io/common/safe-write.ts";
import type { RDD } from "../core/rdd.ts";
import { KeptPartitions } from "../storage/kept-partitions.ts";

const CHUNK_LENGTH = 2 ** 20;

export class FileAlreadyExistsException extends IOException {}

/** Nothing appears at the path unless `fill` finishes. */
export function writeNewFolder(path: string, fill: (folder: string) => void): void {
  const target = targetPath(path);
  if (platform().files.isTaken(target))
    throw new FileAlreadyExistsException(`Something is already saved at ${target}`).$withHint(
      "Name another folder, or delete this one first.",
    );
  writeFolder(target, fill);
}

function* lineChunks(elements: Iterable<unknown>): Iterable<Uint8Array> {
  let text = "";
  for (const element of elements) {
    text += `${toText(element)}\n`;
    if (text.length < CHUNK_LENGTH) continue;
    yield utf8Bytes(text);
    text = "";
  }
  yield utf8Bytes(text);
}

export function saveAsTextFile(rdd: RDD, path: string): void {
  writeNewFolder(path, (folder) => {
    for (const [index, part] of rdd.$parts().entries())
      writeChunks(join(folder, `part-${String(index).padStart(5, "0")}`), lineChunks(part()));
    writeChunks(join(folder, "_SUCCESS"), []);
  });
}

const getStorageLevel = ({ $kept }: RDD): StorageLevel => $kept?.level ?? StorageLevel.NONE;

export const rddStorage = {
  saveAsTextFile,
  getStorageLevel,
  persistAt(rdd: RDD, level: StorageLevel): RDD {
    if (rdd.$kept && getStorageLevel(rdd) !== level)
      throw new UnsupportedOperationException(`This RDD is already kept as ${getStorageLevel(rdd)}`).$withHint(
        "Call unpersist() first.",
      );
    if (level !== StorageLevel.NONE) rdd.$kept ??= new KeptPartitions(level);
    return rdd;
  },
};
