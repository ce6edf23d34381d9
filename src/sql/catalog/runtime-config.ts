/** `spark.conf`: the settings of the SQL session. */

import { mapOf } from "../../scala/collection/build.ts";
import { type Option, optionOf } from "../../scala/core/option.ts";
import { toText } from "../../scala/runtime/text.ts";
import { type Application, REMOTE, requireSupportedSetting, TIME_ZONE } from "../application/application.ts";
import { AnalysisException, SparkNoSuchElementException } from "../errors/exceptions.ts";
import { requireZone } from "../types/datetime.ts";

export class RuntimeConfig {
  constructor(private readonly application: Application) {}

  set(key: string, value: unknown): void {
    const { server, sqlConf } = this.application;
    const text = toText(value);
    if (key === REMOTE)
      throw new AnalysisException(`A running session cannot change ${REMOTE}`).$withHint(
        "Use SparkSession.builder.remote(...).getOrCreate().",
      );
    requireSupportedSetting(key, text, server !== undefined);
    if (key === TIME_ZONE) requireZone(text);
    server?.settings.set(key, text);
    sqlConf.set(key, text);
  }

  get(key: string, fallback?: string | null): string | null {
    const { server, sqlConf } = this.application;
    const value = (fallback === undefined || server ? this.find(key) : sqlConf.get(key)) ?? fallback;
    if (value === undefined) throw new SparkNoSuchElementException(`There is no setting named ${key}`);
    return value;
  }

  getOption(key: string): Option<string> {
    return optionOf(this.find(key));
  }

  getAll(): unknown {
    return mapOf(this.application.server?.settings.getAll() ?? [...this.application.sqlConf]);
  }

  unset(key: string): void {
    this.application.sqlConf.delete(key);
    this.application.server?.settings.unset(key);
  }

  private find(key: string): string | undefined {
    const { server } = this.application;
    return server ? server.settings.get(key) : this.application.setting(key);
  }
}
