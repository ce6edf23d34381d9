/** What an application knows of a real Spark that runs its plans. Higher stages ask more of it. */

export interface Connection {
  /** `host:port`. */
  readonly target: string;
  readonly settings: ServerSettings;
  version(): string;
  /** Frees all that the session holds there. */
  close(): void;
}

export interface ServerSettings {
  get(key: string): string | undefined;
  getAll(): [string, string][];
  set(key: string, value: string): void;
  unset(key: string): void;
}
