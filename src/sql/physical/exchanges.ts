/** Adds the exchanges and sorts that operators need, and drops those that the rows make needless. */

import type { Resolved, ResolvedOrder } from "../plan/resolved.ts";
import { mapChildren, rewriteUp } from "../plan/tree.ts";
import { exchangeOver, newPlanId, physical, shuffleCount } from "./build.ts";
import { includesValue, isSortedBy, layoutOf, type Partitioning } from "./layout.ts";
import { JOIN_SIDES, type PhysicalOf, type PhysicalPlan, type ShuffleOrigin } from "./nodes.ts";
import { type Distribution, isDistributed, requirementOf } from "./requirements.ts";

type ShuffledJoin = PhysicalOf<"sortMergeJoin"> | PhysicalOf<"shuffledHashJoin">;

/** The child itself, if its rows lie as wanted already. */
export function distributed(
  child: PhysicalPlan,
  wanted: Distribution | undefined,
  origin: ShuffleOrigin = "requirement",
): PhysicalPlan {
  if (!wanted || isDistributed(child, wanted)) return child;
  if (wanted.kind === "broadcast") return physical({ ...wanted, child, planId: newPlanId() });
  if (wanted.kind === "ordered")
    return exchangeOver(child, { kind: "range", order: wanted.order, count: shuffleCount() }, origin);
  const { keys, count = shuffleCount() } = wanted;
  return exchangeOver(child, keys.length === 0 ? { kind: "single" } : { kind: "hash", keys, count }, origin);
}

const hashPartitionings = (node: PhysicalPlan): Extract<Partitioning, { kind: "hash" }>[] =>
  layoutOf(node).partitionings.filter((partitioning) => partitioning.kind === "hash");

/** The number of partitions, if the rows are hashed by exactly these keys in this order. */
const countIfHashedBy = (node: PhysicalPlan, keys: readonly Resolved[]): number | undefined =>
  hashPartitionings(node).find(
    (hash) => hash.keys.length === keys.length && keys.every((key, i) => includesValue(hash.keys[i], key)),
  )?.count;

/** Puts the keys in the order in which a side is hashed by them already, which spares its shuffle. */
function withKeysInOrder(join: ShuffledJoin): ShuffledJoin {
  const size = join.leftKeys.length;
  for (const side of size > 1 ? JOIN_SIDES : [])
    for (const { keys } of hashPartitionings(join[side])) {
      const places = keys.map((values) => join[`${side}Keys`].findIndex((key) => includesValue(values, key)));
      if (places.length === size && !places.includes(-1) && new Set(places).size === size)
        return {
          ...join,
          leftKeys: places.map((i) => join.leftKeys[i]),
          rightKeys: places.map((i) => join.rightKeys[i]),
        };
    }
  return join;
}

/** Equal keys of the two sides must meet in partitions of the same number. A side that needs no shuffle sets that number. */
function alignSides(join: ShuffledJoin): ShuffledJoin {
  if (JOIN_SIDES.every((side) => layoutOf(join[side]).partitionings.some(({ kind }) => kind === "single"))) return join;
  const counts = JOIN_SIDES.map((side) => countIfHashedBy(join[side], join[`${side}Keys`]));
  const settled = counts.flatMap((count, i) => (count && join[JOIN_SIDES[i]].kind !== "exchange" ? [count] : []));
  const count = Math.max(...(settled.length > 0 ? settled : [shuffleCount(), ...counts.map((own) => own ?? 0)]));
  const [left, right] = JOIN_SIDES.map((side, i): PhysicalPlan => {
    const [child, shuffle] = [join[side], { kind: "hash", keys: join[`${side}Keys`], count } as const];
    if (counts[i] === count) return child;
    return child.kind === "exchange" ? { ...child, shuffle } : exchangeOver(child, shuffle, "requirement");
  });
  return { ...join, left, right };
}

function sorted(child: PhysicalPlan, order: readonly ResolvedOrder[] | undefined): PhysicalPlan {
  if (!order || isSortedBy(layoutOf(child).order, order)) return child;
  return physical({ kind: "sort", child, order, global: false });
}

const isShuffledJoin = (node: PhysicalPlan): node is ShuffledJoin =>
  node.kind === "sortMergeJoin" || node.kind === "shuffledHashJoin";

function isNeedless(node: PhysicalPlan): node is PhysicalOf<"exchange"> | PhysicalOf<"sort"> {
  if (node.kind === "sort")
    return (
      isSortedBy(layoutOf(node.child).order, node.order) &&
      isDistributed(node.child, requirementOf(node, 0).distribution)
    );
  if (
    node.kind !== "exchange" ||
    node.shuffle.kind !== "hash" ||
    (node.origin !== "byColumn" && node.origin !== "byNumber")
  )
    return false;
  return countIfHashedBy(node.child, node.shuffle.keys) === node.shuffle.count;
}

function withRequirementsMet(given: PhysicalPlan): PhysicalPlan {
  if (isNeedless(given)) return given.child;
  const keyed = isShuffledJoin(given) ? withKeysInOrder(given) : given;
  const spread = mapChildren<PhysicalPlan>(keyed, (child, place) =>
    distributed(child, requirementOf(keyed, place).distribution),
  );
  const node = mapChildren<PhysicalPlan>(isShuffledJoin(spread) ? alignSides(spread) : spread, (child, place) =>
    sorted(child, requirementOf(keyed, place).order),
  );
  // With no exchange between them, the partial step of a window's limit saves nothing.
  const isDoubled =
    node.kind === "windowLimit" &&
    node.mode === "final" &&
    node.child.kind === "windowLimit" &&
    node.child.mode === "partial";
  return isDoubled ? { ...node, child: (node.child as PhysicalOf<"windowLimit">).child } : node;
}

export const addExchanges = (plan: PhysicalPlan): PhysicalPlan => rewriteUp(plan, withRequirementsMet);
