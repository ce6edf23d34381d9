/** Lists in a printed plan. Long ones are cut, as `spark.sql.debug.maxToStringFields` says. */

import { application } from "../../application/application.ts";

export function shortened(items: readonly string[], separator = ", "): string {
  const most = application().value("spark.sql.debug.maxToStringFields");
  if (items.length <= most) return items.join(separator);
  return [...items.slice(0, most - 1), `... ${items.length - most + 1} more fields`].join(separator);
}

export const bracketed = (items: readonly string[], separator?: string): string => `[${shortened(items, separator)}]`;

/** A list that is never cut. */
export const wholeList = (items: readonly string[]): string => `[${items.join(", ")}]`;

/** One of the things that follow a node's name. An empty list and an absent one are left out. */
export type NodeArgument = string | number | boolean | bigint | readonly string[] | undefined;

export function argumentsText(args: readonly NodeArgument[]): string {
  const texts = args.flatMap((arg) => (typeof arg !== "object" ? (arg ?? []) : arg.length > 0 ? bracketed(arg) : []));
  return texts.join(", ");
}

/** A line of a node's details in the mode "formatted". */
export const listDetail = (title: string, items: readonly string[]): string =>
  `${title}${items.length > 0 ? ` [${items.length}]` : ""}: ${wholeList(items)}`;
