/** Turns Vega-Lite specifications into SVG. Nothing else imports Vega. */
import { eastAsianWidth } from "get-east-asian-width";
import * as vega from "vega";
import { compile, type TopLevelSpec } from "vega-lite";
import type { Spec } from "./spec.ts";
import type { Answer } from "./svg.ts";

const refuse = (): Promise<never> => Promise.reject(new Error("a chart holds its own data"));
const loader: vega.Loader = { load: refuse, sanitize: refuse, http: refuse, file: refuse };

/** With no canvas to measure text, Vega's own guess is too wide, which cuts labels short and wastes margins. */
function textWidth({ fontSize = 11, fontWeight }: { fontSize?: number; fontWeight?: string }, text: unknown): number {
  let ems = 0;
  for (const character of String(text ?? "")) {
    if (eastAsianWidth(character.codePointAt(0) ?? 0) === 2 || /[mwMW@%]/.test(character)) ems += 1;
    else ems += /[A-Z<>=+#&]/.test(character) ? 0.75 : 0.62;
  }
  return ems * fontSize * (fontWeight === "bold" ? 1.1 : 1);
}

export async function draw(spec: Spec): Promise<Answer> {
  (vega as unknown as { textMetrics: { width: typeof textWidth } }).textMetrics.width = textWidth;
  // Vega logs a fault and goes on with half a picture.
  const faults: unknown[] = [];
  const log = vega.logger(vega.None);
  log.error = (fault) => {
    faults.push(fault);
    return log;
  };
  try {
    const compiled = compile(spec as unknown as TopLevelSpec, { logger: log }).spec;
    const view = new vega.View(vega.parse(compiled), { renderer: "none", loader, logger: log });
    const svg = await view.toSVG();
    view.finalize();
    return faults.length > 0 ? { fault: String(faults[0]) } : { svg };
  } catch (error) {
    return { fault: String(error) };
  }
}
