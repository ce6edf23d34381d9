/** The editor: turns keys into one whole input, of any number of lines. */
import { PROMPT } from "../session/interface/printer.ts";
import type { Completions, Session } from "../session/interface/session.ts";
import { EDITS, EditBuffer, INDENT, SYNONYMS } from "./edit-buffer.ts";
import { type History, HistoryWalk } from "./history.ts";
import { isReady } from "./input-completeness.ts";
import type { Keyboard } from "./keyboard.ts";
import { type Key, key } from "./keys.ts";
import type { View } from "./layout.ts";
import { Menu, note, type Overlay, Search } from "./overlays.ts";
import type { Screen } from "./screen.ts";

/** "paste" gathers code until Ctrl-D; "line" answers running code. */
export type Mode = "statement" | "paste" | "line";

export type Entry = { readonly kind: "text"; readonly text: string } | { readonly kind: "cancelled" | "ended" };

function commonStart({ items }: Completions): string {
  let common = [...items[0].text];
  for (const { text } of items) while (!text.startsWith(common.join(""))) common = common.slice(0, -1);
  return common.join("");
}

export class Editor {
  private readonly clipboard = { text: "" };
  private draft = new EditBuffer();
  private mode: Mode = "statement";
  private prompt = PROMPT;
  private overlay?: Overlay;
  private recall?: HistoryWalk;
  private isReading = false;
  private stopWaiting?: () => void;

  constructor(
    private readonly keyboard: Keyboard,
    private readonly screen: Screen,
    private readonly history: History,
    private readonly session: () => Pick<Session, "complete" | "inspect">,
  ) {
    process.stdout.on("resize", () => this.draw());
  }

  async read(mode: Mode, prompt = PROMPT): Promise<Entry> {
    [this.mode, this.prompt, this.draft, this.isReading] = [mode, prompt, new EditBuffer(this.clipboard), true];
    if (mode === "line") this.screen.adopt(prompt);
    this.draw();
    for (;;) {
      const { name, text } = await this.keyboard.next();
      const entry = await this.press(key(SYNONYMS[name] ?? name, text));
      if (entry) {
        this.screen.finish(this.view, entry.kind === "cancelled" ? "^C" : "");
        [this.isReading, this.overlay, this.recall] = [false, undefined, undefined];
        return entry;
      }
      if (!this.keyboard.hasKeys) this.draw();
    }
  }

  async describe(code: string, cursor: number): Promise<string> {
    const description = this.session()
      .inspect(code, cursor)
      .then((text) => text ?? "Nothing is known about this.");
    return (await this.unlessCancelled(description)) ?? "";
  }

  /** For Ctrl-C, which must not queue behind an answer that is slow to come. */
  cancel(): void {
    this.stopWaiting?.();
  }

  /** Ends the read of a line that nobody waits for any longer. */
  abandon(): void {
    if (this.isReading) this.keyboard.putBack(key("ctrl-c"));
  }

  private get view(): View {
    return { prompt: this.prompt, text: this.draft.text, cursor: this.draft.cursor, isCode: this.mode !== "line" };
  }

  private draw(): void {
    if (this.isReading) this.screen.draw(this.view, this.overlay?.rows.bind(this.overlay));
  }

  private async press(pressed: Key): Promise<Entry | undefined> {
    const response = this.overlay?.respond(pressed) ?? "passed";
    if (response !== "taken") this.overlay = undefined;
    if (response !== "passed") return undefined;

    const { draft, mode } = this;
    const { name, text } = pressed;
    if (name === "ctrl-c") return { kind: "cancelled" };
    if (name === "closed" || name === "ctrl-d") {
      if (mode === "paste") return { kind: "text", text: draft.text };
      if (name === "closed" || draft.text === "") return { kind: "ended" };
      EDITS.delete(draft);
    } else if (name === "enter") {
      if (mode === "line" || (mode === "statement" && (await isReady(draft.text))))
        return { kind: "text", text: draft.text };
      if (mode === "paste") draft.insert("\n");
      else draft.breakLine();
    } else if (name === "paste") this.paste(text);
    else if (name === "ctrl-l") this.screen.clear();
    else if (name === "ctrl-z") {
      this.screen.finish(this.view, "^Z");
      this.keyboard.suspend();
    } else if (Object.hasOwn(EDITS, name)) EDITS[name](draft);
    else if (mode === "statement") await this.pressInStatement(pressed);
    else if (name === "up" || name === "down") draft.moveByLine(name === "up" ? -1 : 1);
    else draft.insert(name === "tab" ? "\t" : text);
    return undefined;
  }

  private async pressInStatement({ name, text }: Key): Promise<void> {
    const { draft } = this;
    if (name === "text") draft.type(text);
    else if (name === "alt-enter") draft.breakLine();
    else if (name === "up" || name === "down") this.moveVertically(name === "up" ? -1 : 1);
    else if (name === "ctrl-r") this.overlay = new Search(draft, this.history.everything());
    else if (name === "tab" && draft.lineBeforeCursor.trim() === "") draft.insert(INDENT);
    else if (name === "tab") await this.complete();
    else if (name === "f1") this.overlay = note(await this.describe(draft.text, draft.cursor));
  }

  /** Running code takes one line of a paste, and the rest waits for whatever reads next. */
  private paste(text: string): void {
    const end = this.mode === "line" ? text.indexOf("\n") : -1;
    this.draft.insert(end < 0 ? text : text.slice(0, end));
    if (end >= 0) this.keyboard.putBack(key("enter"), key("paste", text.slice(end + 1)));
  }

  private moveVertically(step: -1 | 1): void {
    const { draft } = this;
    if (draft.moveByLine(step)) return;
    if (this.recall?.current !== draft.text) this.recall = new HistoryWalk(this.history.entries, draft.text);
    const entry = this.recall.step(step);
    if (entry !== draft.text) draft.replaceAll(entry);
  }

  private async complete(): Promise<void> {
    const { draft } = this;
    const completions = await this.unlessCancelled(this.session().complete(draft.text, draft.cursor));
    if (!completions?.items.length) return;
    const { start, end, items } = completions;
    const common = commonStart(completions);
    if (items.length === 1) draft.replace(start, end, common);
    else {
      if (common.length > draft.cursor - start) draft.replace(start, draft.cursor, common);
      this.overlay = new Menu(draft, completions);
    }
  }

  private unlessCancelled<T>(answer: Promise<T>): Promise<T | undefined> {
    this.draw();
    return new Promise((resolve, reject) => {
      this.stopWaiting = () => resolve(undefined);
      answer.then(resolve, reject);
    });
  }
}
