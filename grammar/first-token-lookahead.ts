/** One-token lookahead for Chevrotain, worked out when a decision is first met so that a parser starts quickly. */
import {
  Alternation,
  type BaseParser,
  type IOrAlt,
  type IProduction,
  type IToken,
  LLkLookaheadStrategy,
  NonTerminal,
  Option,
  type OptionalProductionType,
  Repetition,
  RepetitionMandatory,
  RepetitionMandatoryWithSeparator,
  RepetitionWithSeparator,
  type Rule,
  Terminal,
  type TokenType,
} from "chevrotain";

interface Start {
  readonly tokens: Set<TokenType>;
  readonly mayBeEmpty: boolean;
}
type Compound = IProduction & { readonly definition: IProduction[]; readonly idx?: number };

const KINDS = { Option, Repetition, RepetitionMandatory, RepetitionMandatoryWithSeparator, RepetitionWithSeparator };
const ruleStarts = new WeakMap<Rule, Start>();

function startOfSequence(productions: IProduction[]): Start {
  const tokens = new Set<TokenType>();
  for (const production of productions) {
    const start = startOf(production);
    for (const token of start.tokens) tokens.add(token);
    if (!start.mayBeEmpty) return { tokens, mayBeEmpty: false };
  }
  return { tokens, mayBeEmpty: true };
}

function startOf(production: IProduction): Start {
  if (production instanceof Terminal) return { tokens: new Set([production.terminalType]), mayBeEmpty: false };
  if (production instanceof NonTerminal) {
    const start = ruleStarts.get(production.referencedRule) ?? startOfSequence(production.referencedRule.definition);
    ruleStarts.set(production.referencedRule, start);
    return start;
  }
  if (production instanceof Alternation) {
    const starts = production.definition.map(startOf);
    const tokens = new Set(starts.flatMap((start) => [...start.tokens]));
    return { tokens, mayBeEmpty: starts.some((start) => start.mayBeEmpty) };
  }
  const start = startOfSequence((production as Compound).definition);
  const isOptional = [Option, Repetition, RepetitionWithSeparator].some((kind) => production instanceof kind);
  return isOptional ? { tokens: start.tokens, mayBeEmpty: true } : start;
}

function find(within: Compound, kind: unknown, occurrence: number): Compound | undefined {
  if (within.constructor === kind && within.idx === occurrence) return within;
  for (const child of within.definition) {
    const isLeaf = child instanceof Terminal || child instanceof NonTerminal;
    const found = isLeaf ? undefined : find(child as Compound, kind, occurrence);
    if (found) return found;
  }
  return undefined;
}

const nextType = (parser: BaseParser): TokenType => (parser as unknown as { LA(n: 1): IToken }).LA(1).tokenType;

const startsWith = ({ tokens }: Start, type: TokenType): boolean =>
  tokens.has(type) || (type.CATEGORIES?.length === 1 && tokens.has(type.CATEGORIES[0]));

/** A token may have one category. Validation is Chevrotain's own. */
export class FirstTokenLookahead extends LLkLookaheadStrategy {
  constructor() {
    super({ maxLookahead: 1 });
  }

  override buildLookaheadForAlternation(at: {
    prodOccurrence: number;
    rule: Rule;
  }): (this: BaseParser, alternatives?: IOrAlt<unknown>[]) => number | undefined {
    let starts: Start[] | undefined;
    return function (alternatives) {
      starts ??= (find(at.rule, Alternation, at.prodOccurrence) as Compound).definition.map(startOf);
      const type = nextType(this);
      for (let index = 0; index < starts.length; index++) {
        const fits = starts[index].mayBeEmpty || startsWith(starts[index], type);
        if (fits && alternatives?.[index].GATE?.call(this) !== false) return index;
      }
      return undefined;
    };
  }

  override buildLookaheadForOptional(at: {
    prodOccurrence: number;
    prodType: OptionalProductionType;
    rule: Rule;
  }): (this: BaseParser) => boolean {
    let start: Start | undefined;
    return function () {
      start ??= startOfSequence((find(at.rule, KINDS[at.prodType], at.prodOccurrence) as Compound).definition);
      return startsWith(start, nextType(this));
    };
  }
}
