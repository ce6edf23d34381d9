/** What the operators of one running query share: their counts, their exchanges' rows, and what to free at the end. */

import type { Batch } from "../../columns/batch.ts";
import type { SubqueryRunner } from "../../evaluation/compile.ts";
import type { PhysicalPlan } from "../../physical/nodes.ts";
import { MemoryScope } from "../memory/scope.ts";

/** Computes one partition, afresh on every call. */
export type Partition = () => Iterable<Batch>;

export interface OperatorMetrics {
  rows: number;
  bytes: number;
  /** In the operator itself, without its inputs. */
  milliseconds: number;
}

export class QueryContext {
  readonly metrics = new Map<PhysicalPlan, OperatorMetrics>();
  readonly memory = new MemoryScope();
  private readonly results = new Map<object, unknown>();
  private readonly cleanUps: (() => void)[] = [];

  constructor(
    /** Gives a scalar subquery's value. Pass it to `compile`. */
    readonly runSubquery: SubqueryRunner,
  ) {}

  metricsOf(node: PhysicalPlan): OperatorMetrics {
    if (!this.metrics.has(node)) this.metrics.set(node, { rows: 0, bytes: 0, milliseconds: 0 });
    return this.metrics.get(node) as OperatorMetrics;
  }

  /** What `compute` gave when it was first asked for under this key, such as the rows of an exchange. */
  once<Result>(key: object, compute: () => Result): Result {
    if (!this.results.has(key)) this.results.set(key, compute());
    return this.results.get(key) as Result;
  }

  /** The action runs when the query ends, also after a failure or an interrupt. It may have run already. */
  onClose(action: () => void): void {
    this.cleanUps.push(action);
  }

  close(): void {
    this.results.clear();
    this.memory.close();
    while (this.cleanUps.length > 0) this.cleanUps.pop()?.();
  }
}
