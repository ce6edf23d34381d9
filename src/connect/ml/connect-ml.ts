/** Fits, transforms and evaluates on the server. */

import type { Evaluator } from "../../ml/api/evaluation/evaluator.ts";
import type { Params } from "../../ml/api/param/params.ts";
import type { Argument, RemoteMl } from "../../ml/api/remote.ts";
import { type Estimator, Model, type Transformer } from "../../ml/api/stages.ts";
import type { MLWriter } from "../../ml/api/util/read-write.ts";
import { isInstance } from "../../scala/runtime/classes.ts";
import { host } from "../../scala/runtime/host.ts";
import { construct } from "../../scala/runtime/user-classes.ts";
import { type Dataset, dataFrame } from "../../sql/api/dataset.ts";
import { SparkException } from "../../sql/errors/exceptions.ts";
import type { Message } from "../protocol/messages.ts";
import { Handle, inputMessage } from "./handle.ts";
import { type MlConnection, type ModelReference, ModelStore } from "./model-store.ts";
import { libraryClassOf, operatorOf, paramsOf, shortName } from "./operators.ts";
import { loadFrom, saveTo, writeStage } from "./persistence.ts";
import { isRemote, remoteModel, settled } from "./proxies.ts";
import { currentParams } from "./stale-params.ts";
import { valueIn } from "./values.ts";

const FEATURE = "org.apache.spark.ml.feature";
/** The one model that is nothing but its params. */
const BUCKETIZER = `${FEATURE}.Bucketizer`;

/** The models that users make with `new`: the member that has their words, and the server's way to do the same. */
const FROM_WORDS = [
  [`${FEATURE}.StringIndexerModel`, "labelsArray", "Array[Array[String]]", "stringIndexerModelFromLabelsArray"],
  [`${FEATURE}.CountVectorizerModel`, "vocabulary", "Array[String]", "countVectorizerModelFromVocabulary"],
] as const;

export const hasLearnt = (prototype: object): boolean =>
  prototype instanceof Model && !isInstance(prototype, BUCKETIZER);

function modelClassOf(estimator: Estimator, handle: Handle): string {
  const declared = host.libraryMembers(libraryClassOf(estimator)).find(({ key }) => key === "fit")?.result as string;
  if (shortName(declared) !== "LDAModel") return declared;
  return declared.replace(/\w+$/, handle.attribute("isDistributed") ? "Distributed$&" : "Local$&");
}

export class ConnectMl implements RemoteMl {
  readonly store: ModelStore;
  private readonly sent = new WeakMap<object, ModelReference>();

  constructor(readonly server: MlConnection) {
    this.store = new ModelStore(server);
  }

  fit(estimator: Estimator, dataset: Dataset): Model {
    const fit = { estimator: operatorOf(estimator, "ESTIMATOR"), params: paramsOf(estimator) };
    const [claim] = this.store.make({ fit: { ...fit, dataset: inputMessage(this.store, dataset) } });
    const handle = new Handle(this.store, () => claim);
    const className = modelClassOf(estimator, handle);
    if (className !== BUCKETIZER) return settled(estimator.copyValues(remoteModel(className, estimator.uid, handle)));
    const model = construct(host.libraryClass(className) as object, estimator.uid) as Model;
    const [param, getter] = estimator.$setValues().has("inputCols")
      ? ["splitsArray", "getSplitsArray"]
      : ["splits", "getSplits"];
    model.set(model.getParam(param), handle.attribute(getter));
    this.store.release([claim]);
    return model;
  }

  transform(stage: Transformer, dataset: Dataset): Dataset {
    const name = shortName(libraryClassOf(stage));
    const isQuery = name === "SQLTransformer";
    // The checks that need no rows give the same errors as in a local session.
    if (!isRemote(stage) && !isQuery) stage.transformSchema(dataset.schema());
    // The plan holds the claim itself, and so keeps the model on the server.
    const operator = hasLearnt(stage)
      ? this.reference(stage)
      : { transformer: operatorOf(stage, "TRANSFORMER"), params: paramsOf(stage) };
    const request = ([input]: readonly Message[]): Message => ({
      mlRelation: { transform: { ...operator, input } },
    });
    return dataFrame(this.server.served(name, request, { children: [dataset.plan], extendsChild: !isQuery }));
  }

  evaluate(evaluator: Evaluator, dataset: Dataset): number {
    const evaluate = { evaluator: operatorOf(evaluator, "EVALUATOR"), params: paramsOf(evaluator) };
    const { param = {} } = this.store.command({
      evaluate: { ...evaluate, dataset: inputMessage(this.store, dataset) },
    });
    return valueIn(param) as number;
  }

  compute(name: string, dataset: Dataset, args: readonly Argument[]): Dataset {
    return Handle.helper(this.store)
      .after(name, [["Dataset", dataset], ...args])
      .frame();
  }

  discarding<T>(work: () => T): T {
    return this.store.discarding(work);
  }

  save(writer: MLWriter, path: string, overwrites: boolean): void {
    saveTo(this, writer, path, overwrites);
  }

  write(stage: Params, folder: string, options: ReadonlyMap<string, string>): void {
    writeStage(this, stage, folder, options);
  }

  load(path: string, expectedClass?: string): Params {
    return loadFrom(this, path, expectedClass);
  }

  /** A model on the server, and the params to put on top of those that it has there. */
  reference(model: Params): { objRef: ModelReference; params: Message } {
    if (isRemote(model) && model.$handle.store === this.store)
      return { objRef: model.$handle.claim(), params: currentParams(model) };
    const way = isRemote(model) ? undefined : FROM_WORDS.find(([className]) => isInstance(model, className));
    if (!way)
      throw new SparkException(
        `The model ${model.uid} was made before this session on ${this.server.target} began, so the server does not have it.`,
      ).$withHint("Fit it again in this session, or load a saved copy.");
    const [, member, type, method] = way;
    const args: Argument[] = [
      ["String", model.uid],
      [type, Reflect.get(model, member)],
    ];
    const objRef = this.sent.get(model) ?? Handle.helper(this.store).after(method, args).models()[0];
    this.sent.set(model, objRef);
    return { objRef, params: paramsOf(model) };
  }
}
