/** Finds a Python that has a module: the project's `.venv` first, then the system's. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { root } from "../support/kindling.ts";

/** Undefined when there is none, so that a test can be skipped; in CI that is a failure. */
export function pythonWith(module) {
  const candidates = [join(root, ".venv/bin/python"), join(root, ".venv/Scripts/python.exe"), "python3", "python"];
  const found = candidates.find((python) => spawnSync(python, ["-c", `import ${module}`]).status === 0);
  if (!found && process.env.CI) throw new Error(`no Python has ${module}`);
  return found;
}
