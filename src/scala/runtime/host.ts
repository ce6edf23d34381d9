/** What running code may ask of the session round it: its streams and its settings. `session/assemble.ts` provides it. */

import type { PoolSetup } from "./pool-setup.ts";

export interface Settings {
  /** As given to `--master`; it decides how data is cut into partitions. */
  master: string;
  /** The seed of every unseeded `randomSplit`, `sample` and `rand`; each draws its own when this is absent. */
  seed?: bigint;
  /** Further folders in which a missing data file is looked for by name. */
  dataFolders: string[];
  /** Turns off the search for a missing data file. */
  exactPaths?: boolean;
  /** The folder of the script being run. */
  scriptFolder?: string;
  scriptArguments: string[];
  /** The connection string of the Spark Connect server that runs the plans. */
  remote?: string;
  /** Which of the streams a terminal shows. */
  terminals?: { stdout: boolean; stderr: boolean };
  /** As given to `--conf`. */
  conf?: [key: string, value: string][];
}

/** One value in several forms, by MIME type. A front end shows the richest that it can. */
export interface MimeBundle {
  readonly "text/plain": string;
  readonly [type: string]: unknown;
}

/** How far a slow job has come. With no `total`, its end is not known. */
export interface Progress {
  readonly label: string;
  readonly done: number;
  readonly total?: number;
  readonly detail?: string;
}

/** A member of a library class. Types are full names, but for Scala's own, and only an array's has its argument. */
export interface DeclaredMember {
  readonly name: string;
  /** Its name in TypeScript. */
  readonly key: string;
  readonly owner: string;
  /** A method, rather than a property. */
  readonly isCalled: boolean;
  readonly params: readonly string[];
  readonly result: string;
}

export interface Host {
  settings: Settings;
  /** Whether the front end shows more of a `MimeBundle` than its text. */
  showsImages: boolean;
  out(text: string): void;
  err(text: string): void;
  /** One line on standard error about something that Kindling guessed or changed. */
  note(text: string): void;
  display(data: MimeBundle): void;
  /** Replaces what was last shown, or with no argument removes it. Jobs report through `progress.ts`. */
  progress(progress?: Progress): void;
  /** Waits for a line of input; null at its end. */
  readLine(): string | null;
  /** Shows buffered output now, before a wait. */
  flush(): void;
  /** The implementation of the declared class of this full name, if there is one. */
  libraryClass(name: string): unknown;
  /** What that class declares and inherits, the nearest first, but for what extensions add. */
  libraryMembers(name: string): DeclaredMember[];
  /** Opens a session on a Spark Connect server for an `Application` of the SQL layer, and gives that layer's `Server`. */
  connect(address: string, application: object): unknown;
  /** Absent where there is no pool, and all tasks run on the caller's thread. */
  startPoolThread?(setup: PoolSetup): void;
}

/** Empty until a session is put together, so no module may use it as it loads. */
export const host = {} as Host;

export function installHost(provided: Host): void {
  Object.assign(host, provided);
}

/** An instance of a declared class, for a layer that may not import it. */
export const newLibraryObject = (className: string, ...args: unknown[]): unknown =>
  new (host.libraryClass(className) as new (...args: unknown[]) => unknown)(...args);

/** Thrown by `sys.exit`. It is no Throwable, so Scala code cannot catch it. */
export class ExitSignal {
  constructor(readonly code: number) {}
}
