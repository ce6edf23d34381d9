/** `npm run bench`: Kindling beside spark-shell and the Python peers, in one run. It exits with 1 if a target is missed. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { installPeers, runNode } from "./contenders.ts";
import { benchPractices } from "./practices.ts";
import { missed } from "./report.ts";
import { benchTpch } from "./tpch.ts";
import { benchData, benchGrowth, benchScala } from "./workloads.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: "string" },
    rows: { type: "string" },
    scale: { type: "string" },
    workloads: { type: "string" },
  },
});

/** npm runs a script in the project's folder, wherever it was called. */
const given = (path: string): string => resolve(process.env.INIT_CWD ?? ".", path);
const workloads = values.workloads ? given(values.workloads) : resolve("bench/workloads");
const scratch = mkdtempSync(join(tmpdir(), "kindling-bench-"));

function samplePrograms(): string[] {
  runNode([resolve("dist/kindling.cjs"), "samples", "samples"], scratch);
  return ["random-forest.scala", "subscribers.scala"].map((name) => join(scratch, "samples", name));
}

const PARTS: Record<string, () => void> = {
  programs: () => benchPractices(positionals.length > 0 ? positionals.map(given) : samplePrograms(), scratch),
  data: () => benchData(workloads, (values.rows ?? "100000,1000000").split(",").map(Number), scratch),
  scala: () => benchScala(scratch),
  tpch: () => benchTpch(values.scale ?? "1", scratch),
  growth: () => benchGrowth(workloads, scratch),
};

try {
  const parts = values.only?.split(",") ?? Object.keys(PARTS);
  const unknown = parts.find((part) => !(part in PARTS));
  if (unknown) throw new Error(`there is no part ${unknown}; the parts are ${Object.keys(PARTS).join(", ")}`);
  installPeers();
  for (const part of parts) PARTS[part]();
} finally {
  rmSync(scratch, { recursive: true });
}
console.log(missed.length > 0 ? `\nMissed: ${missed.join("; ")}` : "\nEvery target holds.");
process.exitCode = missed.length > 0 ? 1 : 0;
