/** A class and the object of its name are companions only within one input, so a paste that has both joins them. */
import { joinRuns } from "./statement-groups.ts";
import type { PastedStatement } from "./statements.ts";

const HEAD = /^(?:(?:abstract|case|final|sealed)\s+)*(class|trait|object)\s+([\p{L}\p{N}_]+)/u;

/** Only other classes may stand between the two. If they do not compile together, they run one by one. */
export function joinCompanions(statements: readonly PastedStatement[], lines: readonly string[]): PastedStatement[] {
  const heads = statements.map(({ text, otherwise }) => (otherwise ? null : HEAD.exec(text)));
  const partnerOf = (index: number): number => {
    const [, form, name] = heads[index] ?? [];
    for (let other = index + 1; name && heads[other]; other++) {
      const [, otherForm, otherName] = heads[other] ?? [];
      if (otherName === name) return (form === "object") === (otherForm === "object") ? index : other;
    }
    return index;
  };
  return joinRuns(statements, lines, partnerOf, (whole, parts) => ({
    ...whole,
    otherwise: { statements: parts, notes: [], leftOut: [] },
  }));
}
