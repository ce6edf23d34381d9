/** The environment and the system properties, as `scala.sys` and `scala.util.Properties` show them. */
import { platform } from "../../platform/platform.ts";
import { type ImmutableMap, mapOf } from "../collection/immutable/map.ts";
import { MutableMap } from "../collection/mutable/maps-and-sets.ts";
import { ChainedTable } from "../collection/stores/chained-table.ts";
import { ABSENT, type Store } from "../collection/stores/store.ts";
import { type Option, optionOf } from "../core/option.ts";
import { properties, System } from "./system.ts";

const SCALA_VERSION = "2.12.18";

export const env = (): ImmutableMap<string, string> => mapOf(Object.entries(platform().system.variables()));

const liveProperties: Store<string, string | null> = {
  get size() {
    return properties().size;
  },
  get: (key) => properties().get(key) ?? ABSENT,
  with(key, value) {
    System.setProperty(key, value as string);
    return this;
  },
  without(key) {
    properties().delete(key);
    return this;
  },
  some: (stop) => [...properties()].some(([key, value]) => stop(key, value)),
  cleared: () => new ChainedTable(),
};

export class SystemProperties extends MutableMap<string, string | null> {
  override default(_key: unknown): null {
    return null;
  }
}
export const props = (): SystemProperties => new SystemProperties(liveProperties);

const property = (key: string) => (): string => properties().get(key) ?? "";
const osName = property("os.name");

export const Properties = {
  versionString: (): string => `version ${SCALA_VERSION}`,
  versionNumberString: (): string => SCALA_VERSION,
  lineSeparator: System.lineSeparator,
  userDir: property("user.dir"),
  userHome: property("user.home"),
  userName: property("user.name"),
  tmpDir: property("java.io.tmpdir"),
  osName,
  isWin: (): boolean => osName().startsWith("Windows"),
  isMac: (): boolean => osName().startsWith("Mac"),
  isLinux: (): boolean => osName().startsWith("Linux"),
  envOrElse: (name: string, alternative: string): string => System.getenv(name) ?? alternative,
  envOrNone: (name: string): Option<string> => optionOf(System.getenv(name)),
  propOrElse: System.getProperty,
  propOrNone: (name: string): Option<string> => optionOf(properties().get(name)),
};
