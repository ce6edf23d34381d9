/**
 * The platform on Node.js. A program's entry file starts with `installPlatform(nodePlatform())`.
 *
 * Import only functions, and by name, from `node:crypto`, `node:url`, `node:v8` and `node:zlib`. The build then
 * loads each at its first call (see `scripts/parts/split.ts`), and most runs never pay for it.
 */
import { checkPrimeSync, createHash, randomBytes, randomUUID } from "node:crypto";
import { basename, dirname, extname, isAbsolute, join, normalize, parse, relative, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { gunzipSync, gzipSync, inflateSync } from "node:zlib";
import type { Platform } from "../platform.ts";
import { nodeBytes, plain } from "./bytes.ts";
import { nodeCodeRunner, nodeMemory } from "./engine.ts";
import { nodeFiles } from "./files.ts";
import { nodeSystem } from "./system.ts";
import { nodeThreads } from "./threads.ts";

const DECOMPRESSORS = { gzip: gunzipSync, zlib: inflateSync };

/** Lets compressed data stop anywhere. Importing it from zlib's constants would load zlib for every run. */
const Z_SYNC_FLUSH = 2;

export const nodePlatform = (): Platform => ({
  files: nodeFiles(),
  paths: {
    separator: sep,
    join,
    resolve,
    normalize,
    relative,
    isAbsolute,
    rootOf: (path) => parse(path).root,
    dirname,
    basename,
    extname,
    fileUrl: pathToFileURL,
  },
  threads: nodeThreads(),
  clock: {
    now: () => Date.now(),
    // The first use of `performance` loads several of Node's modules.
    elapsedMs: () => process.uptime() * 1000,
    nanoTime: () => process.hrtime.bigint(),
  },
  crypto: {
    digest: (name, bytes) => plain(createHash(name).update(bytes).digest()),
    randomBytes: (count) => plain(randomBytes(count)),
    randomUuid: () => randomUUID(),
    isPrime: (candidate) => checkPrimeSync(candidate),
  },
  compression: {
    gzip: (bytes) => plain(gzipSync(bytes)),
    decompress: (format, bytes) => plain(DECOMPRESSORS[format](bytes)),
    decompressStart: (format, bytes) => plain(DECOMPRESSORS[format](bytes, { finishFlush: Z_SYNC_FLUSH })),
  },
  bytes: nodeBytes(),
  system: nodeSystem(),
  memory: nodeMemory(),
  code: nodeCodeRunner(),
});
