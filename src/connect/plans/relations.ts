/** Plans as the protocol's relations. */

import { columnsOfPlan, resolverFor, resolverOfColumns } from "../../sql/analysis/analyse.ts";
import { AnalysisException } from "../../sql/errors/exceptions.ts";
import type { Attribute } from "../../sql/expressions/attribute.ts";
import type { Expression } from "../../sql/expressions/expression.ts";
import { ownName } from "../../sql/plan/column-names.ts";
import type { Plan } from "../../sql/plan/written.ts";
import type { Message } from "../protocol/messages.ts";
import { type ColumnScope, columnMessage } from "./expressions.ts";
import { nodeMessage, renamed } from "./nodes.ts";
import { type PlanOccurrence, placesBelow, planIdOf, pointerTo, unsharedNames } from "./references.ts";

type Reference = ColumnScope["reference"];

/** Thrown for a column that can be told from another only by its position. */
class Indistinct {}

const columnsOf = (places: readonly PlanOccurrence[]): Attribute[] => places.flatMap(({ plan }) => columnsOfPlan(plan));

function byNameOrPointer(inputs: readonly PlanOccurrence[]): Reference {
  const columns = columnsOf(inputs);
  const names = unsharedNames(columns);
  return ({ id, name }) => {
    const isOnBothSides = inputs.length > 1 && inputs.every((side) => columnsOf([side]).some((a) => a.id === id));
    if (names.has(id) && !isOnBothSides) return columnMessage([names.get(id) as string]);
    const pointer = inputs.reduce<Message | undefined>((found, input) => found ?? pointerTo(id, input), undefined);
    if (!pointer && columns.some((column) => column.id === id)) throw new Indistinct();
    return pointer ?? columnMessage([name]);
  };
}

function expanding(inputs: readonly PlanOccurrence[], expandsAll: boolean): ColumnScope["expanded"] {
  return (expression) => {
    if (expression.kind !== "star" || !(expression.picks || expandsAll)) return [expression];
    const resolver = inputs.length === 1 ? resolverFor(inputs[0].plan) : resolverOfColumns(columnsOf(inputs));
    return resolver
      .resolveAll([expression])
      .map(
        (column): Expression =>
          column.kind === "attribute" ? column : { kind: "name", parts: [...expression.parts, ownName(column) ?? ""] },
      );
  };
}

/** Gives the columns that share a name their own for the length of one node. */
function withNamesApart(
  place: PlanOccurrence,
  [input, ...others]: readonly PlanOccurrence[],
  sent: readonly Message[],
): Message {
  if (others.length > 0)
    throw new AnalysisException("One side of this join has two columns of one name").$withHint(
      "Rename them with toDF.",
    );
  const columns = columnsOf([input]);
  const unshared = unsharedNames(columns);
  const nameOf = ({ id, name }: { id: number; name: string }): string => unshared.get(id) ?? `${name}#${id}`;
  const around = {
    reference: (column) => columnMessage([nameOf(column)]),
    expanded: expanding([input], true),
  } as ColumnScope;
  const message = nodeMessage(place, [renamed(sent[0], columns.map(nameOf))], around);
  return renamed(
    message,
    columnsOf([place]).map(({ name }) => name),
  );
}

function messageOver(place: PlanOccurrence, inputs: readonly PlanOccurrence[], sent: readonly Message[]): Message {
  try {
    return nodeMessage(place, sent, { reference: byNameOrPointer(inputs), expanded: expanding(inputs, false) });
  } catch (error) {
    if (error instanceof Indistinct) return withNamesApart(place, inputs, sent);
    throw error;
  }
}

function messageAt(place: PlanOccurrence): Message {
  const inputs = placesBelow(place);
  return { ...messageOver(place, inputs, inputs.map(messageAt)), common: { planId: planIdOf(place) } };
}

export const relationMessage = (plan: Plan): Message => messageAt({ plan, path: "" });

/** Fails on the line that adds a closure, not on the later one that runs it. */
export function requireSendable(plan: Plan): void {
  const place = { plan, path: "" };
  const inputs = placesBelow(place);
  if (inputs.length > 0 && plan.kind !== "served")
    messageOver(
      place,
      inputs,
      inputs.map(() => ({})),
    );
}
