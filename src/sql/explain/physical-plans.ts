/** Physical plans as they are printed, with their subqueries, their cached tables and their adaptive stages. */

import type { Attribute } from "../expressions/attribute.ts";
import { physicalExpressions } from "../physical/build.ts";
import { exchangeOf, type PhysicalPlan, type QueryPlans } from "../physical/nodes.ts";
import { isExchange } from "../physical/reuse.ts";
import type { CachedTable } from "../plan/logical.ts";
import { argumentsText, bracketed, listDetail, type NodeArgument } from "../plan/printing/lists.ts";
import {
  resolvedText,
  resolvedTexts,
  type SpecialText,
  windowFunctionText,
} from "../plan/printing/resolved-expressions.ts";
import type { Resolved, ResolvedSubquery } from "../plan/resolved.ts";
import { isSubquery, partsOf } from "../plan/rewriting.ts";
import { childrenOf } from "../plan/tree.ts";
import { printedAggregate } from "./aggregates.ts";
import { codegenStagesOf } from "./codegen-stages.ts";
import { exchangeLine } from "./exchanges.ts";
import { printedFileScan } from "./file-scans.ts";
import { SUBQUERY } from "./formatted.ts";
import { printedJoin } from "./joins.ts";
import {
  isOuterGenerator,
  localArguments,
  projectionTexts,
  rangeText,
  sampleArguments,
  statisticsText,
} from "./node-parts.ts";
import { type PrintedNode, printedNode, simpleLine, treeText, verboseLine } from "./printed-tree.ts";

/** Finds the plans of a subquery, which runs as a query of its own. */
export type SubqueryRuns = (subquery: ResolvedSubquery) => QueryPlans;

const CACHE_SERIALIZER = "org.apache.spark.sql.execution.columnar.DefaultCachedBatchSerializer@0";

/** The details that most nodes have: their input, or a leaf's output, and then the arguments of their line. */
function withUsualDetails(
  printed: PrintedNode,
  title: "Input" | "Output",
  columns: readonly string[],
  identity?: object,
): PrintedNode {
  const details = [listDetail(title, columns), ...(printed.rest ? [`Arguments:${printed.rest}`] : [])];
  return { ...printed, formatted: { details, identity } };
}

export function printedCache(
  table: CachedTable,
  columns: readonly Attribute[],
  subqueryRuns: SubqueryRuns,
): PrintedNode {
  const inner = printedQuery(table.physicalPlans() as QueryPlans, subqueryRuns);
  const relation = printedNode("InMemoryRelation", [resolvedTexts(columns), String(table.level)], [], [inner]);
  // Spark shows its whole object here, with the cached plan in the middle of the line.
  const name = table.name ? `Some(${table.name})` : "None";
  const builder = `CachedRDDBuilder(${CACHE_SERIALIZER},${table.level},${treeText(inner, verboseLine)},${name})`;
  return {
    ...relation,
    formatted: { details: [`Arguments: ${argumentsText([resolvedTexts(columns), builder])}`], identity: table },
  };
}

class PhysicalPrinter {
  constructor(
    private readonly subqueryRuns: SubqueryRuns,
    /** Absent for a plan that is not yet ready to run. */
    private readonly codegenStages?: ReadonlyMap<PhysicalPlan, number>,
  ) {}

  private readonly special: SpecialText = (part) =>
    part.kind === "subquery" ? `Subquery ${this.subqueryName(part)}` : undefined;

  print(node: PhysicalPlan): PrintedNode {
    const children = childrenOf(node).map((child) => this.print(child));
    const printed = this.withSubqueries(node, this.described(node, children));
    const codegenStage = this.codegenStages?.get(node);
    if (node.kind !== "fileScan" || !codegenStage) return { ...printed, codegenStage };
    return {
      ...withUsualDetails(printedNode("ColumnarToRow", [], [printed]), "Input", this.texts(node.output)),
      codegenStage,
    };
  }

  private texts(values: readonly Resolved[]): string[] {
    return resolvedTexts(values, this.special);
  }

  private subqueryName(subquery: ResolvedSubquery): string {
    return `${this.subqueryRuns(subquery).isAdaptive ? "" : "scalar-"}subquery#${subquery.id}, [id=#${subquery.id}]`;
  }

  private withSubqueries(node: PhysicalPlan, printed: PrintedNode): PrintedNode {
    const inner = physicalExpressions(node)
      .flatMap((value) => partsOf(value, isSubquery))
      .map((subquery) =>
        printedNode(
          SUBQUERY,
          [this.subqueryName(subquery)],
          [printedQuery(this.subqueryRuns(subquery), this.subqueryRuns)],
        ),
      );
    return inner.length > 0 ? { ...printed, inner } : printed;
  }

