/** Completion and inspection. They work from types, on unfinished code, and run none of it. */
import { parse } from "../../../grammar/scala/parse.ts";
import { splitStatements } from "../../../grammar/scala/split.ts";
import { declare, type VisibleNames, visibleAt } from "../../compiler/completion.ts";
import { seenFrom } from "../../compiler/model/base-types.ts";
import { attempt, CompileError } from "../../compiler/model/diagnostics.ts";
import { overriddenBy, resultOf } from "../../compiler/model/members.ts";
import type { ClassSymbol, MethodSymbol, ValueSymbol } from "../../compiler/model/symbols.ts";
import { parametersText, typeText } from "../../compiler/model/type-text.ts";
import { UNKNOWN, widen } from "../../compiler/model/types.ts";
import { typeBlock } from "../../compiler/typer/blocks.ts";
import { isSyntheticName } from "../../compiler/typer/pattern-definitions.ts";
import { type Context, lookUpTerm, newTypingState, scopesOf } from "../../compiler/typer/scope.ts";
import { isInstance } from "../../scala/runtime/classes.ts";
import type { Completion, Completions } from "../interface/session.ts";
import { pathsAfter, valuesIn } from "./strings.ts";
import { closingText, type OpenBracket, openAtEnd } from "./unfinished.ts";

type Meaning = ReturnType<VisibleNames["meanings"]>[number];

export interface Variable {
  readonly name: string;
  readonly type: string;
  /** Boxed; absent for a lazy value. */
  readonly value?: { readonly boxed: unknown };
}

export interface SessionScope {
  readonly context: Context;
  /** The boxed value of one of the session's plain vals and vars. */
  read(symbol: ValueSymbol): unknown;
}

const NAME_BEFORE = /[\p{L}\p{N}_]*$/u;
const NAME_AFTER = /^[\p{L}\p{N}_]*/u;
const FILE_CALLS =
  /^(?:load|save|csv|json|parquet|text|textFile|wholeTextFiles|saveAsTextFile|fromFile|loadLibSVMFile|File|PrintWriter)$/;
/** Beyond this many, working out each item's type would be felt. */
const MOST_DETAILED = 60;

function signatureOf({ symbol, seenFrom: receiver }: Meaning): string {
  if (symbol.kind === "package" || symbol.kind === "object") return `${symbol.kind} ${symbol.fullName}`;
  if (symbol.kind === "class") return `${symbol.form} ${symbol.fullName}`;
  if (symbol.kind === "alias" || symbol.kind === "typeParam") return `type ${symbol.name}`;
  const keyword = symbol.kind === "method" ? "def" : symbol.mutable ? "var" : "val";
  const text = attempt(() => `${parametersText(symbol, receiver)}: ${typeText(seenFrom(resultOf(symbol), receiver))}`);
  return `${keyword} ${symbol.name}${text instanceof CompileError ? "" : text}`;
}

function docOf({ symbol }: Meaning): string | undefined {
  const inherited = symbol.kind === "method" || symbol.kind === "value" ? overriddenBy(symbol) : [];
  return [symbol, ...inherited].find(({ declaration }) => declaration.doc)?.declaration.doc;
}

/** A stage's params, with the default and range of each. */
function paramLines(symbol: ClassSymbol): string[] {
  const setters = symbol
    .linearization()
    .flatMap((owner) => [...owner.contents().table.terms].filter(([name]) => /^set[A-Z]/.test(name)));
  return [...new Map(setters.toReversed())]
    .map(([name, [setter]]) => `  ${name}: ${setter.declaration.doc ?? ""}`)
    .sort();
}

function description(meanings: readonly Meaning[]): string | undefined {
  const paragraphs = meanings.map((meaning) => {
    const doc = docOf(meaning);
    return [
      signatureOf(meaning),
      ...(doc ? [`  ${doc}`] : []),
      ...(meaning.symbol.kind === "class" ? paramLines(meaning.symbol) : []),
    ].join("\n");
  });
  return paragraphs.join("\n") || undefined;
}

