/** The `charts` program: a thread that turns Vega-Lite specifications into SVG. Nothing else imports Vega. */
import { parentPort } from "node:worker_threads";
import { type Loader, logger, None, parse, View } from "vega";
import { compile, type TopLevelSpec } from "vega-lite";
import type { Spec } from "./spec.ts";
import type { Answer, Request } from "./svg.ts";

const refuse = (): Promise<never> => Promise.reject(new Error("a chart holds its own data"));
const loader: Loader = { load: refuse, sanitize: refuse, http: refuse, file: refuse };

async function draw(spec: Spec): Promise<Answer> {
  // Vega logs a fault and goes on with half a picture.
  const faults: unknown[] = [];
  const log = logger(None);
  log.error = (fault) => {
    faults.push(fault);
    return log;
  };
  try {
    const compiled = compile(spec as unknown as TopLevelSpec, { logger: log }).spec;
    const view = new View(parse(compiled), { renderer: "none", loader, logger: log });
    const svg = await view.toSVG();
    view.finalize();
    return faults.length > 0 ? { fault: String(faults[0]) } : { svg };
  } catch (error) {
    return { fault: String(error) };
  }
}

parentPort?.on("message", async ({ spec, port, done }: Request) => {
  port.postMessage(await draw(spec));
  Atomics.store(done, 0, 1);
  Atomics.notify(done, 0);
});
