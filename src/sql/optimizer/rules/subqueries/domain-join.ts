/**
 * Decorrelates any subquery. The distinct values that it takes from the outer query, its domain, are joined in where it
 * uses them and carried up to its result. So it is computed once, for all of them side by side.
 *
 *     Aggregate [max(x)] over Filter (x < outer(a))  →  Aggregate [d], [max(x), d] over Filter (x < d) over Join(rows, domain)
 *
 * The method is that of Neumann and Kemper, "Unnesting Arbitrary Queries" (2015).
 */

import { notSupported } from "../../../../scala/runtime/exceptions.ts";
import { makeCall } from "../../../evaluation/calls.ts";
import { type Attribute, withNullability } from "../../../expressions/attribute.ts";
import { holdsCorrelation } from "../../../plan/correlation.ts";
import { type LogicalOf, type LogicalPlan, outputOf, projected } from "../../../plan/logical.ts";
import { allOf, conjunctsOf, equalOrBothNull } from "../../../plan/predicates.ts";
import { withNewIds } from "../../../plan/renumber.ts";
import {
  type Alias,
  aliasNode,
  type Named,
  type OuterReference,
  type Resolved,
  type ResolvedSubquery,
} from "../../../plan/resolved.ts";
import { isRepeatable, mapExpressions, replaceParts } from "../../../plan/rewriting.ts";
import { mapChildren } from "../../../plan/tree.ts";
import { foundMarker, unlessMissing, valueOverNoRows } from "./over-no-rows.ts";

const sameValues = (left: readonly Resolved[], right: readonly Resolved[]): Resolved[] =>
  left.map((value, i) => equalOrBothNull(value, right[i]));

class DomainJoin {
  constructor(
    private readonly domain: LogicalPlan,
    private readonly parameters: readonly OuterReference[],
  ) {}

  /** The node's own columns, and then the domain's. */
  carried(node: LogicalPlan): LogicalPlan {
    if (!holdsCorrelation(node)) return { kind: "join", type: "cross", left: node, right: withNewIds(this.domain) };
    if (node.kind === "join") return this.join(node);
    const inputs = mapChildren<LogicalPlan>(node, (child) => this.carried(child));
    if (!("child" in inputs)) return inputs;
    const keys = this.keysOf(inputs.child);
    const bound = this.bound(inputs, keys);
    switch (bound.kind) {
      case "project":
        return { ...bound, columns: [...bound.columns, ...keys] };
      case "aggregate":
        return bound.groups.length === 0
          ? this.overAllRows(bound, keys)
          : { ...bound, groups: [...bound.groups, ...keys], columns: [...bound.columns, ...keys] };
      case "distinct":
        return { ...bound, keys: bound.keys && [...bound.keys, ...keys] };
      case "expand":
        return {
          ...bound,
          projections: bound.projections.map((row) => [...row, ...keys]),
          output: [...bound.output, ...keys],
        };
      case "window": {
        const partitionBy = [...bound.partitionBy, ...keys];
        const functions = bound.functions.map((column) => ({ ...column, child: { ...column.child, partitionBy } }));
        return projected({ ...bound, partitionBy, functions }, [...outputOf(node), ...keys]);
      }
      case "generate":
        return projected(bound, [...outputOf(node), ...keys]);
      default:
        return bound;
    }
  }

  keysOf(carried: LogicalPlan): readonly Attribute[] {
    return outputOf(carried).slice(-this.parameters.length);
  }

  private bound<Node extends LogicalPlan>(node: Node, keys: readonly Attribute[]): Node {
    const keyFor = (part: Resolved): Resolved | undefined =>
      part.kind === "outer" ? keys[this.parameters.findIndex(({ id }) => id === part.id)] : undefined;
    return mapExpressions(node, (value) => replaceParts(value, keyFor));
  }

  private join(node: LogicalOf<"join">): LogicalPlan {
    const left = this.carried(node.left);
    const needsBoth = node.type === "right" || node.type === "full" || holdsCorrelation(node.right);
    const right = needsBoth ? this.carried(node.right) : node.right;
    const { condition } = this.bound(node, this.keysOf(left));
    const matching = needsBoth ? sameValues(this.keysOf(left), this.keysOf(right)) : [];
    const keys = this.keysOf(left).map((key, i): Named => {
      if (node.type === "right") return this.keysOf(right)[i];
      if (node.type !== "full") return key;
      return aliasNode(
        makeCall("coalesce", ...[key, this.keysOf(right)[i]].map((side) => withNullability(side, true))),
        key.name,
      );
    });
    return projected({ ...node, left, right, condition: allOf([...conjunctsOf(condition), ...matching]) }, [
      ...outputOf(node),
      ...keys,
    ]);
  }

  /** Each value of the domain gets its row, also where no input is left for it. */
  private overAllRows(node: LogicalOf<"aggregate">, keys: readonly Attribute[]): LogicalPlan {
    const domain = withNewIds(this.domain);
    const marker = foundMarker();
    const results: Alias[] = [];
    const columns = node.columns.map((column) =>
      replaceParts(column, (part) => {
        if (part.kind === "attribute") return outputOf(domain)[keys.findIndex(({ id }) => id === part.id)];
        if (part.kind !== "aggregate") return undefined;
        results.push(aliasNode(part, part.text));
        return unlessMissing(marker, results[results.length - 1], valueOverNoRows(part, node.child));
      }),
    );
    const right = { ...node, groups: keys, columns: [...results, marker, ...keys] };
    const condition = allOf(sameValues(outputOf(domain), keys));
    return projected({ kind: "join", type: "left", left: domain, right, condition }, [
      ...(columns as Named[]),
      ...outputOf(domain),
    ]);
  }
}

/** `outerRows` holds every value that the subquery will be asked for. */
export function overDomain(subquery: ResolvedSubquery, outerRows: LogicalPlan): ResolvedSubquery {
  const { parameters, outer } = subquery;
  if (!isRepeatable(outerRows))
    throw notSupported("A subquery that is correlated by more than plain conditions, over rows with random values");
  const values = projected(
    outerRows,
    outer.map((value, i) => aliasNode(value, parameters[i].name)),
  );
  const join = new DomainJoin({ kind: "distinct", child: values }, parameters);
  const plan = join.carried(subquery.plan);
  return { ...subquery, plan, correlation: sameValues(join.keysOf(plan), parameters) };
}
