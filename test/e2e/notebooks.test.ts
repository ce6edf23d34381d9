/** Jupyter's own Python tools on the installed kernel: its conformance suite, and two runners of notebooks. */
import { execFile } from "node:child_process";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { bin, removeFolder, root } from "../support/kindling.ts";
import { jupyterHome } from "./jupyter-server.ts";
import { pythonWith } from "./python.ts";

const python = pythonWith("jupyter_kernel_test, nbclient, papermill");
const notebooks = join(root, "notebooks");
let home;
const run = (program, ...args) => promisify(execFile)(program, args, home);

beforeAll(async () => {
  home = jupyterHome();
  await run(process.execPath, bin, "samples", ".");
});

beforeEach(({ skip }) => skip(!python, "Jupyter's tools are not installed: pip install -r test/e2e/requirements.txt"));

afterAll(() => removeFolder(home.cwd));

/** For each code cell, whether it showed anything and how it failed. Values hold uids, which differ from run to run. */
function summary(path) {
  const isProgress = ({ data }) => data && Object.values(data).flat().join("") === "";
  return JSON.parse(readFileSync(path, "utf8"))
    .cells.filter(({ cell_type }) => cell_type === "code")
    .map(({ execution_count, outputs }) => ({
      execution_count,
      hasOutput: outputs.some((output) => output.name !== "stderr" && !isProgress(output)),
      errors: outputs.flatMap(({ ename }) => ename ?? []),
    }));
}

test("jupyter_kernel_test passes and skips nothing", async () => {
  const { stderr } = await run(python, join(root, "test/e2e/conformance.py"));
  expect(stderr).toMatch(/Ran \d\d tests.*\s+OK\s*$/);
});

describe.for(readdirSync(notebooks).filter((name) => name.endsWith(".ipynb")))("%s", (name) => {
  const saved = join(notebooks, name);

  test("runs in nbclient", async () => {
    cpSync(saved, join(home.cwd, name));
    await run(python, "-c", "from nbclient.cli import main; main()", "--inplace", name);
    expect(summary(join(home.cwd, name))).toEqual(summary(saved));
  });

  test("runs in papermill", async () => {
    await run(python, "-m", "papermill", saved, `papermill-${name}`);
    expect(summary(join(home.cwd, `papermill-${name}`))).toEqual(summary(saved));
  });
});
