/** Refuses data that is too large for the machine while the session and its variables can still be kept. */

import { platform } from "../../platform/platform.ts";
import { OutOfMemoryError } from "../../scala/runtime/exceptions.ts";
import { MB, processLimitMb } from "../../scala/runtime/memory-limit.ts";
import type { DataFile } from "./files.ts";
import { forgetParsed } from "./parse-cache.ts";

const HINT =
  "Take a part of it with limit(...), or run the same code on a real Spark: kindling --remote sc://HOST:15002";

const size = (megabytes: number): string =>
  megabytes < 1024 ? `${Math.round(megabytes)} MB` : `${(megabytes / 1024).toFixed(1)} GB`;

/** Before a step that holds all the rows of these files at once. `growth` is the memory that a byte of them takes. */
export function requireRoomForAll(files: readonly DataFile[], growth: number, advice = ""): void {
  const needed = (files.reduce((sum, file) => sum + file.size, 0) * growth) / MB;
  if (needed <= processLimitMb()) return;
  const name = files.length === 1 ? files[0].path : `${files[0].path} and ${files.length - 1} more`;
  throw new OutOfMemoryError(
    `The rows of ${name} need about ${size(needed)} of memory, and Kindling can use ${size(processLimitMb())} here.`,
  ).$withHint(advice + HINT);
}

/** Before reading a further piece, which may itself need twice its size for a moment. */
export function requireRoomForMore({ path }: DataFile, bytes: number): void {
  const fits = (): boolean => platform().memory.residentBytes() + 2 * bytes <= processLimitMb() * MB;
  if (fits()) return;
  forgetParsed();
  // The second collection waits until the arrays that the first found are freed.
  platform().memory.collectGarbage();
  platform().memory.collectGarbage();
  if (fits()) return;
  throw new OutOfMemoryError(
    `There is no room for more rows of ${path} in the ${size(processLimitMb())} that Kindling can use here.`,
  ).$withHint(HINT);
}
