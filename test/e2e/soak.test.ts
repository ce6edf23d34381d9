/** A long day in one notebook: many cells, some interrupted at seeded random moments. */
import { readFileSync } from "node:fs";
import { setTimeout as delay } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { KernelClient } from "../support/kernel-client.ts";
import { bin, environment, removeFolder, scratchFolder } from "../support/kindling.ts";

const CELLS = 2000;
const CELLS_PER_INTERRUPT = 10;
const NAMES = 50;
const MOST_GROWTH_MB = 64;

let seed = 2024;
function random(limit) {
  seed = (seed * 48271) % 2147483647;
  return seed % limit;
}

/** Each gives `n`. */
const WORK = [
  (n) => `${n}`,
  (n) => `List(${n}, 0).map(_ * 2).sum / 2`,
  (n) => `Map("k" -> ${n}).getOrElse("k", 0)`,
  (n) => `{ println("cell ${n}"); "${n}".toInt }`,
  (n) => `Seq(${n}, -1).toDF("n").filter($"n" >= 0).head.getInt(0)`,
];
const ENDLESS = [
  "while (true) {}",
  "Thread.sleep(1000000)",
  'while (true) { println("more"); Thread.sleep(1) }',
  'while (true) spark.range(1000).groupBy($"id" % 7).count().collect()',
];

function residentMb(pid) {
  const own = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1]) / 1024;
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g) ?? [];
  return children.reduce((sum, child) => sum + residentMb(child), own);
}

test("2,000 cells and 200 interrupts lose no reply and no variable, and memory levels off", async () => {
  const cwd = scratchFolder();
  const kernel = await KernelClient.start([process.execPath, bin, "kernel"], { cwd, env: environment });
  onTestFinished(() => kernel.stop().then(() => removeFolder(cwd)));
  const values = new Map();
  const memory = [];
  let interruptAt = 0;

  for (let n = 0; n < CELLS; n++) {
    if (n % CELLS_PER_INTERRUPT === 0) interruptAt = n + random(CELLS_PER_INTERRUPT);
    const work = WORK[random(WORK.length)](n);
    if (n === interruptAt) {
      // Half of these cells end by themselves, so an interrupt may land before, in or after one.
      const isEndless = random(2) === 0;
      const cell = kernel.execute(`val scratch = ${work}\n${isEndless ? ENDLESS[random(ENDLESS.length)] : ""}`);
      await cell.until(({ type }) => type === "execute_input");
      const moment = random(isEndless ? 20 : 4);
      if (moment > 0) await delay(moment);
      await kernel.interrupt();
      const reply = await cell.reply();
      expect(reply.execution_count).toBe(n + 1);
      if (isEndless || reply.status !== "ok") expect(reply).toMatchObject({ ename: "Interrupted" });
    } else {
      const [name, other] = [`v${n % NAMES}`, `v${(n + 1 + random(NAMES - 1)) % NAMES}`];
      const cell = kernel.execute(`val ${name} = ${work} + ${values.has(other) ? other : 0}`);
      values.set(name, n + (values.get(other) ?? 0));
      const reply = await cell.reply();
      expect(reply, reply.evalue).toMatchObject({ status: "ok", execution_count: n + 1 });
      expect(cell.all("execute_result")[0].data["text/plain"]).toBe(`${name}: Int = ${values.get(name)}`);
    }
    if (process.platform === "linux") memory.push(residentMb(kernel.process.pid));
  }

  const check = kernel.execute(`println(List(${[...values.keys()]}).mkString(","))`);
  await check.reply();
  expect(check.printed).toBe(`${[...values.values()]}\n`);
  if (memory.length === 0) return;
  // The least of each stretch, since garbage comes and goes.
  const [middle, end] = [memory.slice(1000, 1500), memory.slice(1500)].map((stretch) => Math.min(...stretch));
  expect(end - middle).toBeLessThan(MOST_GROWTH_MB);
}, 300_000);
