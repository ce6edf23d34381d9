/** The syntax tree of Scala 2.12: plain data, so that library declarations can be stored as JSON. */

/** UTF-16 offsets into the parsed text; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

type Node<Kind extends string, Fields = unknown> = Span & { readonly kind: Kind } & Readonly<Fields>;

/** A Long keeps its decimal digits as text, and a Char its UTF-16 code. A leading minus is part of a number. */
export type Constant =
  | { readonly type: "Int" | "Double" | "Float" | "Char"; readonly value: number }
  | { readonly type: "Long" | "String" | "Symbol"; readonly value: string }
  | { readonly type: "Boolean"; readonly value: boolean }
  | { readonly type: "Null" | "Unit" };

// Types. An infix type `A Op B` is a TypeApplied; parentheses round one type leave no node.

/** `a.b.C` has the path [a, b, C]; `A#B` has the path [A, B]; `this.T` has the path [this, T]. */
export type TypeName = Node<"TypeName", { path: string[] }>;
export type TypeTree =
  | TypeName
  | Node<"TypeApplied", { base: TypeName; args: TypeTree[] }>
  | Node<"TypeFunction", { params: TypeTree[]; result: TypeTree }>
  | Node<"TypeTuple", { elements: TypeTree[] }>
  | Node<"TypeSingleton", { path: string[] }> // `x.type`, `this.type`
  | Node<"TypeCompound", { parts: TypeTree[]; refinement?: Statement[] }>
  | Node<"TypeWildcard", { lower?: TypeTree; upper?: TypeTree }>
  | Node<"TypeByName", { result: TypeTree }>
  | Node<"TypeRepeated", { element: TypeTree }>;

// Patterns. An infix pattern `a :: b` is a PatternExtractor of two arguments.

export type Pattern =
  | Node<"PatternWildcard">
  | Node<"PatternBind", { name: string; pattern: Pattern }> // `x` is `x @ _`, and `x: T` is `x @ (_: T)`
  | Node<"PatternTyped", { type: TypeTree }>
  | Node<"PatternValue", { value: Expression }> // a Literal, or a stable Identifier or Select
  | Node<"PatternTuple", { elements: Pattern[] }>
  | Node<"PatternExtractor", { extractor: Expression; args: Pattern[] }>
  | Node<"PatternRest"> // `_*`
  | Node<"PatternAlternatives", { alternatives: Pattern[] }>;

export type CaseClause = Node<"Case", { pattern: Pattern; guard?: Expression; body: Expression }>;

export type Enumerator =
  | Node<"Generator", { pattern: Pattern; source: Expression }>
  | Node<"Guard", { condition: Expression }>
  | Node<"Binding", { pattern: Pattern; value: Expression }>;

// Expressions.

export type Literal = Node<"Literal", { constant: Constant }>;
export type Identifier = Node<"Identifier", { name: string }>;
/** Also a postfix call `a op`, and a prefix one: `-a` selects `unary_-`. */
export type Select = Node<"Select", { target: Expression; name: string; nameStart: number }>;
/** A named argument is an Assign to an Identifier. `f { ... }` has the block as its one argument. */
export type Apply = Node<"Apply", { callee: Expression; args: Expression[] }>;
/** `a op b`, grouped by precedence and associativity. `a op (b, c)` has a Tuple on the right, `a op ()` the Unit literal. */
export type Infix = Node<"Infix", { left: Expression; operator: string; operatorStart: number; right: Expression }>;
export type LambdaParam = Node<"LambdaParam", { name: string; type?: TypeTree; implicit?: boolean }>;
/** The parser expands placeholders: `_ + _` is a Lambda whose parameters are `_$1` and `_$2`. An unused one is named `_`. */
export type Lambda = Node<"Lambda", { params: LambdaParam[]; body: Expression }>;
export type Block = Node<"Block", { statements: Statement[] }>;
export type Assign = Node<"Assign", { target: Expression; value: Expression }>;
export type For = Node<"For", { enumerators: Enumerator[]; body: Expression; yields: boolean }>;
/** `parts` is the raw text round the arguments, escapes unprocessed but `$$` reduced to `$`. */
export type Interpolation = Node<"Interpolation", { interpolator: string; parts: string[]; args: Expression[] }>;
export type New = Node<"New", { template: Template }>;
/** `catch handler`, with no case clauses, is parsed as `catch { case e if handler.isDefinedAt(e) => handler(e) }`. */
export type Try = Node<"Try", { body: Expression; cases: CaseClause[]; finalizer?: Expression }>;

