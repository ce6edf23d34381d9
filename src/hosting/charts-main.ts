/** The `charts` program: a thread that draws each chart that it is sent. */
import { parentPort } from "node:worker_threads";
import type { Request } from "../display/charts/svg.ts";
import { draw } from "../display/charts/vega.ts";

parentPort?.on("message", async ({ spec, port, done }: Request) => {
  port.postMessage(await draw(spec));
  Atomics.store(done, 0, 1);
  Atomics.notify(done, 0);
});
