/** Previews, such as the table of a result that the user did not ask to show. They are brief and run no user code. */
import { platform, TimeLimitError } from "../../platform/platform.ts";
import { withCleanup } from "./rollback.ts";

const LIMIT_MS = 1000;

export type PreviewFailure = "userCode" | "slow" | "failed";

interface Attempt {
  metUserCode: boolean;
  setUp?: () => void;
}

let current: Attempt | undefined;

/** For set-up that the time limit must not cut in half, such as loading a module. The attempt starts again after it. */
export function outsideTimeLimit(setUp: () => void): void {
  if (!current) setUp();
  else {
    current.setUp = setUp;
    throw new Error("some set-up has to come first");
  }
}

/** Lazy computations call this before they call a function of the user's. */
export function beforeUserCode(): void {
  if (!current) return;
  current.metUserCode = true;
  throw new Error("the user's code was about to run in a preview");
}

/** The time limit stops the work as an interrupt does. */
export function attemptPreview<T>(work: () => T): { readonly value: T } | PreviewFailure {
  for (;;) {
    const attempt: Attempt = { metUserCode: false };
    const outcome = attemptOnce(work, attempt);
    if (!attempt.setUp) return outcome;
    attempt.setUp();
  }
}

function attemptOnce<T>(work: () => T, attempt: Attempt): { readonly value: T } | PreviewFailure {
  current = attempt;
  try {
    const value: T = withCleanup(
      () => platform().code.withTimeLimit(LIMIT_MS, work),
      () => {
        current = undefined;
      },
    );
    return attempt.metUserCode ? "userCode" : { value };
  } catch (error) {
    if (attempt.metUserCode) return "userCode";
    return error instanceof TimeLimitError ? "slow" : "failed";
  }
}