export type Expression =
  | Literal
  | Identifier
  | Select
  | Apply
  | Infix
  | Lambda
  | Block
  | Assign
  | For
  | Interpolation
  | New
  | Try
  | Node<"This", { qualifier?: string }>
  | Node<"Super", { mixin?: string }> // only as the target of a Select
  | Node<"TypeApply", { callee: Expression; args: TypeTree[] }>
  | Node<"Parenthesized", { inner: Expression }>
  | Node<"Tuple", { elements: Expression[] }>
  | Node<"Cases", { cases: CaseClause[] }> // `{ case ... }`
  | Node<"Match", { scrutinee: Expression; cases: CaseClause[] }>
  | Node<"If", { condition: Expression; consequent: Expression; alternative?: Expression }>
  | Node<"While", { condition: Expression; body: Expression; testsFirst: boolean }>
  | Node<"Throw", { value: Expression }>
  | Node<"Return", { value?: Expression }>
  | Node<"Ascription", { value: Expression; type: TypeTree }> // `e: @unchecked` leaves no node
  | Node<"Spread", { value: Expression }> // `xs: _*`
  | Node<"MethodValue", { method: Expression }>; // `f _`

// Definitions.

export type Modifier =
  "abstract" | "case" | "final" | "implicit" | "lazy" | "override" | "private" | "protected" | "sealed";

export interface Annotation {
  /** The last name of its path: `tailrec` for `@scala.annotation.tailrec`. */
  readonly name: string;
  readonly args: Expression[];
}

interface Prefixed {
  /** `private[this]` is "private"; any other qualified access is public and leaves no modifier. */
  modifiers: Modifier[];
  annotations: Annotation[];
  /** The text of the documentation comment just above, on one line. */
  doc?: string;
}

export type TypeParam = Node<
  "TypeParam",
  {
    name: string;
    variance: -1 | 0 | 1;
    /** Not empty for a higher-kinded parameter such as `F[_]`. */
    params: TypeParam[];
    lower?: TypeTree;
    upper?: TypeTree;
    contextBounds: TypeTree[];
    viewBounds: TypeTree[];
  }
>;
export type Param = Node<
  "Param",
  Prefixed & { name: string; type: TypeTree; default?: Expression; binding?: "val" | "var" }
>;
export interface ParamList {
  readonly params: Param[];
  readonly implicit: boolean;
}

export type Parent = Node<"Parent", { type: TypeTree; argLists: Expression[][] }>;
/** `body` is absent when there are no braces, which tells `new A` from `new A {}`. */
export interface Template {
  readonly parents: Parent[];
  readonly self?: { readonly name: string; readonly type?: TypeTree };
  readonly body?: Statement[];
}

/** `val a, b = 0` becomes two definitions. `var x: T = _` has `zeroed` and no value; an abstract one has neither. */
export type ValueDefinition = Node<
  "ValueDefinition",
  Prefixed & { name: string; mutable: boolean; type?: TypeTree; value?: Expression; zeroed?: boolean }
>;
export type PatternDefinition = Node<
  "PatternDefinition",
  Prefixed & { pattern: Pattern; mutable: boolean; type?: TypeTree; value: Expression }
>;
/** Procedure syntax gets the result `scala.Unit`. A further constructor is named `this`, and its body calls `This`. */
export type MethodDefinition = Node<
  "MethodDefinition",
  Prefixed & { name: string; typeParams: TypeParam[]; paramLists: ParamList[]; result?: TypeTree; body?: Expression }
>;
export type TypeDefinition = Node<
  "TypeDefinition",
  Prefixed & { name: string; typeParams: TypeParam[]; alias?: TypeTree; lower?: TypeTree; upper?: TypeTree }
>;
export type ClassDefinition = Node<
  "ClassDefinition",
  Prefixed & {
    form: "class" | "trait" | "object";
    name: string;
    typeParams: TypeParam[];
    /** From `class A private (...)`. */
    privateConstructor: boolean;
    paramLists: ParamList[];
    template: Template;
  }
>;
export type Definition = ValueDefinition | PatternDefinition | MethodDefinition | TypeDefinition | ClassDefinition;

/** The name `_` is the wildcard, and the rename `_` hides a name. */
export type ImportSelector = Node<"ImportSelector", { name: string; rename?: string }>;
/** `import a.b, c.d` becomes two statements. `import a.b.C` has the path [a, b] and one selector. */
export type Import = Node<"Import", { path: string[]; selectors: ImportSelector[] }>;
/** `package a.b`, with `body` for `package a.b { ... }`. `package object p` is an object. */
export type PackageClause = Node<"Package", { path: string[]; body?: Statement[] }>;

export type Statement = Definition | Import | PackageClause | Expression;

export interface SyntaxProblem extends Span {
  readonly message: string;
  /** More text could still mend it: an open bracket, comment or triple quote, or a missing right-hand side. */
  readonly incomplete: boolean;
}

export interface ParseResult {
  readonly statements: Statement[];
  readonly problems: SyntaxProblem[];
}
