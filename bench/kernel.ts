/** Times Kindling's kernel beside ipykernel, in turns and through one client: a first result, and a trivial cell. */
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { KernelClient } from "../test/support/kernel-client.ts";

const STARTS = Number(process.argv[2] ?? 7);
const CELLS = 200;

const python = [".venv/bin/python", ".venv/Scripts/python.exe"].map((path) => resolve(path)).find(existsSync);
const kernels = [
  { name: "kindling", command: [process.execPath, resolve("dist/kindling.cjs"), "kernel"] },
  { name: "ipykernel", command: [python ?? "python3", "-m", "ipykernel_launcher"] },
].map((kernel) => ({ ...kernel, starts: [] as number[], cells: [] as number[] }));

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Each sum differs, so that no cache can answer, and is checked. */
async function add(client: KernelClient, n: number): Promise<void> {
  const cell = client.execute(`${n} + 1`);
  await cell.reply();
  const result = JSON.stringify(cell.all("execute_result")[0]?.data);
  if (!result?.endsWith(`${n + 1}"}`)) throw new Error(`${n} + 1 gave ${result}`);
}

const cwd = mkdtempSync(join(tmpdir(), "kindling-bench-"));
for (let round = 0; round < STARTS; round++) {
  for (const { command, starts, cells } of kernels) {
    const launched = performance.now();
    const client = await KernelClient.start(command, { cwd, env: { ...process.env, IPYTHONDIR: cwd } });
    await add(client, 0);
    starts.push(performance.now() - launched);
    for (let n = 1; n <= CELLS; n++) {
      const sent = performance.now();
      await add(client, n);
      cells.push(performance.now() - sent);
    }
    await client.stop();
  }
}
rmSync(cwd, { recursive: true });

console.log(`Medians of ${STARTS} starts and ${STARTS * CELLS} cells, in ms`);
const row = ({ starts, cells }: (typeof kernels)[number]): object => ({
  "first result": Math.round(median(starts)),
  "trivial cell": Number(median(cells).toFixed(2)),
});
console.table(Object.fromEntries(kernels.map((kernel) => [kernel.name, row(kernel)])));
const [ours, peer] = kernels;
if (median(ours.starts) >= median(peer.starts) || median(ours.cells) >= median(peer.cells)) process.exitCode = 1;
