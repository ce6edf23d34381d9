/** The things that names stand for. Users' code and the library's declarations make the same symbols. */
import type { Annotation, Expression, Modifier } from "../../../grammar/scala/syntax/tree.ts";
import { type Lazy, lazy } from "./lazy.ts";
import type { ClassType, Type } from "./types.ts";

/** Where a library definition is implemented. */
export interface Implementation {
  readonly module: string;
  /** The export that holds it, for a member added by `@extension`. */
  readonly extension?: string;
}

export interface Declaration {
  readonly name: string;
  /** Absent for a local definition, and for one at the top level of the session. */
  readonly owner?: PackageSymbol | ClassSymbol;
  readonly modifiers?: readonly Modifier[];
  readonly annotations?: readonly Annotation[];
  readonly doc?: string;
  readonly library?: Implementation;
  /** The number of the session's statement that has this definition at its top level. */
  readonly statement?: number;
}

let lastId = 0;

abstract class DeclaredSymbol {
  readonly id: number = ++lastId;
  readonly name: string;
  readonly owner?: PackageSymbol | ClassSymbol;
  readonly library?: Implementation;
  readonly statement?: number;

  constructor(readonly declaration: Declaration) {
    this.name = declaration.name;
    this.owner = declaration.owner;
    this.library = declaration.library;
    this.statement = declaration.statement;
  }

  is(modifier: Modifier): boolean {
    return this.declaration.modifiers?.includes(modifier) ?? false;
  }

  /** The annotation's text argument: empty if it has none, and undefined if the annotation is absent. */
  annotation(name: string): string | undefined {
    const found = this.declaration.annotations?.find((annotation) => annotation.name === name);
    if (!found) return undefined;
    const [first] = found.args;
    return first?.kind === "Literal" && first.constant.type === "String" ? first.constant.value : "";
  }

  get fullName(): string {
    const prefix = this.owner?.fullName;
    return prefix ? `${prefix}.${this.name}` : this.name;
  }
}

const NO_TERMS: TermSymbol[] = [];

/** The terms and types that one package, class or block defines. */
export class SymbolTable {
  readonly types = new Map<string, TypeSymbol>();
  private readonly entered = new Map<string, TermSymbol[]>();
  private readonly deferred = new Map<string, (name: string) => void>();

  /** All the terms. Where one name will do, `termsNamed` costs less. */
  get terms(): Map<string, TermSymbol[]> {
    for (const name of this.deferred.keys()) this.termsNamed(name);
    return this.entered;
  }

  termsNamed(name: string): TermSymbol[] | undefined {
    const enter = this.deferred.get(name);
    if (enter && this.deferred.delete(name)) enter(name);
    return this.entered.get(name);
  }

  implicitNames(): string[] {
    const names: string[] = [];
    this.entered.forEach((symbols, name) => {
      if (symbols !== NO_TERMS && symbols.some((symbol) => symbol.is("implicit"))) names.push(name);
    });
    return names;
  }

  add(symbol: TermSymbol | TypeSymbol): void {
    if (symbol.kind === "class" || symbol.kind === "alias" || symbol.kind === "typeParam") {
      this.types.set(symbol.name, symbol);
    } else {
      this.entered.set(symbol.name, [...(this.termsNamed(symbol.name) ?? []), symbol]);
    }
  }

  /** `enter` adds the terms of one of these names when it is first asked for. None may be implicit. */
  defer(names: Iterable<string>, enter: (name: string) => void): void {
    for (const name of names) {
      // The name takes its place now, so that the order of `terms` does not depend on what was asked for.
      if (!this.termsNamed(name)) this.entered.set(name, NO_TERMS);
      this.deferred.set(name, enter);
    }
  }

  copy(): SymbolTable {
    const copy = new SymbolTable();
    for (const [name, symbol] of this.types) copy.types.set(name, symbol);
    this.entered.forEach((symbols, name) => void copy.entered.set(name, symbols));
    copy.defer(this.deferred.keys(), (name) => copy.entered.set(name, this.termsNamed(name) ?? []));
    return copy;
  }
}

export class PackageSymbol extends DeclaredSymbol {
  readonly kind = "package";
  /** What each name defines here, filled in from the library as names are asked for. */
  readonly loaded = new Map<string, SymbolTable>();
}

export class ValueSymbol extends DeclaredSymbol {
  readonly kind = "value";
  mutable = false;
  abstract = false;
  /** For a parameter. The type of a by-name or repeated one is that of its result or element. */
  passing: "value" | "name" | "repeated" = "value";
  default?: Expression;
  /** A class parameter with no `val`, which only its own instance can see. */
  hidden = false;
  /** For a library `val a = b.c`: the path that it is another name for. */
  aliasOf?: Lazy<{ readonly symbols: readonly TermSymbol[] }>;

