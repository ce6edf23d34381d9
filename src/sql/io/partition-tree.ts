/**
 * Makes the partition folders of one write, and refuses two values that the disk would keep in one folder, as Windows
 * and macOS do with `a` and `A`. The disk itself is asked, since any system can mount any kind.
 */

import { basename, join } from "../../platform/paths.ts";
import { platform } from "../../platform/platform.ts";
import { IOException } from "../../scala/core/io-exceptions.ts";
import { unescaped } from "./common/partition-folders.ts";
import { restoredNames } from "./common/safe-write.ts";

const valueIn = (name: string): string => unescaped(name.slice(name.indexOf("=") + 1));

/** Accents that are encoded differently look alike, so their codes are shown. */
function quoted(name: string, other: string): string {
  const code = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const text = unescaped(name);
  return `"${name.normalize() === other.normalize() ? text.replace(/[^ -~]/g, code) : text}"`;
}

export class PartitionTree {
  private readonly children = new Map<string, PartitionTree>();
  /** The names that the target has at this level, by what they say: systems differ in what they escape. */
  private kept?: Map<string, string>;

  /** `target` is the folder that `staged` will be merged into, if it will. */
  constructor(
    readonly staged: string,
    private readonly target?: string,
  ) {}

  child(name: string): PartitionTree {
    const child = this.children.get(name) ?? this.add(name);
    this.children.set(name, child);
    return child;
  }

  /** Some disks respell a name: HFS+ takes accents apart, and FAT drops a final dot. The value would change with it. */
  requireSpellingsKept(): void {
    if (this.children.size === 0) return;
    const listed = new Set(platform().files.list(this.staged));
    for (const child of this.children.values()) {
      if (!listed.has(basename(child.staged))) this.requireSameValue(this.staged, basename(child.staged));
      child.requireSpellingsKept();
    }
  }

  private add(wanted: string): PartitionTree {
    const { files } = platform();
    const { staged, target } = this;
    const name = this.keptNames().get(unescaped(wanted)) ?? wanted;
    if (files.isTaken(join(staged, name))) this.requireSameValue(staged, name);
    if (target !== undefined && !this.keptNames().has(unescaped(name)) && files.isTaken(join(target, name)))
      this.requireSameValue(target, name);
    files.makeFolders(join(staged, name));
    return new PartitionTree(join(staged, name), target && join(target, name));
  }

  private keptNames(): Map<string, string> {
    const { target } = this;
    this.kept ??= new Map(
      target && platform().files.exists(target) ? restoredNames(target).map((n) => [unescaped(n), n]) : [],
    );
    return this.kept;
  }

  /** The folder that answers to `name` may differ in the case of its column, but not in its value. */
  private requireSameValue(parent: string, name: string): void {
    const { files } = platform();
    const identity = files.identity(join(parent, name));
    const other = files.list(parent).find((entry) => files.identity(join(parent, entry)) === identity) ?? "";
    if (valueIn(other) === valueIn(name)) return;
    throw new IOException(
      `The partitions ${quoted(other, name)} and ${quoted(name, other)} would share one folder on this disk, so nothing was written`,
    ).$withHint("Give such values one spelling, for example with lower(), or write without partitionBy.");
  }
}
