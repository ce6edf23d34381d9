/** The models that the server holds for this session, and when they are let go. */

import { platform } from "../../platform/platform.ts";
import { withCleanup } from "../../scala/runtime/rollback.ts";
import type { Server } from "../../sql/api/server.ts";
import type { Plan, PlanOf } from "../../sql/plan/written.ts";
import type { Client } from "../client/client.ts";
import type { Paths } from "../client/paths.ts";
import type { Message } from "../protocol/messages.ts";
import type { Literal } from "./values.ts";

/** What machine learning needs of the session on the server. */
export interface MlConnection extends Server {
  readonly client: Client;
  readonly paths: Paths;
  served(label: string, request: (inputs: readonly Message[]) => Message, details?: Partial<PlanOf<"served">>): Plan;
}

export interface MlResult {
  readonly param?: Literal;
  readonly operatorInfo?: { readonly objRef?: { readonly id: string } };
}

/** The server keeps a model while something here can reach its claim. */
export interface ModelReference {
  readonly id: string;
}

/** How many more models are held before the next search for those that nothing can reach. */
const SWEEP_EVERY = 5;

function clearWeakReferences(): void {
  const { memory } = platform();
  memory.releaseWeakTargets();
  memory.collectGarbage();
}

export class ModelStore {
  private readonly claims = new Map<string, WeakRef<ModelReference>>();
  private readonly unwanted: string[] = [];
  /** The models of the innermost `discarding`. */
  private fitted?: string[];
  private sweepAt = SWEEP_EVERY;

  constructor(readonly server: MlConnection) {}

  command(mlCommand: Message): MlResult {
    return this.server.client.command({ mlCommand }).find((answer) => answer.mlCommandResult)?.mlCommandResult ?? {};
  }

  /** Runs a command that leaves models on the server. */
  make(mlCommand: Message): ModelReference[] {
    this.sweep();
    const ids = this.command(mlCommand).operatorInfo?.objRef?.id.split(",") ?? [];
    if (mlCommand.fit) this.fitted?.push(...ids);
    return ids.map((id) => {
      const claim = { id };
      this.claims.set(id, new WeakRef(claim));
      return claim;
    });
  }

  release(claims: readonly ModelReference[]): void {
    this.unwanted.push(...claims.map(({ id }) => id));
    this.flush();
  }

  discarding<T>(work: () => T): T {
    const [outer, own] = [this.fitted, []];
    this.fitted = own;
    const result = withCleanup(work, () => {
      this.fitted = outer;
      this.unwanted.push(...own);
    });
    this.flush();
    return result;
  }

  private sweep(): void {
    if (this.claims.size >= this.sweepAt) {
      clearWeakReferences();
      const unreachable = [...this.claims].filter(([, claim]) => !claim.deref());
      this.unwanted.push(...unreachable.map(([id]) => id));
      this.sweepAt = this.claims.size - unreachable.length + SWEEP_EVERY;
    }
    this.flush();
  }

  private flush(): void {
    const ids = this.unwanted.splice(0).filter((id) => this.claims.delete(id));
    if (ids.length > 0) this.command({ delete: { objRefs: ids.map((id) => ({ id })) } });
  }
}
