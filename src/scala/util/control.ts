/** `scala.util.control`: leaving a loop early, and telling which failures a program should catch. */
import { ControlThrowable } from "../core/errors.ts";
import { None, type Option, Some } from "../core/option.ts";
import { InterruptedException, VirtualMachineError } from "../runtime/exceptions.ts";
import type { Throwable } from "../runtime/throwable.ts";

export class BreakControl extends ControlThrowable {}

export class Breaks {
  private readonly $signal = new BreakControl();

  break(): never {
    throw this.$signal;
  }

  breakable(body: () => unknown): void {
    try {
      body();
    } catch (thrown) {
      if (thrown !== this.$signal) throw thrown;
    }
  }
}

export const BreaksCompanion = new Breaks();

const isNonFatal = (thrown: Throwable): boolean =>
  ![ControlThrowable, VirtualMachineError, InterruptedException].some((Fatal) => thrown instanceof Fatal);

export const NonFatal = {
  apply: isNonFatal,
  unapply: (thrown: Throwable): Option<Throwable> => (isNonFatal(thrown) ? new Some(thrown) : None),
};
