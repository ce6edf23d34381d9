/** `spark.conf`: the settings of the SQL session. */

import { mapOf } from "../../scala/collection/build.ts";
import { type Option, optionOf } from "../../scala/option.ts";
import { toText } from "../../scala/runtime/text.ts";
import { type Application, requireSupportedSetting, TIME_ZONE } from "../application.ts";
import { SparkNoSuchElementException } from "../errors.ts";
import { requireZone } from "../types/datetime.ts";

export class RuntimeConfig {
  constructor(private readonly application: Application) {}

  set(key: string, value: unknown): void {
    const text = toText(value);
    requireSupportedSetting(key, text);
    if (key === TIME_ZONE) requireZone(text);
    this.application.sqlConf.set(key, text);
  }

  get(key: string, fallback?: string | null): string | null {
    const value =
      fallback === undefined ? this.application.setting(key) : (this.application.sqlConf.get(key) ?? fallback);
    if (value === undefined) throw new SparkNoSuchElementException(`There is no setting named ${key}`);
    return value;
  }

  getOption(key: string): Option<string> {
    return optionOf(this.application.setting(key));
  }

  getAll(): unknown {
    return mapOf([...this.application.sqlConf]);
  }

  unset(key: string): void {
    this.application.sqlConf.delete(key);
  }
}
