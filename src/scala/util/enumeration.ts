/** Objects that list named values. Compiled code tells each value the name of its `val`. */
import { TreeSet } from "../collection/immutable/maps-and-sets.ts";
import { Ordered, Ordering } from "../core/ordering.ts";
import { NoSuchElementException } from "../core/util-exceptions.ts";
import { classNameOf } from "../runtime/classes.ts";
import { AssertionError } from "../runtime/exceptions.ts";

export class Value extends Ordered<Value> {
  $id?: number;
  $name: string | null;
  $owner?: Enumeration;

  constructor(idOrName?: number | string, name: string | null = null) {
    super();
    this.$id = typeof idOrName === "number" ? idOrName : undefined;
    this.$name = typeof idOrName === "string" ? idOrName : name;
  }

  id(): number {
    return this.$id ?? -1;
  }

  compare(that: Value): number {
    return Math.sign(this.id() - that.id());
  }

  hashCode(): number {
    return this.id();
  }

  equals(that: unknown): boolean {
    return this === that;
  }

  override toString(): string {
    return this.$name ?? `<Invalid enum: no field for #${this.id()}>`;
  }
}

export class Val extends Value {}

class ById extends Ordering<Value> {
  constructor(readonly owner: Enumeration) {
    super();
  }

  compare(x: Value, y: Value): number {
    return x.compare(y);
  }
}

export class ValueSet extends TreeSet<Value> {
  override stringPrefix(): string {
    return this.ordering() instanceof ById ? `${(this.ordering() as ById).owner}.ValueSet` : super.stringPrefix();
  }
}

export class Enumeration {
  private readonly $values = new Map<number, Value>();
  private $nextId: number;

  constructor(private readonly $initial = 0) {
    this.$nextId = $initial;
  }

  private $add(value: Value): Value {
    const id = value.$id ?? this.$nextId;
    if (this.$values.has(id)) throw new AssertionError(`assertion failed: Duplicate id: ${id}`);
    Object.assign(value, { $id: id, $owner: this });
    this.$values.set(id, value);
    this.$nextId = id + 1;
    return value;
  }

  $nameValue(name: string, value: unknown): void {
    if (!(value instanceof Value)) return;
    if (!value.$owner) this.$add(value);
    value.$name ??= name;
  }

  Value(idOrName?: number | string, name?: string): Value {
    return this.$add(new Val(idOrName, name));
  }

  values(): ValueSet {
    return new ValueSet(new ById(this))["++="](this.$values.values());
  }

  maxId(): number {
    return Math.max(this.$initial - 1, ...this.$values.keys()) + 1;
  }

  apply(id: number): Value {
    const value = this.$values.get(id);
    if (!value) throw new NoSuchElementException(`key not found: ${id}`);
    return value;
  }

  withName(name: string): Value {
    const value = [...this.$values.values()].find((candidate) => candidate.toString() === name);
    if (!value) throw new NoSuchElementException(`No value found for '${name}'`);
    return value;
  }

  toString(): string {
    return classNameOf(this)
      .replace(/\$$/, "")
      .replace(/^.*[.$]/, "");
  }
}
