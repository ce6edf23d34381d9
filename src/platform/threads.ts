/** The threads of a platform. Scala code is synchronous, so a caller waits with `Atomics.wait` and then reads a port. */

/** The programs that the build makes for threads. */
export type ThreadProgram = "pool" | "charts" | "connect";

/** One end of a channel. It crosses to another thread within a message that also lists it in `transfer`. */
export interface Port {
  postMessage(message: unknown, transfer?: readonly (Port | ArrayBufferLike)[]): void;
  close(): void;
}

export interface Thread {
  postMessage(message: unknown, transfer?: readonly Port[]): void;
  terminate(): void;
}

export interface Threads {
  /** The thread keeps no program alive, and its failure is silent: the caller notices that no answer comes. */
  start(program: ThreadProgram, data?: unknown, transfer?: readonly Port[]): Thread;
  channel(): [Port, Port];
  /** The next message that has arrived, if there is one. Does not wait. */
  receive<Message>(port: Port): Message | undefined;
  /** Hands each message to the listener, from the event loop. */
  listen<Message>(port: Port, listener: (message: Message) => void): void;
  /** Within a started thread: the `data` that it was started with, and the port at which `Thread.postMessage` arrives. */
  parent<Data>(): { readonly data: Data; readonly port: Port };
}
