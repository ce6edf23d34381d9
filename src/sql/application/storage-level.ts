/** Storage levels. They say whether cached rows stay in memory, on disk or both; the rest is only reported. */

export class StorageLevel {
  static readonly NONE = new StorageLevel(false, false, false, false, 1);
  static readonly DISK_ONLY = new StorageLevel(true, false, false, false, 1);
  static readonly DISK_ONLY_2 = new StorageLevel(true, false, false, false, 2);
  static readonly DISK_ONLY_3 = new StorageLevel(true, false, false, false, 3);
  static readonly MEMORY_ONLY = new StorageLevel(false, true, false, true, 1);
  static readonly MEMORY_ONLY_2 = new StorageLevel(false, true, false, true, 2);
  static readonly MEMORY_ONLY_SER = new StorageLevel(false, true, false, false, 1);
  static readonly MEMORY_ONLY_SER_2 = new StorageLevel(false, true, false, false, 2);
  static readonly MEMORY_AND_DISK = new StorageLevel(true, true, false, true, 1);
  static readonly MEMORY_AND_DISK_2 = new StorageLevel(true, true, false, true, 2);
  static readonly MEMORY_AND_DISK_SER = new StorageLevel(true, true, false, false, 1);
  static readonly MEMORY_AND_DISK_SER_2 = new StorageLevel(true, true, false, false, 2);
  static readonly OFF_HEAP = new StorageLevel(true, true, true, false, 1);

  constructor(
    readonly useDisk: boolean,
    readonly useMemory: boolean,
    readonly useOffHeap: boolean,
    readonly deserialized: boolean,
    readonly replication: number,
  ) {}

  description(): string {
    const memory = this.useMemory && (this.useOffHeap ? "Memory (off heap)" : "Memory");
    const form = this.deserialized ? "Deserialized" : "Serialized";
    return [this.useDisk && "Disk", memory, form, `${this.replication}x Replicated`].filter(Boolean).join(" ");
  }

  toString(): string {
    const flags = {
      disk: this.useDisk,
      memory: this.useMemory,
      offheap: this.useOffHeap,
      deserialized: this.deserialized,
    };
    const set = Object.entries(flags).flatMap(([name, isSet]) => (isSet ? [name] : []));
    return `StorageLevel(${[...set, `${this.replication} replicas`].join(", ")})`;
  }
}
