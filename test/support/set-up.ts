/** Runs before each test file: gives the tests that call the library directly what a program and its session would. */
import { nodePlatform } from "../../src/platform/node/node-platform.ts";
import { installPlatform } from "../../src/platform/platform.ts";
import { installHost } from "../../src/scala/runtime/host.ts";

installPlatform(nodePlatform());

const ignore = () => {};

installHost({
  settings: { master: "local[*]", dataFolders: [], scriptArguments: [] },
  out: (text) => process.stdout.write(text),
  err: ignore,
  note: ignore,
  progress: ignore,
  flush: ignore,
});
