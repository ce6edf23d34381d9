/** The table of supported classes is generated, and must not fall behind the declarations. */
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { root } from "../support/kindling.ts";

test("docs/guide/supported.md lists what is declared", () => {
  const script = ["scripts/run.mjs", "scripts/library/supported.ts", "--check"];
  const { status, stderr } = spawnSync(process.execPath, script, { cwd: root, encoding: "utf8" });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});
