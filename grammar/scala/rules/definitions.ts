/** The grammar of values, methods, types, classes and their bodies. */

import { T } from "../lexer/tokens.ts";
import type { ClassDefinition, Definition, Expression, Parent, Pattern, Template, TypeTree } from "../syntax/tree.ts";
import type { Rule } from "./base.ts";
import { soleName } from "./patterns.ts";
import { type DefinitionPrefix, SignatureRules } from "./signatures.ts";
import { UnexpectedToken } from "./syntax-errors.ts";

export abstract class DefinitionRules extends SignatureRules {
  protected readonly definitions = this.RULE("definitions", (): Definition[] => {
    const start = this.here();
    const ARGS: [DefinitionPrefix, number] = [this.SUBRULE(this.prefix), start];
    return this.OR<Definition[]>({
      ERR_MSG: "a definition (val, var, def, class, trait, object or type)",
      DEF: [
        { ALT: () => this.SUBRULE(this.values, { ARGS }) },
        { ALT: () => [this.SUBRULE(this.method, { ARGS })] },
        { ALT: () => [this.SUBRULE(this.classDefinition, { ARGS })] },
        { ALT: () => [this.SUBRULE(this.typeDefinition, { ARGS })] },
      ],
    });
  });

  private atZero(): boolean {
    const ends = [T.Newline, T.Semicolon, T.RightBrace].some((type) => this.at(type, 3)) || this.LA(3).image === "";
    return this.at(T.Underscore, 2) && ends;
  }

  private readonly values = this.RULE("values", (prefix: DefinitionPrefix, start: number): Definition[] => {
    const mutable = this.SUBRULE(this.valOrVar) === "var";
    const patterns: Pattern[] = [];
    this.AT_LEAST_ONE_SEP({
      SEP: T.Comma,
      ERR_MSG: "a name",
      DEF: () => patterns.push(this.SUBRULE(this.boundPattern)),
    });
    const type = this.OPTION(() => this.SUBRULE(this.declaredType));
    const zeroed = this.OPTION1({
      GATE: () => mutable && type !== undefined && this.atZero(),
      DEF: () => {
        this.CONSUME(T.Equals);
        this.CONSUME(T.Underscore);
        return true;
      },
    });
    const value = this.OPTION2({ GATE: () => !zeroed, DEF: () => this.SUBRULE(this.rightHandSide) });
    const shared = { ...prefix, mutable, type, ...this.from(start) };
    if (this.RECORDING_PHASE) return [];
    return patterns.map((pattern): Definition => {
      const name = soleName(pattern);
      if (name !== undefined && (type || value)) return { kind: "ValueDefinition", name, value, zeroed, ...shared };
      if (!value) throw new UnexpectedToken("'='", this.LA(1));
      return { kind: "PatternDefinition", pattern, value, ...shared };
    });
  });

  private readonly method = this.RULE("method", (prefix: DefinitionPrefix, start: number): Definition => {
    this.CONSUME(T.Def);
    const isConstructor = this.at(T.This);
    const name = this.SUBRULE(this.pathStep);
    const typeParams = this.SUBRULE(this.typeParams);
    const paramLists = this.SUBRULE(this.paramLists, { ARGS: [false] });
    let result = this.OPTION(() => this.SUBRULE(this.declaredType));
    if (!result) this.skipNewlineBefore(T.LeftBrace);
    if (!result && !isConstructor && !this.at(T.Equals)) {
      const { end } = this.from(start);
      result = { kind: "TypeName", path: ["scala", "Unit"], start: end, end };
    }
    const body = this.OPTION1(() =>
      this.OR<Expression>([{ ALT: () => this.SUBRULE(this.rightHandSide) }, { ALT: () => this.SUBRULE(this.braces) }]),
    );
    return { kind: "MethodDefinition", ...prefix, name, typeParams, paramLists, result, body, ...this.from(start) };
  });

