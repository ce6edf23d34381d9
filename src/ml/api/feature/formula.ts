/** Reads an R formula, such as `y ~ a * b - 1`, into its label and the columns of each term. */

import { IllegalArgumentException } from "../../../scala/runtime/exceptions.ts";

export interface Formula {
  /** Empty if there is none. */
  readonly label: string;
  readonly terms: readonly (readonly string[])[];
  readonly hasIntercept: boolean;
}

/** A product of names and dots, or a lone 0 or 1. */
interface Term {
  readonly factors: readonly string[];
  readonly removed: boolean;
}

const NAME = /^(?:[a-zA-Z]|\.[a-zA-Z_])[\w.]*$/;
const TOKEN = /(?:[a-zA-Z]|\.[a-zA-Z_])[\w.]*|\d+|\S/g;

const isIntercept = ({ factors }: Term): boolean => factors[0] === "0" || factors[0] === "1";

function interact(lefts: Term[], rights: Term[]): Term[] {
  const [heads, tails] = [lefts, rights].map((terms) => terms.filter((term) => !isIntercept(term)));
  return heads.flatMap((head) =>
    tails.map((tail) => ({ factors: [...head.factors, ...tail.factors], removed: head.removed || tail.removed })),
  );
}

const cross = (lefts: Term[], rights: Term[]): Term[] => [...lefts, ...rights, ...interact(lefts, rights)];

/** From the loosest to the tightest. */
const OPERATORS: Map<string, (lefts: Term[], rights: Term[]) => Term[]>[] = [
  new Map([
    ["+", (lefts, rights) => [...lefts, ...rights]],
    ["-", (lefts, rights) => [...lefts, ...rights.map((term) => ({ ...term, removed: true }))]],
  ]),
  new Map([["*", cross]]),
  new Map([[":", interact]]),
];

function parse(text: string): [label: string, terms: Term[]] {
  const tokens: string[] = text.match(TOKEN) ?? [];
  const fail = (): never => {
    const where = tokens.length > 0 ? `${tokens[0]} is not expected there` : "it ends too soon";
    throw new IllegalArgumentException(`Could not parse the formula ${text}: ${where}.`);
  };
  const accept = (pattern: RegExp): string | undefined => (pattern.test(tokens[0] ?? "") ? tokens.shift() : undefined);
  const expect = (pattern: RegExp): string => accept(pattern) ?? fail();
  const atom = (): Term[] => {
    if (!accept(/\(/)) return [{ factors: [accept(NAME) ?? expect(/^[01.]$/)], removed: false }];
    const inner = expression(0);
    expect(/\)/);
    return inner;
  };
  const power = (): Term[] => {
    const base = atom();
    return accept(/\^/) ? new Array<Term[]>(Number(expect(/^[1-9]/))).fill(base).reduce(cross) : base;
  };
  const expression = (level: number): Term[] => {
    if (level === OPERATORS.length) return power();
    let terms = expression(level + 1);
    for (let combine = OPERATORS[level].get(tokens[0]); combine; combine = OPERATORS[level].get(tokens[0])) {
      tokens.shift();
      terms = combine(terms, expression(level + 1));
    }
    return terms;
  };
  const label = accept(NAME) ?? "";
  expect(/~/);
  const terms = expression(0);
  return tokens.length > 0 ? fail() : [label, terms];
}

/** Equal for terms of the same columns in any order. */
const keyOf = (names: readonly string[]): string => JSON.stringify(names.toSorted());

function withoutRepeats(terms: readonly string[][]): string[][] {
  const seen = new Set<string>();
  return terms.filter((names) => !seen.has(keyOf(names)) && seen.add(keyOf(names)));
}

/** A dot stands for each of `columns` but the label. */
export function resolveFormula(text: string, columns: readonly string[]): Formula {
  const [label, parsed] = parse(text);
  const others = columns.filter((name) => name !== label);
  const prefix = (tails: string[][], factor: string): string[][] =>
    withoutRepeats(
      (factor === "." ? others : [factor]).flatMap((name) => tails.map((tail) => [...new Set([name, ...tail])])),
    ).sort((a, b) => a.length - b.length);
  let [terms, hasIntercept]: [string[][], boolean] = [[], true];
  // As in Spark, an interaction that has been removed cannot be added again.
  const interactions = new Set<string>();
  for (const term of parsed) {
    if (isIntercept(term)) {
      hasIntercept = (term.factors[0] === "1") !== term.removed;
      continue;
    }
    const expanded = term.factors.reduceRight(prefix, [[]]);
    if (term.removed) terms = terms.filter((names) => !expanded.some((gone) => keyOf(gone) === keyOf(names)));
    else if (term.factors.length === 1) terms.push(...expanded);
    else terms.push(...expanded.filter((names) => !interactions.has(keyOf(names)) && interactions.add(keyOf(names))));
  }
  return { label, terms: withoutRepeats(terms), hasIntercept };
}