export class Assistant {
  constructor(private readonly scope: SessionScope) {}

  /** What can be named where `before` ends. Its earlier statements count for their definitions. */
  private visibleAfter(before: string): VisibleNames | undefined {
    const open = openAtEnd(before);
    const closing = closingText(open);
    const spans = splitStatements(`${before}x${closing}`);
    const start = Math.min(spans.at(-1)?.start ?? 0, before.length);
    const context = spans.slice(0, -1).reduce((outer, span) => {
      const declared = attempt(() => declare(parse(before.slice(span.start, span.end)).statements, outer));
      return declared instanceof CompileError ? outer : declared;
    }, this.scope.context);
    // An `if`, a `for` or a `case` also needs its body.
    const withBodies = open.map((_, i) => `${closingText(open.slice(i))} ()${closingText(open.slice(0, i))}`);
    return visibleAt(before.slice(start), [closing, ...withBodies, ` => ${closing}`, ` = ???${closing}`], context);
  }

  /** The name that the innermost open parenthesis calls. */
  private called(
    before: string,
  ): { name: string; meanings: Meaning[]; receiver?: VisibleNames["receiver"] } | undefined {
    const bracket = openAtEnd(before).findLast(({ mark }) => mark === "(");
    const head = bracket ? before.slice(0, bracket.at).replace(/\[[^[\]]*\]$/, "") : "";
    const [name] = NAME_BEFORE.exec(head) as RegExpExecArray;
    const visible = name ? this.visibleAfter(head.slice(0, -name.length)) : undefined;
    return name ? { name, meanings: visible?.meanings(name) ?? [], receiver: visible?.receiver } : undefined;
  }

