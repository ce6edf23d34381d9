/** Puts a session together. All that the session lends to the layers below it is handed over here, and nowhere else. */

import { installCompareTo } from "../scala/core/comparable.ts";
import { type Host, installHost } from "../scala/runtime/host.ts";
import { endProgress } from "../scala/runtime/progress.ts";
import { terminalSafe } from "../scala/runtime/terminal-text.ts";
import type { Application } from "../sql/application/application.ts";
import { type CriticalSections, NEVER_INTERRUPTED } from "./evaluator/critical-sections.ts";
import { Evaluator } from "./evaluator/evaluator.ts";
import { Library } from "./evaluator/library.ts";
import { Journal, type JournalEntry } from "./interface/journal.ts";
import { checkedAddress, eventWithoutTokens, withoutTokens } from "./interface/secrets.ts";
import type { SessionEvent, SessionSettings, Stream } from "./interface/session.ts";
import type { SessionState } from "./submission/submit.ts";

/** What the thread that runs the session gives it. */
export interface Embedding {
  print(stream: Stream, text: string): void;
  /** Takes every event but printed text. */
  send(event: SessionEvent): void;
  /** Keeps a copy of the journal that outlives the session. */
  record?(entry: JournalEntry): void;
  readLine: Host["readLine"];
  flush: Host["flush"];
  startPoolThread?: Host["startPoolThread"];
  /** Absent where nothing interrupts the session. */
  readonly criticalSections?: CriticalSections;
}

function hostOf(settings: SessionSettings, embedding: Embedding, library: Library, sections: CriticalSections): Host {
  const { print, send, readLine, flush, startPoolThread } = embedding;
  const err = (text: string): void => print("stderr", withoutTokens(text));
  return {
    settings: { ...settings },
    showsImages: false,
    out(text) {
      endProgress();
      print("stdout", withoutTokens(text));
    },
    err,
    note: (text) => err(`note: ${terminalSafe(text, "stderr")}\n`),
    display: (data) => send({ kind: "display", data }),
    progress: (progress) => send(progress ? { kind: "progress", ...progress } : { kind: "progressEnd" }),
    readLine,
    flush,
    libraryClass: (name) => library.classNamed(name),
    libraryMembers: (name) => library.membersOf(name),
    connect(address, application) {
      const load = (): typeof import("../connect/server.ts") => require("../connect/server.ts");
      const server = sections.whileLoading(() => load().connect(address, application as Application));
      checkedAddress(address);
      return server;
    },
    startPoolThread: startPoolThread && ((setup) => sections.whileLoading(() => startPoolThread(setup))),
  };
}

/** A thread has one session, since the library's state, such as the running Spark application, is the thread's. */
export function assembleSession(settings: SessionSettings, embedding: Embedding): SessionState {
  const criticalSections = embedding.criticalSections ?? NEVER_INTERRUPTED;
  const library = new Library(criticalSections);
  if (settings.remote) checkedAddress(settings.remote);
  installHost(hostOf(settings, embedding, library, criticalSections));
  installCompareTo();
  const journal = new Journal();
  const newEvaluator = (): Evaluator => new Evaluator(library, criticalSections);
  return {
    evaluator: newEvaluator(),
    newEvaluator,
    criticalSections,
    journal,
    record(entry) {
      journal.add(entry);
      embedding.record?.(entry);
    },
    send: (event) => embedding.send(eventWithoutTokens(event)),
    isSilent: false,
    startFiles: [...(settings.startFiles ?? [])],
    notRun: [],
  };
}
