/** How much memory a session may use. */
import { platform } from "../../platform/platform.ts";

export const MB = 2 ** 20;

let knownMb: number | undefined;

export function machineMb(): number {
  knownMb ??= Number(platform().system.variable("KINDLING_MEMORY_MB")) || platform().memory.machineBytes() / MB;
  return knownMb;
}

export const heapLimitMb = (): number => Math.floor(Math.min(machineMb() / 2, 8192));

/** Arrays of numbers live outside the heap, so this limit is on the size of the whole process. */
export const processLimitMb = (): number => Math.floor(machineMb() * 0.9);
