/** The session's own process: relays between the front end that started it and the evaluator's thread. */

import type { Listener } from "../session.ts";
import { limitingOutput } from "./output-limit.ts";
import type { ChildRequest, Report } from "./protocol.ts";
import { WorkerSession } from "./worker-session.ts";

const MOST_UNSENT = 8;

let session: WorkerSession | undefined;
let unsent = 0;
let question = { id: 0, answer: (_line: string | null): void => {} };

function send(report: Report): void {
  unsent++;
  process.send?.(report, () => unsent--);
}

const newListener = (): Listener => ({
  on: limitingOutput(send),
  record: (entry) => send({ kind: "record", entry }),
  readLine: () =>
    new Promise((answer) => {
      question = { id: question.id + 1, answer };
      send({ kind: "readLine", id: question.id });
    }),
});

process.on("message", async (request: ChildRequest) => {
  if (request.kind === "start") session = new WorkerSession(request.settings, () => unsent > MOST_UNSENT);
  else if (request.kind === "interrupt") session?.interrupt();
  else if (request.kind === "answer") {
    if (request.id === question.id) question.answer(request.line);
  } else if (session) send({ kind: "ended", ending: await session.run(request.submission, newListener()) });
});

// A terminal and Jupyter signal the whole process group; the front end decides what that means.
process.on("SIGINT", () => {});
process.on("disconnect", async () => {
  await session?.close();
  process.exit();
});
