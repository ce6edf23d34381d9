/** Permutations and combinations without repeats, ordered by where each value first appears. */
import { ChainedTable } from "../stores/chained-table.ts";
import { ABSENT } from "../stores/store.ts";

interface Stock<A> {
  readonly value: A;
  left: number;
}

function stocksOf<A>(items: readonly A[]): Stock<A>[] {
  const byValue = new ChainedTable<A, Stock<A>>();
  const stocks: Stock<A>[] = [];
  for (const value of items) {
    const stock = byValue.get(value);
    if (stock !== ABSENT) stock.left++;
    else byValue.with(value, stocks[stocks.push({ value, left: 1 }) - 1]);
  }
  return stocks;
}

/** Extends `chosen` in every way to `size` values. Unless order counts, it never returns to an earlier stock. */
function* draws<A>(stocks: Stock<A>[], size: number, orderCounts: boolean, from = 0, chosen: A[] = []): Generator<A[]> {
  if (chosen.length === size) yield chosen;
  for (let i = from; chosen.length < size && i < stocks.length; i++) {
    if (stocks[i].left === 0) continue;
    stocks[i].left--;
    yield* draws(stocks, size, orderCounts, orderCounts ? 0 : i, [...chosen, stocks[i].value]);
    stocks[i].left++;
  }
}

export const permutationsOf = <A>(items: readonly A[]): Iterable<A[]> => draws(stocksOf(items), items.length, true);
export const combinationsOf = <A>(items: readonly A[], size: number): Iterable<A[]> =>
  size > items.length ? [] : draws(stocksOf(items), size, false);
