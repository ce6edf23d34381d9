/** Picks the way to run a join: by its hints first, then by the sizes of its sides. That decides the order of its rows. */

import { application } from "../application/application.ts";
import { type JoinKeys, joinKeysOf, nullAwareKeysOf } from "../optimizer/facts/join-keys.ts";
import type { SizeEstimator } from "../optimizer/facts/sizes.ts";
import { isInner, type JoinHint, type LogicalJoinType, type LogicalOf, type LogicalPlan } from "../plan/logical.ts";
import { physical, shuffleCount } from "./build.ts";
import { JOIN_SIDES, type JoinSide, type PhysicalPlan, stageExchange } from "./nodes.ts";

type Join = LogicalOf<"join">;

type Method =
  | { readonly kind: "broadcastHashJoin" | "shuffledHashJoin" | "nestedLoopJoin"; readonly build: JoinSide }
  | { readonly kind: "sortMergeJoin" | "cartesianProduct" };

/** Whether a side can be broadcast: its own unmatched rows must not be needed, since no task sees all the matches. */
export function canBroadcast(type: LogicalJoinType, side: JoinSide): boolean {
  return isInner(type) || (side === "left" ? type === "right" : type !== "right" && type !== "full");
}

const isBroadcast = (side: LogicalPlan): boolean => stageExchange(side)?.kind === "broadcast";

class Choice {
  constructor(
    private readonly join: Join,
    private readonly sizes: SizeEstimator,
  ) {}

  withKeys(): Method {
    const { type } = this.join;
    const broadcasting = (wanted: (side: JoinSide) => boolean): Method | undefined =>
      this.building("broadcastHashJoin", (side) => canBroadcast(type, side) && wanted(side));
    const hashing = (wanted: (side: JoinSide) => boolean): Method | undefined =>
      this.building(
        "shuffledHashJoin",
        (side) => (side === "right" || !["semi", "anti", "existence"].includes(type)) && wanted(side),
      );
    return (
      broadcasting((side) => isBroadcast(this.join[side])) ??
      broadcasting((side) => this.hintOf(side) === "broadcast") ??
      (this.hasHint("merge") ? { kind: "sortMergeJoin" } : undefined) ??
      hashing((side) => this.hintOf(side) === "shuffleHash") ??
      this.cartesian(this.hasHint("cartesian")) ??
      broadcasting((side) => this.isSmall(side) && this.hintOf(side) !== "noBroadcast") ??
      hashing((side) => this.isBetterHashed(side)) ?? { kind: "sortMergeJoin" }
    );
  }

  withoutKeys(): Method {
    const { type } = this.join;
    const best = isInner(type) || type === "full" ? this.smaller() : type === "right" ? "left" : "right";
    const looping = (wanted: (side: JoinSide) => boolean): Method | undefined =>
      this.building("nestedLoopJoin", wanted, () => best);
    return (
      looping((side) => isBroadcast(this.join[side])) ??
      looping((side) => this.hintOf(side) === "broadcast") ??
      this.cartesian(this.hasHint("cartesian")) ??
      looping((side) => this.isSmall(side)) ??
      this.cartesian(true) ?? { kind: "nestedLoopJoin", build: best }
    );
  }

  private building(
    kind: "broadcastHashJoin" | "shuffledHashJoin" | "nestedLoopJoin",
    fits: (side: JoinSide) => boolean,
    ofBoth = (): JoinSide => this.smaller(),
  ): Method | undefined {
    const sides = JOIN_SIDES.filter(fits);
    return sides.length === 0 ? undefined : { kind, build: sides.length === 1 ? sides[0] : ofBoth() };
  }

  private cartesian(wanted: boolean): Method | undefined {
    return wanted && isInner(this.join.type) ? { kind: "cartesianProduct" } : undefined;
  }

  private hintOf(side: JoinSide): JoinHint | undefined {
    return this.join[`${side}Hint`];
  }

  private hasHint(hint: JoinHint): boolean {
    return this.join.leftHint === hint || this.join.rightHint === hint;
  }

  private bytesOf(side: JoinSide): number {
    return this.sizes.of(this.join[side]).bytes;
  }

  private smaller(): JoinSide {
    return this.bytesOf("right") <= this.bytesOf("left") ? "right" : "left";
  }

  private isSmall(side: JoinSide): boolean {
    const { bytes, isMeasured } = this.sizes.of(this.join[side]);
    const adaptive = isMeasured ? application().value("spark.sql.adaptive.autoBroadcastJoinThreshold") : undefined;
    return bytes <= (adaptive ?? application().value("spark.sql.autoBroadcastJoinThreshold"));
  }

  /** Whether each partition of the side is small, and the other side is at least three times as large. */
  private isBetterHashed(side: JoinSide): boolean {
    const settings = application();
    if (settings.value("spark.sql.join.preferSortMergeJoin")) return false;
    const most = settings.value("spark.sql.autoBroadcastJoinThreshold") * shuffleCount();
    return this.bytesOf(side) < most && this.bytesOf(side) * 3 <= this.bytesOf(side === "left" ? "right" : "left");
  }
}

export function planJoin(source: Join, left: PhysicalPlan, right: PhysicalPlan, sizes: SizeEstimator): PhysicalPlan {
  const { type, exists, condition } = source;
  const sides = { left, right, type, exists, source };
  const nullAware = nullAwareKeysOf(source);
  if (nullAware)
    return physical({ kind: "broadcastHashJoin", ...sides, ...nullAware, build: "right", nullAware: true });
  const keys = joinKeysOf(source);
  const choice = new Choice(source, sizes);
  const method = keys ? choice.withKeys() : choice.withoutKeys();
  switch (method.kind) {
    case "cartesianProduct":
      return physical({ kind: method.kind, ...sides, condition });
    case "nestedLoopJoin":
      return physical({ kind: method.kind, ...sides, condition, build: method.build });
    case "sortMergeJoin":
      return physical({ kind: method.kind, ...sides, ...(keys as JoinKeys) });
    case "shuffledHashJoin":
      return physical({ kind: method.kind, ...sides, ...(keys as JoinKeys), build: method.build });
    default:
      return physical({ kind: method.kind, ...sides, ...(keys as JoinKeys), build: method.build, nullAware: false });
  }
}
