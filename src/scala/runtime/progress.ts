/** Lets a read or a fit say how far it has come. A quick job shows nothing, and a slow one is not shown too often. */
import { host } from "./host.ts";

const QUIET_MS = 500;
const EVERY_MS = 100;

/** Tells how much is done. It costs one reading of the clock, so call it for a batch of rows and not for each. */
export type Advance = (done: number, detail?: string) => void;

interface Job {
  readonly label: string;
  readonly total?: number;
  done: number;
  detail?: string;
}

/** The jobs under way, the outermost first. */
let jobs: Job[] = [];
let showAt = 0;
let isShown = false;

/** The outermost job has the bar; the innermost, such as one fit of a cross-validation, is its detail. */
function show(): void {
  const now = performance.now();
  if (now < showAt || jobs.length === 0) return;
  showAt = now + EVERY_MS;
  isShown = true;
  const [outer, inner] = [jobs[0], jobs[jobs.length - 1]];
  const parts = inner === outer ? [outer.detail] : [outer.detail, inner.label, inner.detail];
  host.progress({ ...outer, detail: parts.filter(Boolean).join(", ") || undefined });
}

export function withProgress<T>(label: string, total: number | undefined, work: (advance: Advance) => T): T {
  const job: Job = { label, total, done: 0 };
  const outer = jobs;
  if (outer.length === 0) showAt = performance.now() + QUIET_MS;
  jobs = [...outer, job];
  try {
    return work((done, detail) => {
      job.done = done;
      job.detail = detail;
      show();
    });
  } finally {
    if (outer.length === 0) endAllJobs();
    else jobs = outer;
  }
}

/** The session also calls this, since an interrupt skips `finally`. */
export function endAllJobs(): void {
  jobs = [];
  if (isShown) host.progress();
  isShown = false;
}