  private described(node: PhysicalPlan, children: readonly PrintedNode[]): PrintedNode {
    if ("left" in node) return printedJoin(node, children, this.special);
    const output = this.texts(node.output);
    const input = "child" in node ? this.texts(node.child.output) : [];
    const leaf = (printed: PrintedNode): PrintedNode => withUsualDetails(printed, "Output", output, node);
    switch (node.kind) {
      case "fileScan":
        return printedFileScan(node, this.special);
      case "aggregate":
        return printedAggregate(node, children[0], this.special);
      case "localScan":
        return leaf(printedNode("LocalTableScan", localArguments(node.rows, node.output)));
      case "range":
        return {
          ...leaf(printedNode("Range", [`Range ${rangeText(node, `Some(${node.slices})`)}`])),
          rest: ` ${rangeText(node, `${node.slices}`)}`,
        };
      case "oneRow":
      case "externalScan":
        return {
          ...leaf(printedNode(`Scan ${node.kind === "oneRow" ? "OneRowRelation" : "ExistingRDD"}`, [])),
          rest: bracketed(output, ","),
        };
      case "cacheScan": {
        const name = node.table.name ? `Scan In-memory table ${node.table.name}` : "InMemoryTableScan";
        const scan = leaf(
          printedNode(
            name,
            [output, this.texts(node.filters)],
            [],
            [printedCache(node.table, node.stored, this.subqueryRuns)],
          ),
        );
        return node.stageId === undefined
          ? scan
          : withUsualDetails(printedNode("TableCacheQueryStage", [node.stageId], [scan]), "Output", output);
      }
      case "stage": {
        const name = exchangeOf(node)?.kind === "broadcast" ? "BroadcastQueryStage" : "ShuffleQueryStage";
        const stage = withUsualDetails(printedNode(name, [node.id], [this.print(node.exchange)]), "Output", output);
        const suffix = `, ${statisticsText(node.statistics.dataBytes, node.statistics.rows)}`;
        return { ...stage, formatted: { details: stage.formatted?.details ?? [], suffix } };
      }
      case "reused": {
        const exchange = simpleLine(printedNode(...exchangeLine(node.exchange, this.special)));
        return {
          ...printedNode("ReusedExchange", [output, exchange]),
          formatted: { details: [listDetail("Output", output)], reuses: node.exchange },
        };
      }
      case "project": {
        const columns = this.texts(node.columns);
        return {
          ...printedNode("Project", [columns], children),
          formatted: { details: [listDetail("Output", columns), listDetail("Input", input)] },
        };
      }
      case "filter": {
        const condition = resolvedText(node.condition, this.special);
        return {
          ...printedNode("Filter", [condition], children),
          formatted: { details: [listDetail("Input", input), `Condition : ${condition}`] },
        };
      }
      case "topK": {
        const [order, offset] = [this.texts(node.order), node.offset > 0 ? node.offset : undefined];
        const printed = withUsualDetails(
          printedNode("TakeOrderedAndProject", [node.count, order, this.texts(node.columns), offset], children),
          "Input",
          input,
        );
        return {
          ...printed,
          rest: `(limit=${node.count}${offset ? `, offset=${offset}` : ""}, orderBy=${bracketed(order, ",")}, output=${bracketed(output, ",")})`,
        };
      }
      case "union":
        return { ...printedNode("Union", [], children), formatted: { details: [] } };
      default:
        return withUsualDetails(
          printedNode(...this.lineOf(node), children),
          "Input",
          input,
          isExchange(node) ? node : undefined,
        );
    }
  }

  private lineOf(
    node: Exclude<
      Extract<PhysicalPlan, { child: PhysicalPlan }>,
      { kind: "aggregate" | "project" | "filter" | "topK" }
    >,
  ): [name: string, args: NodeArgument[]] {
    switch (node.kind) {
      case "sort":
        return ["Sort", [this.texts(node.order), node.global, 0]];
      case "expand":
        return ["Expand", [projectionTexts(node.projections), this.texts(node.output)]];
      case "generate":
        return [
          "Generate",
          [
            resolvedText(node.generator, this.special),
            this.texts(node.kept),
            isOuterGenerator(node.generator.name),
            this.texts(node.generated),
          ],
        ];
      case "window":
        return ["Window", [node.functions, node.partitionBy, node.orderBy].map((values) => this.texts(values))];
      case "windowLimit":
        return [
          "WindowGroupLimit",
          [
            this.texts(node.partitionBy),
            this.texts(node.orderBy),
            windowFunctionText(node.ranking, node.orderBy),
            node.count,
            node.mode === "partial" ? "Partial" : "Final",
          ],
        ];
      case "localLimit":
        return ["LocalLimit", [node.count]];
      case "globalLimit":
        return ["GlobalLimit", [node.count, node.offset]];
      case "collectLimit":
        return ["CollectLimit", [node.count, node.offset > 0 ? node.offset : undefined]];
      case "sample":
        return ["Sample", sampleArguments(node)];
      case "coalesce":
        return ["Coalesce", [node.count]];
      case "shuffleRead":
        return ["AQEShuffleRead", [node.how]];
      default:
        return exchangeLine(node, this.special);
    }
  }
}

/** A plan that is not yet ready to run, and so has no stage marks. */
export const printedOperators = (plan: PhysicalPlan, subqueryRuns: SubqueryRuns): PrintedNode =>
  new PhysicalPrinter(subqueryRuns).print(plan);

export function printedQuery({ initial, final, isAdaptive }: QueryPlans, subqueryRuns: SubqueryRuns): PrintedNode {
  const ready = (plan: PhysicalPlan): PrintedNode =>
    new PhysicalPrinter(subqueryRuns, codegenStagesOf(plan, isAdaptive)).print(plan);
  if (!isAdaptive) return ready(initial);
  const plans = [...(final ? [ready(final)] : []), printedOperators(initial, subqueryRuns)];
  const wrapper = printedNode("AdaptiveSparkPlan", [`isFinalPlan=${final !== undefined}`], plans);
  return { ...withUsualDetails(wrapper, "Output", resolvedTexts(initial.output)), isFinal: final !== undefined };
}
