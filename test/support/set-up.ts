/** Gives the tests that call the library directly what a session would. */
import { installHost } from "../../src/scala/runtime/host.ts";

const ignore = () => {};

installHost({
  settings: { master: "local[*]", dataFolders: [], scriptArguments: [] },
  out: (text) => process.stdout.write(text),
  err: ignore,
  note: ignore,
  progress: ignore,
  flush: ignore,
});