  private namedArguments(before: string): Completion[] {
    if (!/[(,]\s*$/.test(before)) return [];
    const methods = (this.called(before)?.meanings ?? []).flatMap(({ symbol }): readonly MethodSymbol[] => {
      if (symbol.kind === "method") return [symbol];
      const made =
        symbol.kind === "class" ? symbol : symbol.kind === "object" ? symbol.objectClass.companion : undefined;
      return made?.contents().constructors ?? [];
    });
    const params = methods.flatMap(
      (method) => method.signature().paramLists.find((list) => !list.implicit)?.params ?? [],
    );
    return params.map((param) => ({ text: `${param.name} = `, kind: "argument", detail: typeText(param.type()) }));
  }

  /** The columns of the DataFrames that the statement names, or else of all of them. */
  private columns(code: string): Completion[] {
    const frames = this.variables().filter(
      ({ value }) => value && isInstance(value.boxed, "org.apache.spark.sql.Dataset"),
    );
    const words = new Set(
      code.slice(splitStatements(code + closingText(openAtEnd(code))).at(-1)?.start).match(/[\p{L}\p{N}_]+/gu),
    );
    const named = frames.filter(({ name }) => words.has(name));
    return (named.length > 0 ? named : frames).flatMap(({ value }) => {
      const { fields } = (
        value?.boxed as { schema(): { fields: { name: string; dataType: { simpleString(): string } }[] } } | undefined
      )?.schema() ?? { fields: [] };
      return fields.map(
        ({ name, dataType }): Completion => ({ text: name, kind: "column", detail: dataType.simpleString() }),
      );
    });
  }

  private inString(before: string, quote: OpenBracket): Completion[] {
    const typed = before.slice(quote.at + quote.mark.length);
    if (before[quote.at - 1] === "$") return this.columns(before);
    const call = this.called(before.slice(0, quote.at));
    const values = call?.meanings.flatMap((meaning) => valuesIn(docOf(meaning))) ?? [];
    if (values.length > 0) return values;
    return typed.includes("/") || FILE_CALLS.test(call?.name ?? "") ? pathsAfter(typed) : this.columns(before);
  }

  complete(code: string, cursor: number): Completions {
    const before = code.slice(0, cursor);
    const inner = openAtEnd(before).at(-1);
    const matching = (start: number, items: readonly Completion[]): Completions => {
      const unique = new Map(
        items.filter(({ text }) => text.startsWith(before.slice(start))).map((item) => [item.text, item]),
      );
      return { start, end: cursor, items: [...unique.values()] };
    };
    if (inner?.mark.startsWith("/")) return matching(cursor, []);
    const [prefix] = NAME_BEFORE.exec(before) as RegExpExecArray;
    const start = cursor - prefix.length;
    const isSpliced = inner?.isInterpolated && before[start - 1] === "$";
    if (inner?.mark.startsWith('"') && !isSpliced)
      return matching(inner.at + inner.mark.length, this.inString(before, inner));
    const head = isSpliced ? `${before.slice(0, start)}{` : before.slice(0, start);
    const visible = this.visibleAfter(head);
    const names = [...new Set(visible?.names())]
      .filter((name) => name.startsWith(prefix) && /^\p{L}[^$]*$|^_\d+$/u.test(name))
      .sort();
    const items = names.flatMap((text): Completion[] => {
      const [meaning] = names.length <= MOST_DETAILED || visible?.receiver ? (visible?.meanings(text) ?? []) : [];
      if (meaning?.symbol.annotation("unsupported") !== undefined) return [];
      return [{ text, kind: meaning?.symbol.kind ?? "value", detail: meaning ? signatureOf(meaning) : "" }];
    });
    return matching(start, [...(isSpliced ? [] : this.namedArguments(head)), ...items]);
  }

  /** Describes the name at the cursor, or else the call that the cursor is in. */
  inspect(code: string, cursor: number): string | undefined {
    const [left] = NAME_BEFORE.exec(code.slice(0, cursor)) as RegExpExecArray;
    const name = left + (NAME_AFTER.exec(code.slice(cursor)) as RegExpExecArray)[0];
    const before = code.slice(0, cursor - left.length);
    const own =
      name && !/^["/]/.test(openAtEnd(before).at(-1)?.mark ?? "")
        ? this.visibleAfter(before)?.meanings(name)
        : undefined;
    const asType =
      name && own?.length === 0 && !before.endsWith(".")
        ? this.visibleAfter(`${before}new `)?.meanings(name)
        : undefined;
    return description(own ?? []) ?? description(asType ?? []) ?? description(this.called(before)?.meanings ?? []);
  }

  /** For a name, or a chain that ends in one. */
  describe(name: string): string | undefined {
    const asClass = /^[\p{L}\p{N}_]+$/u.test(name) ? this.visibleAfter("new ")?.meanings(name) : undefined;
    return description(asClass ?? []) ?? this.inspect(name, name.length);
  }

  /** Throws a CompileError if the expression has a mistake. */
  typeOf(expression: string): string {
    const { statements, problems } = parse(expression);
    if (problems.length > 0) throw new CompileError([{ span: problems[0], message: problems[0].message }]);
    const { length: end } = expression;
    return typeText(
      widen(
        typeBlock(
          { kind: "Block", statements, start: 0, end },
          { ...this.scope.context, state: newTypingState() },
          UNKNOWN,
        ).type,
      ),
    );
  }

  /** The session's vals and vars, the oldest first. */
  variables(): Variable[] {
    const { context, read } = this.scope;
    const names = new Set([...scopesOf(context)].flatMap((scope) => scope.all("terms")));
    const symbols = [...names].flatMap((name) => lookUpTerm(context, name)?.symbols ?? []);
    return symbols
      .filter(
        (symbol): symbol is ValueSymbol =>
          symbol.kind === "value" && symbol.statement !== undefined && !isSyntheticName(symbol.name),
      )
      .sort((a, b) => a.id - b.id)
      .map((symbol) => ({
        name: symbol.name,
        type: typeText(symbol.type()),
        value: symbol.is("lazy") ? undefined : { boxed: read(symbol) },
      }));
  }
}