  private readonly typeDefinition = this.RULE(
    "typeDefinition",
    (prefix: DefinitionPrefix, start: number): Definition => {
      this.CONSUME(T.Type);
      this.skipNewlines();
      const name = this.SUBRULE(this.identifier);
      const typeParams = this.SUBRULE(this.typeParams);
      const meaning = this.OR([
        {
          ALT: () => {
            this.CONSUME(T.Equals);
            return { alias: this.SUBRULE(this.type) };
          },
        },
        { ALT: () => this.SUBRULE(this.bounds) },
      ]);
      return { kind: "TypeDefinition", ...prefix, name, typeParams, ...meaning, ...this.from(start) };
    },
  );

  protected readonly classDefinition = this.RULE(
    "classDefinition",
    (prefix: DefinitionPrefix, start: number): Definition => {
      const form = this.OR([
        { ALT: () => this.CONSUME(T.Class).image },
        { ALT: () => this.CONSUME(T.Object).image },
        { ALT: () => this.CONSUME(T.Trait).image },
      ]) as ClassDefinition["form"];
      const name = this.SUBRULE(this.identifier);
      const typeParams = form === "object" ? [] : this.SUBRULE(this.typeParams);
      this.MANY(() => this.SUBRULE(this.annotation));
      const privateConstructor = this.OPTION(() => this.SUBRULE(this.access)) === "private";
      const paramLists = form === "object" || form === "trait" ? [] : this.SUBRULE(this.paramLists, { ARGS: [true] });
      this.skipNewlineBefore(T.LeftBrace);
      const template = this.OR1<Template>([
        {
          ALT: () => {
            this.CONSUME(T.Extends);
            return this.SUBRULE(this.template);
          },
        },
        { ALT: () => ({ parents: [], ...this.SUBRULE(this.templateBody) }) },
        { ALT: () => ({ parents: [] }) },
      ]);
      const parts = { form, name, typeParams, privateConstructor, paramLists, template };
      return { kind: "ClassDefinition", ...prefix, ...parts, ...this.from(start) };
    },
  );

  /** What follows `new` or `extends`. */
  protected readonly template: Rule<Template> = this.RULE("template", (): Template => {
    const start = this.here();
    const parents: Parent[] = [];
    if (!this.at(T.LeftBrace)) {
      this.AT_LEAST_ONE_SEP({
        SEP: T.With,
        ERR_MSG: "the name of a class",
        DEF: () => parents.push(this.SUBRULE(this.parent)),
      });
    }
    this.skipNewlineBefore(T.LeftBrace);
    const body = this.OPTION(() => this.SUBRULE(this.templateBody));
    if (parents.length === 0 && this.at(T.With)) this.refuse("early initializers are not supported", this.from(start));
    return { parents, ...body };
  });

  private readonly parent = this.RULE("parent", (): Parent => {
    const start = this.here();
    const type = this.SUBRULE(this.annotatedType);
    const argLists: Expression[][] = [];
    this.MANY(() => argLists.push(this.SUBRULE(this.argumentList)));
    return { kind: "Parent", type, argLists, ...this.from(start) };
  });

  /** Whether the body opens with `self =>` or `self: T =>`. */
  private atSelfType(): boolean {
    if (!this.at(T.Colon, 2)) return this.at(T.Arrow, 2);
    let distance = 3;
    while (!["", "=>", "⇒", "=", ";", "}", "{"].includes(this.LA(distance).image)) distance++;
    return this.at(T.Arrow, distance);
  }

  protected readonly templateBody: Rule<Omit<Template, "parents">> = this.RULE("templateBody", () => {
    this.CONSUME(T.LeftBrace);
    const self = this.OPTION({
      GATE: () => this.atSelfType(),
      DEF: () => {
        const name: string = this.OR([
          { ALT: () => this.SUBRULE(this.pathStep) },
          { ALT: () => this.CONSUME(T.Underscore).image },
        ]);
        const type: TypeTree | undefined = this.OPTION1(() => {
          this.CONSUME(T.Colon);
          return this.SUBRULE(this.infixType);
        });
        this.CONSUME(T.Arrow);
        return { name, type };
      },
    });
    const body = this.SUBRULE(this.statements, { ARGS: ["template"] });
    this.CONSUME(T.RightBrace);
    return { self, body };
  });
}
