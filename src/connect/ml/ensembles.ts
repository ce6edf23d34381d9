/**
 * The trees of a remote forest or boosted model. Asking the server for them puts them all among the hundred models that
 * it keeps, so their shapes are read from the ensemble's text, and a tree is asked for only to do more than that.
 */
import type { PredictionModel } from "../../ml/api/predictor.ts";
import { randomUID } from "../../ml/api/util/identifiable.ts";
import { classNameOf } from "../../scala/runtime/classes.ts";
import { host } from "../../scala/runtime/host.ts";
import { once } from "../../scala/runtime/user-classes.ts";
import { notRemotely } from "../../sql/api/server.ts";
import { Handle } from "./handle.ts";
import type { ModelReference } from "./model-store.ts";
import { type RemoteModel, remoteModel, settled } from "./proxies.ts";
import { elementTypeOf } from "./values.ts";

/** More could push the session's other models out. */
const MOST_FETCHED_TREES = 30;

/** Answers from the tree's lines in the ensemble's text, or from the ensemble, where it can. */
class TreeHandle extends Handle {
  constructor(
    private readonly ensemble: Handle,
    claim: () => ModelReference,
    private readonly lines: () => string[],
  ) {
    super(ensemble.store, claim);
  }

  override remembered<T>(name: string, find: () => T): T {
    const answers: Record<string, (() => unknown) | undefined> = {
      numFeatures: () => this.ensemble.attribute(name),
      numClasses: () => this.ensemble.attribute(name),
      numNodes: () => this.lines().filter((line) => !line.includes("Else")).length,
      depth: () => this.lines().reduce((most, line) => Math.max(most, line.search(/\S/) - 2), 0),
      toDebugString: () => `\n${this.lines().join("\n")}\n`,
    };
    return super.remembered(name, Object.hasOwn(answers, name) ? (answers[name] as () => T) : find);
  }
}

export function treesOf(ensemble: RemoteModel): RemoteModel[] {
  const { $handle: handle } = ensemble;
  const declared = host.libraryMembers(classNameOf(ensemble)).find(({ name }) => name === "trees");
  const className = elementTypeOf(declared?.result ?? "") as string;
  const { length } = handle.attribute<Float64Array>("treeWeights");
  const texts = once(() => handle.attribute<string>("toDebugString").split(/^ {2}Tree .*\n/m));
  function claimOf(index: number): ModelReference {
    if (length > MOST_FETCHED_TREES)
      throw notRemotely(
        `Using one tree of more than ${MOST_FETCHED_TREES} on its own`,
        "Its depth, numNodes and toDebugString work. For more, save the model and load it in a local session.",
      );
    const claims = handle.after("trees").models();
    handle.store.release(claims.filter((_, i) => i !== index));
    return claims[index];
  }
  return Array.from({ length }, (_, index) => {
    const lines = (): string[] => texts()[index + 1].trimEnd().replace(/^ {2}/gm, "").split("\n");
    const claim = once(() => claimOf(index));
    const uid = randomUID(className.includes("Classification") ? "dtc" : "dtr");
    const tree = ensemble.copyValues(remoteModel(className, uid, new TreeHandle(handle, claim, lines)));
    return Object.assign(settled(tree), { $trainingFields: (ensemble as unknown as PredictionModel).$trainingFields });
  });
}
