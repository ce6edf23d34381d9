/**
 * A platform that touches nothing outside itself, and needs only what a web worker has. Its files live in memory, and
 * it has one thread and no network. No Node program imports it, so its libraries cost those nothing.
 */
import { FileError } from "../files.ts";
import {
  type CodeRunner,
  type Memory,
  type Platform,
  type StandardStream,
  type System,
  TimeLimitError,
} from "../platform.ts";
import { portableBytes } from "./bytes.ts";
import { portableCompression } from "./compression.ts";
import { portableCrypto } from "./crypto.ts";
import type { DiskOptions } from "./disk.ts";
import { memoryFiles } from "./files.ts";
import { posixPaths } from "./paths.ts";

export interface MemoryPlatformOptions extends DiskOptions {
  /** The environment variables. */
  readonly variables?: Readonly<Record<string, string>>;
  /** The files that are shipped with the program, by name. A session needs `declarations.txt`. */
  readonly resources?: Readonly<Record<string, Uint8Array>>;
  /** Takes what is written to the standard streams, which is otherwise dropped. */
  readonly print?: (stream: StandardStream, text: string) => void;
}

const HOME_FOLDER = "/home/user";
const WORKING_FOLDER = `${HOME_FOLDER}/work`;
const TEMPORARY_FOLDER = "/tmp";
const PROCESS_ID = 1;
const ASSUMED_MEMORY_BYTES = 2 ** 32;

const systemOf = ({ variables = {}, resources = {}, print = () => {} }: MemoryPlatformOptions): System => ({
  isWindows: false,
  lineSeparator: "\n",
  processId: PROCESS_ID,
  describe: () => ({ name: "Kindling", version: "in-memory", architecture: "js" }),
  cores: () => 1,
  variable: (name) => (Object.hasOwn(variables, name) ? variables[name] : undefined),
  variables: () => ({ ...variables }),
  workingFolder: () => WORKING_FOLDER,
  homeFolder: () => HOME_FOLDER,
  temporaryFolder: () => TEMPORARY_FOLDER,
  userName: () => undefined,
  isRunning: (processId) => processId === PROCESS_ID,
  // Its thread never exits by itself: it is dropped, with all that it holds.
  atExit: () => () => {},
  print,
  isTerminal: () => false,
  readResource(name, position, length) {
    if (!Object.hasOwn(resources, name)) throw new FileError("ENOENT", `the platform was given no resource ${name}`);
    return resources[name].slice(position, position + length);
  },
});

/** Standard JavaScript can neither measure memory nor collect it, so none counts as used. */
const unmeasuredMemory = (): Memory => ({
  machineBytes: () => ASSUMED_MEMORY_BYTES,
  residentBytes: () => 0,
  heap: () => ({ used: 0, total: 0, limit: ASSUMED_MEMORY_BYTES, external: 0 }),
  collectGarbage() {},
  releaseWeakTargets() {},
});

const codeRunner = (): CodeRunner => ({
  // biome-ignore lint/security/noGlobalEval: running compiled code is the job, and only `eval` keeps its line numbers.
  evaluate: (source, name) => globalThis.eval(`${source}\n//# sourceURL=${name}`),
  withTimeLimit(milliseconds, work) {
    const start = performance.now();
    const result = work();
    if (performance.now() - start > milliseconds)
      throw new TimeLimitError(`the work took more than ${milliseconds} ms`);
    return result;
  },
});

/** Its disk starts with an empty working folder, within a home folder, and an empty temporary folder. */
export function memoryPlatform(options: MemoryPlatformOptions = {}): Platform {
  const paths = posixPaths(WORKING_FOLDER);
  const files = memoryFiles(paths, options);
  for (const folder of [WORKING_FOLDER, TEMPORARY_FOLDER]) files.makeFolders(folder);
  return {
    files,
    paths,
    clock: {
      now: () => Date.now(),
      elapsedMs: () => performance.now(),
      nanoTime: () => BigInt(Math.round(performance.now() * 1e6)),
    },
    crypto: portableCrypto(),
    compression: portableCompression(),
    bytes: portableBytes(),
    system: systemOf(options),
    memory: unmeasuredMemory(),
    code: codeRunner(),
  };
}
