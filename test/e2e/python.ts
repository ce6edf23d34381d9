/** Finds a Python that has a module: the project's `.venv` first, then the system's. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { root } from "../support/kindling.ts";

export function pythonWith(module) {
  const candidates = [join(root, ".venv/bin/python"), join(root, ".venv/Scripts/python.exe"), "python3", "python"];
  return candidates.find((python) => spawnSync(python, ["-c", `import ${module}`]).status === 0);
}
