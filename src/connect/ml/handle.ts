/** An object on the server: a model, or what a chain of calls on one gives, such as its summary. */
import type { Argument } from "../../ml/api/remote.ts";
import { Dataset, dataFrame } from "../../sql/api/dataset.ts";
import { SparkException } from "../../sql/errors/exceptions.ts";
import { relationMessage } from "../plans/relations.ts";
import type { Message } from "../protocol/messages.ts";
import type { ModelReference, ModelStore } from "./model-store.ts";
import { literalOf, valueIn } from "./values.ts";

interface Call {
  readonly method: string;
  readonly args: readonly Argument[];
}

const HELPER: ModelReference = { id: "______ML_CONNECT_HELPER______" };
/** The server thins a curve to about a thousand points. */
const CURVE = /\.(roc|pr|\w+ByThreshold)$/;

export const ofAnotherSession = ({ server }: ModelStore): Error =>
  new SparkException(`This DataFrame is not of the session on ${server.target} that has the model.`).$withHint(
    "Make the DataFrame and the model in one session.",
  );

export function inputMessage(store: ModelStore, dataset: Dataset): Message {
  if (dataset.server !== store.server) throw ofAnotherSession(store);
  return relationMessage(dataset.plan);
}

export class Handle {
  /** What has been fetched, by name. What a model has learnt never changes. */
  private readonly known = new Map<string, unknown>();

  constructor(
    readonly store: ModelStore,
    readonly claim: () => ModelReference,
    private readonly calls: readonly Call[] = [],
  ) {}

  /** The server's own object for what is no method of a model. */
  static helper(store: ModelStore): Handle {
    return new Handle(store, () => HELPER);
  }

  /** Nothing is sent yet. */
  after(method: string, args: readonly Argument[] = []): Handle {
    return new Handle(this.store, this.claim, [...this.calls, { method, args }]);
  }

  remembered<T>(name: string, find: () => T): T {
    if (!this.known.has(name)) this.known.set(name, find());
    return this.known.get(name) as T;
  }

  attribute<T>(name: string): T {
    return this.remembered(name, () => this.after(name).value());
  }

  value<T>(): T {
    return valueIn(this.store.command({ fetch: this.request() }).param ?? {}) as T;
  }

  models(): ModelReference[] {
    return this.store.make({ fetch: this.request() });
  }

  frame(): Dataset {
    const label = this.calls.map(({ method }) => method).join(".");
    const request = (): Message => ({ mlRelation: { fetch: this.request() } });
    return dataFrame(this.store.server.served(label, request, { isDigest: CURVE.test(label) }));
  }

  private request(): Message {
    const argument = ([type, value]: Argument): Message =>
      value instanceof Dataset ? { input: inputMessage(this.store, value) } : { param: literalOf(type, value) };
    const methods = this.calls.map(({ method, args }) => ({ method, args: args.map(argument) }));
    return { objRef: { id: this.claim().id }, methods };
  }
}
