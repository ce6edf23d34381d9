/** A display that is updated in place and left empty at the end: a cell's progress, or the latest of a flood. */
import { randomUUID } from "node:crypto";
import type { SessionEvent } from "../session/interface/session.ts";
import type { CellOutput } from "./cell-output.ts";

type Progress = Extract<SessionEvent, { kind: "progress" }>;

const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

export function progressBundle({ label, done, total, detail }: Progress): Record<string, string> {
  const amount = total ? `${Math.min(100, Math.floor((100 * done) / total))}%` : done.toLocaleString("en-US");
  const text = [label, amount, detail].filter(Boolean).join("  ");
  const bar = total ? `<progress value="${done}" max="${total}"></progress>` : "<progress></progress>";
  return { "text/plain": text, "text/html": `${bar} ${escapeHtml(text)}` };
}

export class LiveDisplay {
  private id?: string;
  private isShowing = false;

  constructor(private readonly output: CellOutput) {}

  show(data: Record<string, string>): void {
    this.publish(data);
    this.isShowing = true;
  }

  hide(): void {
    if (this.isShowing) this.publish({ "text/plain": "" });
    this.isShowing = false;
  }

  /** Clearing a cell's output takes the display with it. */
  forget(): void {
    this.id = undefined;
    this.isShowing = false;
  }

  private publish(data: Record<string, string>): void {
    const type = this.id ? "update_display_data" : "display_data";
    this.id ??= randomUUID();
    this.output.publish(type, { data, metadata: {}, transient: { display_id: this.id } });
  }
}
