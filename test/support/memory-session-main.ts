/** A program that runs a session on the in-memory platform. `memory-session.ts` builds and starts it. */
import { memoryPlatform } from "../../src/platform/memory/memory-platform.ts";
import { installPlatform } from "../../src/platform/platform.ts";
import { assembleSession } from "../../src/session/assemble.ts";
import { submit } from "../../src/session/submission/submit.ts";

export function start(options) {
  const platform = memoryPlatform(options);
  installPlatform(platform);
  let result;
  const state = assembleSession(
    { master: "local[2]", dataFolders: [], scriptArguments: [] },
    {
      print(stream, text) {
        result[stream] += text;
      },
      send(event) {
        if (event.kind === "outcome" && event.outcome.kind !== "done") result.failures.push(event.outcome);
      },
      readLine: () => null,
      flush() {},
    },
  );
  function run(text) {
    result = { stdout: "", stderr: "", failures: [] };
    submit(state, { text, origin: "<console>", echo: false, stopsAtFailure: false });
    return result;
  }
  return { files: platform.files, run };
}