  constructor(
    declaration: Declaration,
    readonly type: Lazy<Type>,
  ) {
    super(declaration);
  }
}

export interface ParamList {
  readonly params: readonly ValueSymbol[];
  readonly implicit: boolean;
}

export interface Signature {
  readonly typeParams: readonly TypeParamSymbol[];
  readonly paramLists: readonly ParamList[];
}

/** Members that have no code of their own: the emitter writes them in place. */
export type Intrinsic =
  | "=="
  | "!="
  | "eq"
  | "ne"
  | "equals"
  | "hashCode"
  | "##"
  | "toString"
  | "synchronized"
  | "isInstanceOf"
  | "asInstanceOf"
  | "convert"
  | "classOf"
  | "call"
  | "arrayNew"
  | "arrayGet"
  | "arraySet"
  | "arrayLength";

export class MethodSymbol extends DeclaredSymbol {
  readonly kind = "method";
  abstract = false;
  intrinsic?: Intrinsic;
  /** The constructor that this stands for: itself, or for a case class's `apply` and `copy` and an implicit class. */
  constructs?: MethodSymbol;

  constructor(
    declaration: Declaration,
    readonly signature: Lazy<Signature>,
    readonly result: Lazy<Type>,
  ) {
    super(declaration);
  }

  get params(): ValueSymbol[] {
    return this.signature().paramLists.flatMap((list) => list.params);
  }
}

export class ObjectSymbol extends DeclaredSymbol {
  readonly kind = "object";

  constructor(readonly objectClass: ClassSymbol) {
    super(objectClass.declaration);
    objectClass.instance = this;
  }
}

export interface Bounds {
  readonly lower?: Type;
  readonly upper?: Type;
}

export class TypeParamSymbol extends DeclaredSymbol {
  readonly kind = "typeParam";

  constructor(
    declaration: Declaration,
    readonly variance: -1 | 0 | 1 = 0,
    readonly bounds: Lazy<Bounds> = () => ({}),
  ) {
    super(declaration);
  }
}

/** `type A = B`, or an abstract type, whose target is its upper bound. */
export class AliasSymbol extends DeclaredSymbol {
  readonly kind = "alias";
  abstract = false;

  constructor(
    declaration: Declaration,
    readonly typeParams: readonly TypeParamSymbol[],
    readonly target: Lazy<Type>,
  ) {
    super(declaration);
  }
}

export interface ClassContents {
  readonly table: SymbolTable;
  readonly constructors: readonly MethodSymbol[];
  /** The fields of a case class's first parameter list. */
  readonly caseFields: readonly ValueSymbol[];
}

export class ClassSymbol extends DeclaredSymbol {
  readonly kind = "class";
  typeParams: readonly TypeParamSymbol[] = [];
  parents: Lazy<readonly ClassType[]> = () => [];
  selfType: Lazy<Type | undefined> = () => undefined;
  contents: Lazy<ClassContents> = lazy(() => ({ table: new SymbolTable(), constructors: [], caseFields: [] }));
  /** The object, when this is an object's class. */
  instance?: ObjectSymbol;
  /** From a class to its companion's class, and back. */
  companion?: ClassSymbol;
  anonymous = false;

  /** This class and then its ancestors, in the order in which members are looked up. */
  readonly linearization: Lazy<readonly ClassSymbol[]> = lazy(() => {
    const fromRoot = this.parents().flatMap((parent) => parent.symbol.linearization().toReversed());
    return [...new Set([...fromRoot, this])].reverse();
  });

  constructor(
    declaration: Declaration,
    readonly form: "class" | "trait" | "object",
  ) {
    super(declaration);
  }

  derivesFrom(ancestor: ClassSymbol): boolean {
    return this === ancestor || this.linearization().includes(ancestor);
  }

  /** What run-time type tests know this class by. A user may define one name many times. */
  get key(): string {
    if (this.fullName === "java.lang.Object") return "scala.AnyRef";
    if (!this.library) return `${this.name}#${this.id}`;
    return this.form === "object" ? `${this.fullName}$` : this.fullName;
  }

  /** What `getClass.getName` gives. */
  get runtimeName(): string {
    const declared = this.annotation("className");
    if (declared) return declared;
    const name =
      this.owner?.kind === "class" ? `${this.owner.runtimeName.replace(/\$$/, "")}$${this.name}` : this.fullName;
    return this.form === "object" ? `${name}$` : name;
  }
}

export type MemberSymbol = ValueSymbol | MethodSymbol | ObjectSymbol;
export type TermSymbol = MemberSymbol | PackageSymbol;
export type TypeSymbol = ClassSymbol | AliasSymbol | TypeParamSymbol;
