/** Answers `execute_request`: runs a cell in the session, asks for its input, and makes the reply. */

import { randomUUID } from "node:crypto";
import type { Failure, Picture } from "../session/interface/outcome.ts";
import { withoutTokens } from "../session/interface/secrets.ts";
import type { Ending, Listener, Session } from "../session/interface/session.ts";
import { Cell } from "./cell.ts";
import { CellOutput } from "./cell-output.ts";
import type { Connection } from "./connection.ts";
import { History } from "./history.ts";
import { type Content, isRecord, type Message } from "./wire.ts";

interface CellError {
  readonly ename: string;
  readonly evalue: string;
  readonly traceback: string[];
}

interface CellResult {
  readonly echo: string;
  readonly picture?: Picture;
  readonly pages: string[];
  readonly error?: CellError;
}

/** Jupyter's clients send this for the end of input. */
const END_OF_INPUT = "\x04";

function cellError(ename: string, evalue: string, report = `${ename}: ${evalue}`): CellError {
  return { ename, evalue, traceback: report.split("\n") };
}

function errorOf(ending: Ending, failure?: Failure): CellError | undefined {
  if (ending.kind === "interrupted") return cellError("Interrupted", "the cell was stopped; your variables are kept");
  if (ending.kind === "crashed")
    return cellError("SessionLost", `${ending.reason}; its variables are gone, and :replay makes them again`);
  if (ending.kind === "exited" && ending.code !== 0) {
    return cellError("Exit", `the cell exited with code ${ending.code}; your variables are kept`);
  }
  return failure && cellError(failure.name, failure.message, failure.report);
}

const textBundle = (text: string): Content => ({ data: { "text/plain": text }, metadata: {} });

export class Executor {
  count = 0;
  readonly history = new History();
  private question?: { readonly id: string; readonly answer: (line: string | null) => void };

  constructor(
    private readonly connection: Connection,
    private readonly session: Session,
  ) {}

  /** Returns the reply's content. */
  async execute(request: Message): Promise<Content> {
    const { silent, store_history, user_expressions } = request.content;
    const code = String(request.content.code ?? "");
    const isStored = !silent && store_history !== false;
    if (isStored) this.count++;
    const execution_count = this.count;
    const output = new CellOutput((type, content) => silent || this.connection.publish(type, content, request));
    output.publish("execute_input", { code: withoutTokens(code), execution_count });
    const { echo, picture, pages, error } = await this.run(code, output, request);
    if (isStored) this.history.add(execution_count, withoutTokens(code), echo);
    if (echo)
      output.publish("execute_result", { execution_count, data: { ...picture, "text/plain": echo }, metadata: {} });
    if (error) output.publish("error", error);
    output.flush();
    if (error) return { status: "error", execution_count, ...error };
    const values = await this.evaluateAll(isRecord(user_expressions) ? user_expressions : {}, request);
    const payload = pages.map((text) => ({ source: "page", data: { "text/plain": text }, start: 0 }));
    return { status: "ok", execution_count, payload, user_expressions: values };
  }

  /** Takes an `input_reply`. Some clients name the request that it answers, and some name nothing. */
  answer({ parentId, content }: Message): void {
    if (parentId && parentId !== this.question?.id) return;
    this.question?.answer(content.value === END_OF_INPUT ? null : String(content.value ?? ""));
  }

  private async run(text: string, output: CellOutput, request: Message): Promise<CellResult> {
    const cell = new Cell(output);
    const listener: Listener = {
      on: (event) => cell.on(event),
      readLine: () => {
        output.flush();
        return this.ask(request);
      },
    };
    const submission = { text, origin: "<console>", echo: true, pictures: "all", stopsAtFailure: true } as const;
    const ending = await this.session.run(submission, listener);
    this.question = undefined;
    cell.end();
    return { echo: cell.echo, picture: cell.picture, pages: cell.pages, error: errorOf(ending, cell.failure) };
  }

  private async ask(request: Message): Promise<string | null> {
    if (!request.content.allow_stdin) return null;
    return new Promise((answer) => {
      this.question = { id: randomUUID(), answer };
      this.connection.send("stdin", request, "input_request", { prompt: "", password: false }, this.question.id);
    });
  }

  private async evaluateAll(expressions: Content, request: Message): Promise<Content> {
    const results: [string, Content][] = [];
    for (const [key, code] of Object.entries(expressions)) {
      const { echo, error } = await this.run(String(code), new CellOutput(() => {}), request);
      results.push([key, error ? { status: "error", ...error } : { status: "ok", ...textBundle(echo) }]);
    }
    return Object.fromEntries(results);
  }
}
