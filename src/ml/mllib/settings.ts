/** The settings of an mllib algorithm, which its setters check and change. */
import { requireThat } from "../../scala/runtime/exceptions.ts";

export abstract class HasSettings<Settings extends object> {
  protected abstract readonly settings: Settings;

  /** `rule` says what a valid value is. */
  protected changed(change: Partial<Settings>, isValid = true, rule = ""): this {
    requireThat(isValid, () => `${rule}, not ${Object.values(change)}.`);
    Object.assign(this.settings, change);
    return this;
  }
}

export const isShare = (value: number): boolean => value >= 0 && value <= 1;
