/** What every stage and evaluator does with its params: holds, explains and copies their values. */

import { optionOf } from "../../../scala/core/option.ts";
import { NoSuchElementException } from "../../../scala/core/util-exceptions.ts";
import { boxDouble, unbox } from "../../../scala/runtime/boxes.ts";
import { IllegalArgumentException } from "../../../scala/runtime/exceptions.ts";
import { toText } from "../../../scala/runtime/text.ts";
import { construct } from "../../../scala/runtime/user-classes.ts";
import {
  BooleanParam,
  byName,
  DoubleArrayParam,
  DoubleParam,
  IntArrayParam,
  IntParam,
  LongParam,
  Param,
  ParamMap,
  type ParamPair,
  StringArrayParam,
} from "./param.ts";
import type { ParamSpec, ParamSpecs, ParamType } from "./spec.ts";

/** The class of a param's member, where it is not `Param[T]`. */
export const PARAM_CLASSES: Partial<Record<ParamType, [name: string, implementation: typeof Param]>> = {
  Int: ["IntParam", IntParam],
  Long: ["LongParam", LongParam],
  Double: ["DoubleParam", DoubleParam],
  Boolean: ["BooleanParam", BooleanParam],
  "Array[String]": ["StringArrayParam", StringArrayParam],
  "Array[Int]": ["IntArrayParam", IntArrayParam],
  "Array[Double]": ["DoubleArrayParam", DoubleArrayParam],
};

export const boxed = (spec: ParamSpec, value: unknown): unknown =>
  spec.type === "Double" ? boxDouble(value as number) : value;

export function unboxed(spec: ParamSpec, value: unknown): unknown {
  if (spec.type === "Double") return unbox(value);
  return spec.ignoreCase && value !== null ? (value as string).toLowerCase() : value;
}

export const capitalized = (name: string): string => name[0].toUpperCase() + name.slice(1);

const specsByPrototype = new WeakMap<object, ParamSpecs>();

/** Gathered along the prototypes, since a user's class can mix in any traits that have params. */
function specsOf(prototype: object | null): ParamSpecs {
  if (!prototype) return {};
  const specs = specsByPrototype.get(prototype) ?? {
    ...specsOf(Object.getPrototypeOf(prototype)),
    ...Object.getOwnPropertyDescriptor(prototype, "$ownSpecs")?.value,
  };
  specsByPrototype.set(prototype, specs);
  return specs;
}

export abstract class Params {
  declare uid: string;
  private readonly $members = new Map<string, Param>();
  /** Boxed values by param name. */
  private readonly $values = new Map<string, unknown>();
  private readonly $defaults = new Map<string, unknown>();

  /** A user's class passes no uid: it defines its own. */
  constructor(uid?: string) {
    if (uid !== undefined) this.uid = uid;
  }

  /** Whether it works only through other stages. Then it runs here even when they run on a server. */
  $isComposite(): boolean {
    return false;
  }

  /** The params that the library declares for this class and its ancestors. */
  $specs(): ParamSpecs {
    return specsOf(Object.hasOwn(this, "$values") ? Object.getPrototypeOf(this) : this);
  }

  /** The `Param` of a declared param, made on first use. */
  $member(name: string): Param {
    let member = this.$members.get(name);
    if (member) return member;
    const spec = this.$specs()[name];
    const { rule } = spec;
    const doc = rule ? `${spec.doc} It must be ${rule.expected}.` : spec.doc;
    const isValid =
      rule && ((value: unknown): boolean => value !== null && rule.accepts(unboxed(spec, value) as never));
    member = new (PARAM_CLASSES[spec.type]?.[1] ?? Param)(this.uid, name, doc, isValid);
    member.$expected = rule?.expected;
    this.$members.set(name, member);
    return member;
  }

  /** The declared params and those that a user's class holds in its fields. */
  get params(): Param[] {
    const declared = Object.keys(this.$specs()).map((name) => this.$member(name));
    return [...declared, ...Object.values(this).filter((field) => field instanceof Param)].sort(byName);
  }

  hasParam(name: string): boolean {
    return this.$find(name) !== undefined;
  }

  getParam(name: string): Param {
    const found = this.$find(name);
    if (found) return found;
    const names = this.params.map((param) => param.name).join(", ");
    throw new NoSuchElementException(`${this.uid} has no param named ${name}.`).$withHint(`The params are ${names}.`);
  }

  isSet(param: Param): boolean {
    return this.$values.has(this.$nameOf(param));
  }

  hasDefault(param: Param): boolean {
    return this.$defaultOf(this.$nameOf(param)) !== undefined;
  }

  isDefined(param: Param): boolean {
    return this.isSet(param) || this.hasDefault(param);
  }

  get(param: Param): unknown {
    return optionOf(this.$values.get(this.$nameOf(param)));
  }

  getDefault(param: Param): unknown {
    return optionOf(this.$defaultOf(this.$nameOf(param)));
  }

