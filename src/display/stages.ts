/** A pipeline as its stages in order, each with the params that were set on it. */
import { type Pipeline, PipelineModel } from "../ml/api/pipeline.ts";
import { Estimator, Model, type PipelineStage } from "../ml/api/stages.ts";
import { arrayElements, isArray } from "../scala/runtime/arrays.ts";
import { numberKind } from "../scala/runtime/boxes.ts";
import type { MimeBundle } from "../scala/runtime/host.ts";
import { toText } from "../scala/runtime/text.ts";
import { escapeMarkup, escapeTerminal, shorten } from "./escape.ts";
import { blue, counted, faint, framed, linesOf, orange, RULE } from "./layout.ts";
import { simpleClassName } from "./names.ts";

const MAX_STAGES = 40;
const MAX_VALUE = 60;

/** Any other object is only named, since its `toString` could be the user's. */
function valueText(value: unknown): string {
  if (isArray(value)) return `[${Array.from(arrayElements(value.slice(0, MAX_VALUE)), valueText).join(", ")}]`;
  return value === null || typeof value !== "object" || numberKind(value) ? toText(value) : simpleClassName(value);
}

function stagesOf(pipeline: Pipeline | PipelineModel): readonly PipelineStage[] {
  if (pipeline instanceof PipelineModel) return pipeline.stages;
  return (pipeline.$setValues().get("stages") as PipelineStage[] | undefined) ?? [];
}

function describe(stage: PipelineStage): { name: string; role: string; settings: string[][] } {
  return {
    name: simpleClassName(stage),
    role: stage instanceof Estimator ? "estimator" : stage instanceof Model ? "model" : "transformer",
    settings: Array.from(stage.$setValues(), ([name, value]) => [name, shorten(valueText(value), MAX_VALUE)]),
  };
}

export function drawStages(pipeline: Pipeline | PipelineModel): MimeBundle {
  const all = stagesOf(pipeline);
  const stages = all.slice(0, MAX_STAGES).map(describe);
  const title = `${simpleClassName(pipeline)} of ${counted(all.length, "stage")}`;
  const footnote = all.length > MAX_STAGES ? `The first ${MAX_STAGES} are shown` : "";

  const cards = stages.map(({ name, role, settings }, i) => {
    const colour = role === "estimator" ? orange : blue;
    const params = settings.map(
      ([param, value]) =>
        `<span style="display:inline-block;margin-right:14px">${faint(param)} ${escapeMarkup(value)}</span>`,
    );
    return (
      `<div style="max-width:620px;padding:5px 10px;border:${RULE};border-left:4px solid ${colour(1)};border-radius:4px;background-color:${colour(0.08)}">` +
      `${faint(String(i))} <b>${escapeMarkup(name)}</b> ${faint(role)}<div style="font-size:12px">${params.join("")}</div></div>`
    );
  });
  const lines = stages.flatMap(({ name, role, settings }, i) => [
    `${String(i).padStart(2)}  ${name} (${role})`,
    ...settings.map(([param, value]) => `      ${param} = ${value}`),
  ]);
  return {
    "text/plain": linesOf(title, ...lines.map(escapeTerminal), footnote),
    "text/html": framed(
      title,
      cards.join(`<div style="margin-left:24px;line-height:16px">${faint("↓")}</div>`),
      footnote,
    ),
  };
}
