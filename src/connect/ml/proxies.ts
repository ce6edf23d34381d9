/**
 * Models and summaries that are on the server. Each is an instance of the library's own class, in which the members that
 * the class declares, other than its params, ask the server.
 */

import { capitalized, Params } from "../../ml/api/param/params.ts";
import type { Argument } from "../../ml/api/remote.ts";
import { Model } from "../../ml/api/stages.ts";
import { NullPointerException } from "../../scala/runtime/exceptions.ts";
import { type DeclaredMember, host } from "../../scala/runtime/host.ts";
import { substitutesFor } from "./derived-members.ts";
import { explained, refusal } from "./failures.ts";
import { Handle } from "./handle.ts";
import { settingOf } from "./operators.ts";
import { changedParams, refusalOfChange } from "./stale-params.ts";

export interface ModelProxy {
  $handle: Handle;
}

export interface RemoteModel extends Model, ModelProxy {
  /** The values that were set when the server got the model, which its methods there go by. */
  $serverValues: ReadonlyMap<string, unknown>;
}

type Class = new (...args: unknown[]) => object;

/** Their members work on what is held here, or through other members. */
const LOCAL_OWNERS =
  /^(?!org\.apache\.spark\.ml\.)|\.param\.|\.(PipelineStage|Transformer|Model|Identifiable|\w*Writable)$/;
const LOCAL_MEMBERS = /^(set[A-Z].*|copy|binarySummary|asBinary|clusterCenters)$/;
const VALUE_TYPE = /^(Array\[)*(Int|Long|Double|Boolean|String|.*\.linalg\.\w+)\]*$/;

export const isRemote = (stage: object): stage is RemoteModel => "$handle" in stage;

/** A classifier's summaries are declared as traits, each with a class for two classes, or for any number, or both. */
function summaryClass(declared: string, model: ModelProxy): string {
  const binary = declared.replace(/\w+$/, "Binary$&Impl");
  if (host.libraryClass(binary) && model.$handle.attribute<number>("numClasses") <= 2) return binary;
  return host.libraryClass(`${declared}Impl`) ? `${declared}Impl` : declared;
}

function resultOf(owner: ModelProxy, { name, result }: DeclaredMember, args: readonly Argument[]): unknown {
  const handle = owner.$handle.after(name, args);
  if (result === "org.apache.spark.sql.Dataset") return handle.frame();
  if (VALUE_TYPE.test(result)) return handle.value();
  if (result.endsWith("Summary")) {
    // Locally, a dataset with the wrong columns fails here and not at the first score.
    if (args.length > 0) handle.after("predictions").frame();
    return Object.assign(Object.create(mirrorClass(summaryClass(result, owner)).prototype), { $handle: handle });
  }
  if (!result.endsWith("Model") || !(owner instanceof Model)) throw refusal(owner, name);
  const [claim] = handle.models();
  return settled(owner.copyValues(remoteModel(result, owner.uid, new Handle(handle.store, () => claim))));
}

/** Calls the overload that takes these arguments. */
function fetchMember(owner: ModelProxy, overloads: readonly DeclaredMember[], values: unknown[]): unknown {
  const fits = ({ params }: DeclaredMember): boolean =>
    params.length === values.length && params.every((type, i) => type !== "String" || typeof values[i] === "string");
  const member = overloads.find(fits) ?? overloads[0];
  if (values.includes(null)) throw new NullPointerException(`An argument of ${member.name} is null.`);
  const changed = owner instanceof Model ? changedParams(owner as RemoteModel, member) : [];
  if (changed.length > 0) throw refusalOfChange(member.name, changed);
  const args = values.map((value, i): Argument => [member.params[i], value]);
  try {
    const fetch = (): unknown => resultOf(owner, member, args);
    return args.length === 0 ? owner.$handle.remembered(member.name, fetch) : fetch();
  } catch (error) {
    throw explained(error, owner as object, member.name, values);
  }
}

/** The overloads of each learnt member, by its name in TypeScript, which two members with one meaning share. */
function learntMembers(className: string, prototype: object): Map<string, DeclaredMember[]> {
  const params = prototype instanceof Params ? Object.keys(prototype.$specs()) : [];
  const accessors = new Set(params.flatMap((name) => [name, `get${capitalized(name)}`]));
  const members = new Map<string, DeclaredMember[]>();
  for (const member of host.libraryMembers(className)) {
    const { name, key, owner } = member;
    if (!LOCAL_OWNERS.test(owner) && !LOCAL_MEMBERS.test(name) && !accessors.has(name))
      members.set(key, [...(members.get(key) ?? []), member]);
  }
  return members;
}

const mirrorClasses = new Map<string, Class>();

function mirrorClass(className: string): Class {
  const known = mirrorClasses.get(className);
  if (known) return known;
  const Proxied = class extends (host.libraryClass(className) as Class) {};
  for (const [key, overloads] of learntMembers(className, Proxied.prototype)) {
    function value(this: ModelProxy, ...args: unknown[]): unknown {
      const given = args.filter((arg) => arg !== undefined);
      return fetchMember(this, overloads, given);
    }
    Object.defineProperty(Proxied.prototype, key, overloads[0].isCalled ? { value } : { get: value });
  }
  const Substituted = class extends Proxied {};
  for (const members of substitutesFor(Proxied.prototype))
    Object.defineProperties(Substituted.prototype, Object.getOwnPropertyDescriptors(members));
  mirrorClasses.set(className, Substituted);
  return Substituted;
}

/** The class's own constructor is passed over, since it takes what was learnt. */
export function remoteModel(className: string, uid: string, $handle: Handle): RemoteModel {
  return Object.assign(Reflect.construct(Model, [uid], mirrorClass(className)), { $handle, $serverValues: new Map() });
}

/** Records that the model's params are now those that it has on the server. */
export function settled(model: RemoteModel): RemoteModel {
  model.$serverValues = new Map([...model.$setValues().keys()].map((name) => [name, settingOf(model, name)]));
  return model;
}