  getOrDefault(param: Param): unknown {
    const name = this.$nameOf(param);
    const value = this.$values.has(name) ? this.$values.get(name) : this.$defaultOf(name);
    if (value !== undefined) return value;
    const error = new NoSuchElementException(`${name} is not set, and has no default`);
    throw error.$withHint(`Give ${this.uid} one with set${capitalized(name)}(...).`);
  }

  $(param: Param): unknown {
    return this.getOrDefault(param);
  }

  set(param: Param, value: unknown): this {
    param.$validate(value);
    this.$values.set(this.$nameOf(param), value);
    return this;
  }

  setDefault(param: Param, value: unknown): this {
    param.$validate(value);
    this.$defaults.set(param.name, value);
    return this;
  }

  setDefaults(pairs: ParamPair[]): this {
    for (const { param, value } of pairs) this.setDefault(param, value);
    return this;
  }

  clear(param: Param): this {
    this.$values.delete(this.$nameOf(param));
    return this;
  }

  explainParam(param: Param): string {
    const values = [
      ...(this.hasDefault(param) ? [`default: ${toText(this.$defaultOf(param.name))}`] : []),
      ...(this.isSet(param) ? [`current: ${toText(this.$values.get(param.name))}`] : []),
    ];
    return `${param.name}: ${param.doc} (${values.join(", ") || "undefined"})`;
  }

  explainParams(): string {
    return this.params.map((param) => this.explainParam(param)).join("\n");
  }

  extractParamMap(extra: ParamMap = new ParamMap()): ParamMap {
    const defined = this.params.filter((param) => this.isDefined(param));
    return ParamMap.apply(defined.map((param) => param.w(this.getOrDefault(param))))["++="](extra);
  }

  copy(extra: ParamMap): Params {
    return this.defaultCopy(extra);
  }

  defaultCopy(extra: ParamMap): this {
    return this.copyValues(construct(this.constructor, this.uid) as this, extra);
  }

  /** Gives `to` the defaults and values of the params that both have. */
  copyValues<T extends Params>(to: T, extra?: ParamMap): T {
    for (const [name, value] of this.$defaultEntries()) if (to.hasParam(name)) to.$defaults.set(name, value);
    for (const [name, value] of this.$values) if (to.hasParam(name)) to.set(to.getParam(name), value);
    for (const { param, value } of extra?.$pairs() ?? [])
      if (param.parent === this.uid && to.hasParam(param.name)) to.set(to.getParam(param.name), value);
    return to;
  }

  /** A copy that shares everything but its param values, which suits a model: what it has learnt never changes. */
  $shallowCopy(extra?: ParamMap): this {
    const twin = Object.assign(Object.create(Object.getPrototypeOf(this)), this);
    return this.copyValues(Object.assign(twin, { $values: new Map(), $defaults: new Map() }), extra);
  }

  /** The boxed values that were set, by param name. */
  $setValues(): ReadonlyMap<string, unknown> {
    return this.$values;
  }

  /** The boxed defaults that were given to this instance, by param name. */
  $setDefaults(): ReadonlyMap<string, unknown> {
    return this.$defaults;
  }

  /** The column that a param names; undefined if the stage lacks the param, or it is unset or empty. */
  $column(name: string): string | undefined {
    if (!this.hasParam(name)) return undefined;
    return ((this.$values.get(name) ?? this.$defaultOf(name)) as string | undefined) || undefined;
  }

  /** The text of a stage that shows some of its params, after any other `facts`. */
  $describe(title: string, names: readonly string[], facts: readonly string[] = []): string {
    const shown = names.map((name) => `, ${name}=${toText(this.getOrDefault(this.getParam(name)))}`);
    return [`${title}: uid=${this.uid}`, ...facts].join(", ") + shown.join("");
  }

  toString(): string {
    return this.uid;
  }

  private $find(name: string): Param | undefined {
    if (Object.hasOwn(this.$specs(), name)) return this.$member(name);
    return Object.values(this).find((field) => field instanceof Param && field.name === name);
  }

  private $nameOf(param: Param): string {
    if (param.parent === this.uid && this.hasParam(param.name)) return param.name;
    throw new IllegalArgumentException(
      `requirement failed: ${param} is a param of another stage. Take it from ${this.uid} itself.`,
    );
  }

  $defaultOf(name: string): unknown {
    if (this.$defaults.has(name)) return this.$defaults.get(name);
    const spec: ParamSpec | undefined = this.$specs()[name];
    if (spec?.default === undefined) return undefined;
    return boxed(spec, typeof spec.default === "function" ? spec.default(this) : spec.default);
  }

  private $defaultEntries(): [string, unknown][] {
    const names = [...Object.keys(this.$specs()), ...this.$defaults.keys()];
    return names.map((name): [string, unknown] => [name, this.$defaultOf(name)]).filter(([, v]) => v !== undefined);
  }
}
