/** The session's own process: relays between the front end that started it and the evaluator's thread. */

import { nodePlatform } from "../platform/node/node-platform.ts";
import { hideNodeWarnings } from "../platform/node/warnings.ts";
import { installPlatform } from "../platform/platform.ts";
import type { Submission } from "../session/interface/session.ts";
import { type FrontEnd, OutputLimit } from "./output-limit.ts";
import type { ChildRequest, Report } from "./protocol.ts";
import { WorkerSession } from "./worker-session.ts";

installPlatform(nodePlatform());
hideNodeWarnings();

const MOST_UNSENT = 8;

let session: WorkerSession | undefined;
let frontEnd: FrontEnd;
let unsent = 0;
let question = { id: 0, answer: (_line: string | null): void => {} };

function send(report: Report): void {
  unsent++;
  process.send?.(report, () => unsent--);
}

async function run(running: WorkerSession, submission: Submission): Promise<void> {
  const limit = new OutputLimit(frontEnd, send);
  const ending = await running.run(submission, {
    on: (event) => limit.on(event),
    record: (entry) => send({ kind: "record", entry }),
    readLine: () =>
      new Promise((answer) => {
        limit.release();
        question = { id: question.id + 1, answer };
        send({ kind: "readLine", id: question.id });
      }),
  });
  limit.release();
  send({ kind: "ended", ending });
}

process.on("message", (request: ChildRequest) => {
  if (request.kind === "start") {
    frontEnd = request.frontEnd;
    session = new WorkerSession(request.settings, () => unsent > MOST_UNSENT);
  } else if (request.kind === "interrupt") session?.interrupt();
  else if (request.kind === "answer") {
    if (request.id === question.id) question.answer(request.line);
  } else if (session) void run(session, request.submission);
});

// A terminal and Jupyter signal the whole process group; the front end decides what that means.
process.on("SIGINT", () => {});
process.on("disconnect", async () => {
  await session?.close();
  process.exit();
});
