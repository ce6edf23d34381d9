/** Builds the session as for a browser, and runs it where it can reach none of Node's modules, `process` or `Buffer`. */
import { mkdtempSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { libraryPlugin } from "../../scripts/library/plugin.ts";
import { splitIntoParts } from "../../scripts/parts/split.ts";
import { simdDefinitions } from "../../scripts/simd.ts";
import { removeFolder, root } from "./kindling.ts";

/** Gives a function that starts a new session, with the options of `memoryPlatform`. */
export async function buildMemorySession() {
  const folder = mkdtempSync(join(tmpdir(), "kindling-memory-"));
  try {
    // For a browser, esbuild refuses any import of `node:*`.
    const { sources, firstParts } = await splitIntoParts(
      { session: "test/support/memory-session-main.ts" },
      {
        absWorkingDir: root,
        bundle: true,
        platform: "browser",
        define: simdDefinitions(),
        plugins: [libraryPlugin(folder)],
        logOverride: { "import-is-undefined": "silent" },
        write: false,
      },
    );
    const resources = { "declarations.txt": new Uint8Array(readFileSync(join(folder, "declarations.txt"))) };
    return (options = {}) => {
      const parts = [];
      // Parameters that get no argument hide the globals of their names.
      const compile = (part) => new Function("process", "Buffer", `return ${sources[part]}`)();
      const load = (part) => (parts[part] ??= compile(part)(load));
      return load(firstParts.get("session")).start({ ...options, resources });
    };
  } finally {
    removeFolder(folder);
  }
}
