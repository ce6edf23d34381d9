/** `scala.util.matching.Regex` and its matches. */

import { type BufferedIterator, iteratorOf, ScalaIterator } from "../collection/generic/iterator.ts";
import { type List, listOf } from "../collection/immutable/list.ts";
import { type Option, optionOf } from "../core/option.ts";
import { NoSuchElementException } from "../core/util-exceptions.ts";
import { IndexOutOfBoundsException } from "../runtime/exceptions.ts";
import { toText } from "../runtime/text.ts";
import {
  javaRegExp,
  quotePattern,
  quoteReplacement,
  replaceByPattern,
  splitByPattern,
  wholeRegExp,
} from "./regex-translation.ts";

const subgroups = (match: RegExpExecArray): List<string | null> => listOf(match.slice(1).map((group) => group ?? null));

export class Match {
  constructor(
    private readonly found: RegExpExecArray,
    private readonly groupNames: readonly string[],
  ) {}

  matched(): string {
    return this.found[0];
  }
  source(): string {
    return this.found.input;
  }
  groupCount(): number {
    return this.found.length - 1;
  }
  subgroups(): List<string | null> {
    return subgroups(this.found);
  }
  start(group = 0): number {
    return this.found.indices?.[group]?.[0] ?? -1;
  }
  end(group = 0): number {
    return this.found.indices?.[group]?.[1] ?? -1;
  }
  before(): string {
    return this.source().slice(0, this.start());
  }
  after(): string {
    return this.source().slice(this.end());
  }
  toString(): string {
    return this.matched();
  }

  group(id: number | string): string | null {
    if (typeof id === "number") {
      if (id >>> 0 >= this.found.length) throw new IndexOutOfBoundsException(`No group ${id}`);
      return this.found[id] ?? null;
    }
    if (this.groupNames.includes(id)) return this.group(this.groupNames.indexOf(id) + 1);
    if (!this.found.groups || !(id in this.found.groups))
      throw new NoSuchElementException(`group name ${id} not defined`);
    return this.found.groups[id] ?? null;
  }
}

/** Gives the matched texts. `group` speaks of the latest match, or of the first before any is taken. */
export class MatchIterator extends ScalaIterator<string> {
  private readonly matches: BufferedIterator<Match>;
  private latest?: Match;

  constructor(matches: ScalaIterator<Match>) {
    super();
    this.matches = matches.buffered();
  }

  hasNext(): boolean {
    return this.matches.hasNext();
  }
  next(): string {
    this.latest = this.matches.next();
    return this.latest.matched();
  }
  matchData(): ScalaIterator<Match> {
    return this.matches;
  }
  group(id: number | string): string | null {
    return (this.latest ?? this.matches.head()).group(id);
  }
}

export class Regex {
  constructor(
    readonly regex: string,
    private readonly groupNames: string[] = [],
    private readonly isAnchored = true,
  ) {
    // A faulty pattern is reported where it is written, not where it is used.
    javaRegExp(regex);
  }

  static readonly Match = Match;
  static readonly MatchIterator = MatchIterator;
  static readonly quote = quotePattern;
  static readonly quoteReplacement = quoteReplacement;

  findAllMatchIn(text: unknown): ScalaIterator<Match> {
    return iteratorOf(toText(text).matchAll(javaRegExp(this.regex, "gd"))).map(
      (found) => new Match(found, this.groupNames),
    );
  }

  findAllIn(text: unknown): MatchIterator {
    return new MatchIterator(this.findAllMatchIn(text));
  }
  findFirstMatchIn(text: unknown): Option<Match> {
    return this.findAllMatchIn(text).find(() => true);
  }
  findFirstIn(text: unknown): Option<string> {
    return optionOf(javaRegExp(this.regex).exec(toText(text))?.[0]);
  }
  findPrefixOf(text: unknown): Option<string> {
    return optionOf(javaRegExp(this.regex, "y").exec(toText(text))?.[0]);
  }
  replaceAllIn(text: unknown, replacement: string): string {
    return replaceByPattern(toText(text), this.regex, replacement);
  }
  replaceFirstIn(text: unknown, replacement: string): string {
    return replaceByPattern(toText(text), this.regex, replacement, 1);
  }

  replaceEachIn(text: unknown, replacer: (match: Match) => string): string {
    return replaceByPattern(toText(text), this.regex, (found) => replacer(new Match(found, this.groupNames)));
  }

  split(text: unknown): string[] {
    return splitByPattern(toText(text), this.regex);
  }
  unanchored(): Regex {
    return new Regex(this.regex, this.groupNames, false);
  }
  anchored(): Regex {
    return new Regex(this.regex, this.groupNames);
  }

  unapplySeq(text: unknown): Option<List<string | null>> {
    const regExp = this.isAnchored ? wholeRegExp(this.regex) : javaRegExp(this.regex);
    return optionOf(text === null ? null : regExp.exec(toText(text))).map(subgroups);
  }

  toString(): string {
    return this.regex;
  }
}
