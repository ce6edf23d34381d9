/** Ties an expression to the columns of a plan: resolves its names, checks its types and picks its code. */
import { AnalysisException } from "../errors/exceptions.ts";
import { ArgumentMismatch } from "../functions/definition.ts";
import { extractField } from "../functions/extraction.ts";
import { callText, functionNamed } from "../functions/registry.ts";
import { StructType } from "../types/struct-type.ts";
import { type Bound, type Computation, constant, derive } from "./bound.ts";
import { cast } from "./cast.ts";
import type { Computed, Expression } from "./expression.ts";
import { bindLambda } from "./lambda.ts";
import { allAttributes, findColumn, missingColumn, reference, type Scope, sameName } from "./scope.ts";
import { castText, expressionText, literalText } from "./text.ts";

export function bind(expression: Expression, scope: Scope): Bound {
  const intercepted = scope.intercept?.(expression);
  if (intercepted) return intercepted;
  switch (expression.kind) {
    case "name": {
      const found = findColumn(scope, expression.parts);
      if (!found) throw missingColumn(expression.parts.join("."), scope);
      return found.fields.reduce(bindField, found.column);
    }
    case "attribute":
      return bindAttribute(expression, scope);
    case "literal":
      return constant(expression.value, expression.dataType, literalText(expression.value, expression.dataType));
    case "call":
      return bindCall(expression.name, bindAll(expression.args, scope));
    case "cast": {
      const child = bind(expression.child, scope);
      const text = castText(child.text, expression.dataType);
      return { ...cast(child, expression.dataType), text, name: child.name, attribute: undefined, metadata: undefined };
    }
    case "alias": {
      const child = bind(expression.child, scope);
      const { name, metadata = child.metadata } = expression;
      return { ...child, name, metadata, text: `${child.text} AS ${name}`, attribute: undefined };
    }
    case "lambda":
      return bindLambda(expression, scope, bind);
    case "computed":
      return bindComputed(expression, bindAll(expression.args, scope));
    case "window":
      throw new AnalysisException(`${expressionText(expression.function)} over a window cannot stand here`).$withHint(
        "Make it a column with withColumn first, and use that column.",
      );
    case "aliases":
      throw new AnalysisException(`Only a generator such as explode takes the names (${expression.names.join(", ")})`);
    case "star":
      throw new AnalysisException("* stands for many columns, and one is needed here");
    case "sortOrder":
      throw new AnalysisException(`${expressionText(expression)} is a sort order, which only sort and orderBy take`);
  }
}

/** Binds a list in which a star stands for several columns. */
export function bindAll(expressions: readonly Expression[], scope: Scope): Bound[] {
  return expressions.flatMap((item) => (item.kind === "star" ? expandStar(item, scope) : bind(item, scope)));
}

export function bindCall(name: string, args: readonly Bound[]): Bound {
  const definition = functionNamed(name);
  const text = callText(
    name,
    args.map((arg) => arg.text),
  );
  return explainingMismatch(text, args, () => {
    const computation = definition.bind(args);
    return derive(computation, args, computation.text ?? text);
  });
}

/** Runs a function's binder, and names the call if the arguments do not fit. */
export function explainingMismatch<T>(text: string, args: readonly Bound[], binder: (args: readonly Bound[]) => T): T {
  try {
    return binder(args);
  } catch (error) {
    if (!(error instanceof ArgumentMismatch)) throw error;
    const types = args.map((arg) => arg.dataType.simpleString()).join(", ");
    throw new AnalysisException(`Cannot compute ${text} from (${types}): it needs ${error.wanted}`);
  }
}

function bindAttribute({ id, name, origin }: Expression & { kind: "attribute" }, scope: Scope): Bound {
  if (origin && scope.output.some(({ copyOf }) => copyOf?.id === id && copyOf.plans.has(origin)))
    throw new AnalysisException(
      `The column \`${name}\` is ambiguous: both sides of the join have it from one DataFrame`,
    ).$withHint(`Name the sides, as in df.as("a").join(df.as("b"), ...), and write col("a.${name}").`);
  const attributes = allAttributes(scope);
  const index = attributes.findIndex((attribute) => attribute.id === id);
  if (index >= 0) return reference(attributes[index], index, name);
  throw new AnalysisException(`The column \`${name}\` belongs to another DataFrame`).$withHint(
    `Write col("${name}") to mean this frame's column of that name.`,
  );
}

function bindField(parent: Bound, name: string): Bound {
  return { ...derive(extractField(parent, name), [parent], `${parent.text}.${name}`), name };
}

function bindComputed({ field, compute }: Computed, args: readonly Bound[]): Bound {
  const computation: Computation = {
    dataType: field.dataType,
    nullable: field.nullable,
    mayFail: true,
    evaluate: (batch, task) =>
      compute(
        args.map((arg) => arg.evaluate(batch, task)),
        batch.length,
        args.map((arg) => arg.dataType),
      ),
  };
  return { ...derive(computation, args, field.name), metadata: field.metadata };
}

function expandStar({ parts, picks }: Expression & { kind: "star" }, scope: Scope): Bound[] {
  const columns = scope.output.map((attribute, index) => reference(attribute, index));
  if (picks)
    return allAttributes(scope).flatMap((attribute, i) =>
      picks(attribute, i < columns.length) ? reference(attribute, i) : [],
    );
  if (parts.length === 0) return columns;
  const ofTable = columns.filter((column) => parts.length === 1 && sameName(parts[0], column.attribute?.qualifier));
  if (ofTable.length > 0) return ofTable;
  const parent = bind({ kind: "name", parts }, scope);
  if (parent.dataType instanceof StructType) return parent.dataType.fields.map(({ name }) => bindField(parent, name));
  throw new AnalysisException(`${parent.text}.* needs a struct, not ${parent.dataType.simpleString()}`);
}
