/** Lets a read or a fit say how far it has come. A quick job shows nothing, and a slow one is not shown too often. */
import { platform } from "../../platform/platform.ts";
import { host, type Progress } from "./host.ts";

const QUIET_MS = 500;
const EVERY_MS = 100;

/** A job made of other jobs, such as a cross-validation. It has the bar, and theirs become its detail. */
let whole: Progress | undefined;
let label: string | undefined;
let showAt = 0;
let isShown = false;

/**
 * The job lasts until another reports, the code prints or the statement ends. A report costs one reading of the clock,
 * so make one for a batch of rows and not for each.
 */
export function reportProgress(job: string, done: number, total?: number, detail?: string): void {
  const now = platform().clock.elapsedMs();
  if (!whole && job !== label) {
    endProgress();
    label = job;
    showAt = now + QUIET_MS;
  }
  if (now < showAt) return;
  showAt = now + EVERY_MS;
  isShown = true;
  if (!whole || job === whole.label) host.progress({ label: job, done, total, detail });
  else host.progress({ ...whole, detail: [whole.detail, job, detail].filter(Boolean).join(", ") });
}

/** Runs one part of a job that is made of other jobs. */
export function asPartOf<T>(progress: Progress, work: () => T): T {
  if (whole) return work();
  reportProgress(progress.label, progress.done, progress.total, progress.detail);
  whole = progress;
  try {
    return work();
  } finally {
    whole = undefined;
  }
}

export function reportIteration(done: number, most: number, loss?: number): void {
  reportProgress("Iterations", done, most, loss === undefined ? undefined : `loss ${loss.toPrecision(6)}`);
}

export function endProgress(): void {
  if (isShown) host.progress();
  isShown = false;
  label = undefined;
}

/** An interrupt skips `finally`, so the session calls this between statements. */
export function endAllJobs(): void {
  whole = undefined;
  endProgress();
}
