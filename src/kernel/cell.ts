/** Turns the events of one running cell into Jupyter's outputs, and keeps what its reply needs. */
import type { Failure, Picture } from "../session/interface/outcome.ts";
import type { SessionEvent } from "../session/interface/session.ts";
import type { CellOutput } from "./cell-output.ts";
import { LiveDisplay, progressBundle } from "./live-display.ts";

export class Cell {
  /** The last statement's echo is the cell's result; earlier ones are printed where they fall. */
  echo = "";
  picture?: Picture;
  failure?: Failure;
  readonly pages: string[] = [];
  private readonly progress: LiveDisplay;
  private readonly overflow: LiveDisplay;

  constructor(private readonly output: CellOutput) {
    this.progress = new LiveDisplay(output);
    this.overflow = new LiveDisplay(output);
  }

  on(event: SessionEvent): void {
    if (event.kind === "progress") this.progress.show(progressBundle(event));
    else if (event.kind === "progressEnd") this.progress.hide();
    else this.show(event);
  }

  /** An interrupt leaves its progress unfinished. */
  end(): void {
    this.progress.hide();
  }

  private show(event: SessionEvent): void {
    const { output } = this;
    if (this.echo) output.print("stdout", `${this.echo}\n`);
    this.echo = "";
    this.picture = undefined;
    switch (event.kind) {
      case "output":
        output.print(event.stream, event.text);
        break;
      case "display":
        output.publish("display_data", { data: event.data, metadata: {} });
        break;
      case "overflow":
        this.overflow.show({ "text/plain": event.text });
        break;
      case "overflowEnd":
        this.overflow.hide();
        this.overflow.forget();
        break;
      case "page":
        this.pages.push(event.text);
        break;
      case "clear":
        output.publish("clear_output", { wait: false });
        this.progress.forget();
        break;
      case "outcome":
        if (event.outcome.kind === "done") [this.echo, this.picture] = [event.outcome.echo, event.outcome.picture];
        if ("report" in event.outcome) this.failure = event.outcome;
    }
  }
}
