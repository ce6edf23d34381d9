/** `java.lang.Class`: a class's name, one object for each name. */
import { classNameOf, isInstance } from "../runtime/classes.ts";
import { stringHash } from "../runtime/equality.ts";

// biome-ignore format: a table
const PRIMITIVES: Record<string, string> = {
  I: "int", J: "long", D: "double", F: "float", C: "char", S: "short", B: "byte", Z: "boolean", V: "void",
};

export class Class {
  constructor(private readonly name: string) {}

  getName(): string {
    return this.name;
  }
  getSimpleName(): string {
    if (/\$anon\$\d+$/.test(this.name)) return "";
    const element = this.getComponentType();
    return element ? `${element.getSimpleName()}[]` : this.name.replace(/^.*[.$](?=.)/, "");
  }
  getTypeName(): string {
    const element = this.getComponentType();
    return element ? `${element.getTypeName()}[]` : this.name;
  }
  getComponentType(): Class | null {
    if (!this.isArray()) return null;
    const element = this.name.slice(1);
    return classNamed(PRIMITIVES[element] ?? element.replace(/^L(.*);$/, "$1"));
  }
  isArray(): boolean {
    return this.name.startsWith("[");
  }
  isPrimitive(): boolean {
    return Object.values(PRIMITIVES).includes(this.name);
  }
  isInstance(value: unknown): boolean {
    return value !== null && (classNameOf(value) === this.name || isInstance(value, this.name));
  }
  hashCode(): number {
    return stringHash(this.name);
  }
  toString(): string {
    return this.isPrimitive() ? this.name : `class ${this.name}`;
  }
}

const classes = new Map<string, Class>();

export function classNamed(name: string): Class {
  const found = classes.get(name) ?? new Class(name);
  classes.set(name, found);
  return found;
}
