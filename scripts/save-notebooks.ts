/** Runs the notebooks (all, or those named) on the sample data in a scratch Jupyter, and saves them with their outputs. */
import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { nodePlatform } from "../src/platform/node/node-platform.ts";
import { installPlatform, platform } from "../src/platform/platform.ts";

installPlatform(nodePlatform());

interface Output {
  output_type: string;
  name?: string;
  text?: string[];
  data?: Record<string, unknown>;
}

interface Notebook {
  cells: { metadata: { execution?: unknown }; outputs?: Output[] }[];
}

/** A finished progress bar leaves an empty output behind. */
const isEmpty = ({ data }: Output): boolean => data !== undefined && Object.values(data).flat().join("") === "";

/** Leaves out what depends on timing, and the Vega-Lite form of a chart, whose SVG shows everywhere. */
function tidy(outputs: readonly Output[]): Output[] {
  const kept: Output[] = [];
  for (const output of outputs.filter((output) => !isEmpty(output))) {
    for (const type of Object.keys(output.data ?? {})) if (type.includes("vegalite")) delete output.data?.[type];
    const last = kept.at(-1);
    if (output.text && last?.name === output.name) last?.text?.push(...output.text);
    else kept.push(output);
  }
  return kept;
}

const python = [resolve(".venv/bin/python"), resolve(".venv/Scripts/python.exe"), "python3", "python"].find(
  (candidate) => spawnSync(candidate, ["-c", "import nbclient"]).status === 0,
);
if (!python) {
  console.error("No Python has nbclient: pip install -r test/e2e/requirements.txt");
  process.exit(1);
}

const named = process.argv.filter((argument) => argument.endsWith(".ipynb")).map((path) => basename(path));
const names = named.length > 0 ? named : readdirSync("notebooks").filter((name) => name.endsWith(".ipynb"));
const cwd = mkdtempSync(join(tmpdir(), "kindling-notebooks-"));
const env = { ...process.env, JUPYTER_DATA_DIR: join(cwd, ".jupyter"), NO_COLOR: "1" };
const run = (program: string, ...args: string[]): unknown => execFileSync(program, args, { cwd, env });
try {
  const bin = resolve("dist/kindling.cjs");
  run(process.execPath, bin, "install", "--master", "local[2]");
  run(process.execPath, bin, "samples", ".");
  for (const name of names) {
    copyFileSync(join("notebooks", name), join(cwd, name));
    run(python, "-c", "from nbclient.cli import main; main()", "--inplace", name);
    const notebook: Notebook = JSON.parse(readFileSync(join(cwd, name), "utf8"));
    for (const cell of notebook.cells) {
      delete cell.metadata.execution;
      if (cell.outputs) cell.outputs = tidy(cell.outputs);
    }
    const text = `${JSON.stringify(notebook, null, 1)}\n`;
    if (text.includes(basename(cwd))) throw new Error(`An output of ${name} holds a path of this machine.`);
    writeFileSync(join("notebooks", name), text);
    console.log(`${name}: ${Math.round(text.length / 1000)} kB`);
  }
} finally {
  platform().files.removeTree(cwd);
}
