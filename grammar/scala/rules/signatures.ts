/** The grammar of what surrounds a definition's name: annotations, modifiers, type parameters and parameters. */
import { nameOf, T, type Token } from "../lexer/tokens.ts";
import type { Annotation, Expression, Modifier, Param, ParamList, TypeParam, TypeTree } from "../syntax/tree.ts";
import type { Rule } from "./base.ts";
import { ExpressionRules } from "./expressions.ts";

export type DefinitionPrefix = Pick<Param, "modifiers" | "annotations" | "doc">;

function docText(comment: string): string {
  const lines = comment.slice(3, -2).split("\n");
  return lines
    .map((line, index) => (index === 0 ? line : line.replace(/^\s*\*/, "")).trim())
    .filter((line) => line !== "")
    .join(" ");
}

export abstract class SignatureRules extends ExpressionRules {
  protected readonly annotation: Rule<Annotation> = this.RULE("annotation", (): Annotation => {
    this.CONSUME(T.At);
    let name = "";
    this.AT_LEAST_ONE_SEP({
      SEP: T.Dot,
      ERR_MSG: "the name of an annotation",
      DEF: () => {
        // Library declarations use `@abstract`.
        name = this.OR([{ ALT: () => nameOf(this.CONSUME(T.Name)) }, { ALT: () => this.CONSUME(T.Modifier).image }]);
      },
    });
    this.OPTION(() => this.SUBRULE(this.typeArguments));
    const args: Expression[] = this.OPTION1(() => this.SUBRULE(this.argumentList)) ?? [];
    return { name, args };
  });

  /** Undefined for qualified access, which leaves a member visible to all of a script. */
  protected readonly access = this.RULE("access", (): Modifier | undefined => {
    const modifier = this.CONSUME(T.Access).image as Modifier;
    const qualifier = this.OPTION(() => {
      this.CONSUME(T.LeftBracket);
      const name = this.SUBRULE(this.pathStep);
      this.CONSUME(T.RightBracket);
      return name;
    });
    return qualifier === undefined || qualifier === "this" ? modifier : undefined;
  });

  protected readonly prefix = this.RULE("prefix", (): DefinitionPrefix => {
    let comment = (this.LA(1) as Token).doc;
    const annotations: Annotation[] = [];
    const modifiers: Modifier[] = [];
    this.MANY(() => {
      annotations.push(this.SUBRULE(this.annotation));
      this.skipNewlines();
      comment ??= (this.LA(1) as Token).doc;
    });
    this.MANY1(() => {
      const start = this.here();
      const modifier = this.OR([
        { ALT: () => this.CONSUME(T.Modifier).image },
        { ALT: () => this.CONSUME(T.Implicit).image },
        { ALT: () => this.CONSUME(T.CaseModifier).image },
        { ALT: () => this.SUBRULE(this.access) },
      ]) as Modifier | undefined;
      if (modifier && modifiers.includes(modifier)) this.refuse(`'${modifier}' is written twice`, this.from(start));
      if (modifier) modifiers.push(modifier);
      this.skipNewlines();
    });
    return comment ? { modifiers, annotations, doc: docText(comment) } : { modifiers, annotations };
  });

  protected readonly typeParams: Rule<TypeParam[]> = this.RULE("typeParams", (): TypeParam[] => {
    const params: TypeParam[] = [];
    this.OPTION(() => {
      this.CONSUME(T.LeftBracket);
      this.AT_LEAST_ONE_SEP({
        SEP: T.Comma,
        ERR_MSG: "a type parameter",
        DEF: () => params.push(this.SUBRULE(this.typeParam)),
      });
      this.CONSUME(T.RightBracket);
    });
    return params;
  });

  private readonly typeParam = this.RULE("typeParam", (): TypeParam => {
    const start = this.here();
    this.MANY(() => this.SUBRULE(this.annotation));
    const sign = this.OPTION({ GATE: () => this.atName("+") || this.atName("-"), DEF: () => this.CONSUME(T.Name) });
    const variance = sign === undefined ? 0 : sign.image === "+" ? 1 : -1;
    const name = this.SUBRULE(this.nameOrWildcard);
    const params = this.SUBRULE(this.typeParams);
    const bounds = this.SUBRULE(this.bounds);
    const viewBounds: TypeTree[] = [];
    const contextBounds: TypeTree[] = [];
    this.MANY1(() => {
      this.CONSUME(T.ViewBound);
      viewBounds.push(this.SUBRULE(this.type));
    });
    this.MANY2(() => contextBounds.push(this.SUBRULE(this.declaredType)));
    return { kind: "TypeParam", name, variance, params, ...bounds, contextBounds, viewBounds, ...this.from(start) };
  });

  protected readonly paramLists = this.RULE("paramLists", (ofClass: boolean): ParamList[] => {
    const lists: ParamList[] = [];
    this.skipNewlineBefore(T.LeftParen);
    this.MANY(() => {
      const params: Param[] = [];
      this.CONSUME(T.LeftParen);
      const implicit = this.OPTION(() => this.CONSUME(T.Implicit)) !== undefined;
      this.MANY_SEP({ SEP: T.Comma, DEF: () => params.push(this.SUBRULE(this.param, { ARGS: [ofClass] })) });
      this.CONSUME(T.RightParen);
      lists.push({ params, implicit });
      this.skipNewlineBefore(T.LeftParen);
    });
    return lists;
  });

  private readonly param = this.RULE("param", (ofClass: boolean): Param => {
    const start = this.here();
    const prefix = this.SUBRULE(this.prefix);
    const binding = this.OPTION(() => this.SUBRULE(this.valOrVar));
    if (binding && ofClass === false) this.refuse(`a method's parameter cannot be a ${binding}`, this.from(start));
    const name = this.SUBRULE(this.identifier);
    if (this.at(T.Comma) || this.at(T.RightParen) || this.at(T.Equals)) {
      this.refuse(`the parameter ${name} needs a type, as in ${name}: Int`, this.from(start));
    }
    this.CONSUME(T.Colon);
    const type = this.SUBRULE(this.parameterType);
    const fallback = this.OPTION1(() => this.SUBRULE(this.rightHandSide));
    return { kind: "Param", ...prefix, name, type, default: fallback, binding, ...this.from(start) };
  });

  protected readonly valOrVar = this.RULE("valOrVar", (): "val" | "var" => {
    const keyword = this.OR([{ ALT: () => this.CONSUME(T.Val) }, { ALT: () => this.CONSUME(T.Var) }]);
    return keyword.tokenType === T.Val ? "val" : "var";
  });

  protected readonly rightHandSide = this.RULE("rightHandSide", (): Expression => {
    this.CONSUME(T.Equals);
    return this.SUBRULE(this.expression);
  });
}
