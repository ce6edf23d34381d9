/** Seeded random SQL over the tables t1, t2 and t3. Every query gives the columns a and b, both ints, and the text s. */

/** With `equalKeys`, every join and correlation has an equality on `a`, so that large tables stay quick. */
export function randomQueries(seed, count, equalKeys = false) {
  let state = seed;
  let aliases = 0;
  const below = (bound) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return (state >>> 12) % bound;
  };
  const pick = (...choices) => {
    const choice = choices[below(choices.length)];
    return typeof choice === "function" ? choice() : choice;
  };
  const alias = () => `x${++aliases}`;
  const column = (tables) => `${pick(...tables)}.${pick("a", "b")}`;

  const number = (tables, depth = 2) =>
    depth === 0 || below(3) === 0
      ? pick(column(tables), column(tables), column(tables), `${below(6)}`)
      : pick(
          () => `(${number(tables, depth - 1)} ${pick("+", "-", "*")} ${number(tables, depth - 1)})`,
          () => `coalesce(${number(tables, depth - 1)}, ${number(tables, 0)})`,
          () => `CASE WHEN ${plain(tables, 0)} THEN ${number(tables, depth - 1)} ${pick("", `ELSE ${below(4)}`)} END`,
          () => `nullif(${column(tables)}, ${below(4)})`,
          () => `CAST(CAST(${number(tables, depth - 1)} AS bigint) AS int)`,
        );

  const plain = (tables, depth = 2) =>
    depth === 0 || below(3) === 0
      ? pick(
          () => `${column(tables)} ${pick("=", "<", ">=", "<>", "IS NOT DISTINCT FROM")} ${number(tables, depth && 1)}`,
          () => `${column(tables)} IS ${pick("", "NOT ")}NULL`,
          () => `${column(tables)} ${pick("", "NOT ")}IN (${below(5)}, ${below(5)}${pick("", "", ", NULL")})`,
          () => `${pick(...tables)}.s ${pick("LIKE 'k1%'", "LIKE '%2%'", "> 'k2'")}`,
        )
      : pick(
          () => `(${plain(tables, depth - 1)} ${pick("AND", "OR")} ${plain(tables, depth - 1)})`,
          () => `NOT (${plain(tables, depth - 1)})`,
        );

  const link = (left, right) =>
    !equalKeys && below(3) === 0
      ? `${column([left])} ${pick("<", "=", "<>")} ${column([right])}`
      : `${left}.a = ${right}.a${pick("", () => ` AND ${plain([left, right], 1)}`)}`;

  function subquery(outer, select) {
    const inner = alias();
    return `(SELECT ${select(inner)} FROM ${table(0)} ${inner} WHERE ${below(4) ? link(outer, inner) : plain([inner], 1)})`;
  }
  const scalar = (outer) =>
    subquery(outer, (inner) => pick(`CAST(count(*) AS int)`, `max(${inner}.b)`, `coalesce(min(${inner}.b), 1) + 1`));
  const condition = (own) =>
    pick(
      () => plain([own]),
      () => plain([own]),
      () => `${pick("", `${plain([own], 0)} OR `)}${pick("", "NOT ")}EXISTS ${subquery(own, () => "1")}`,
      () => `${column([own])} ${equalKeys ? "" : pick("", "NOT ")}IN ${subquery(own, (inner) => `${inner}.b`)}`,
      () => `${column([own])} ${pick("=", ">")} ${scalar(own)}`,
    );

  const table = (depth) => (depth <= 0 || below(5) === 0 ? pick("t1", "t2", "t3") : `(${query(depth - 1)})`);

  function query(depth) {
    const [x, y] = [alias(), alias()];
    const from = () => `FROM ${table(depth)} ${x}`;
    const joined = () =>
      `SELECT ${pick(x, y)}.a, ${number([x, y])} AS b, ${pick(x, y)}.s ${from()} ${pick("", "LEFT", "RIGHT", "FULL")} JOIN ${table(depth)} ${y} ON ${link(x, y)}${pick("", () => ` WHERE ${plain([x, y], 1)}`)}`;
    const total = () =>
      `CAST(${pick("count(*)", `sum(${x}.b)`, `min(${number([x], 1)})`, `count(DISTINCT ${x}.b)`)} AS int)`;
    return pick(
      () => `SELECT ${x}.a, ${number([x])} AS b, ${x}.s ${from()} WHERE ${condition(x)}`,
      () => `SELECT ${x}.a, ${pick(() => scalar(x), `${below(3)}`)} AS b, ${x}.s ${from()}`,
      joined,
      joined,
      () => `SELECT ${x}.a, ${y}.b, ${x}.s ${from()}, ${table(0)} ${y} WHERE ${link(x, y)} AND ${condition(y)}`,
      () =>
        `SELECT ${x}.a, ${total()} + ${total()} AS b, max(${x}.s) AS s ${from()} GROUP BY ${pick(`${x}.a`, `ROLLUP(${x}.a)`)}${pick("", ` HAVING ${total()} > 1`)}`,
      () => `SELECT DISTINCT ${x}.a, ${x}.b, ${x}.s ${from()}`,
      () =>
        `SELECT ${x}.a, CAST(${pick("rank()", "dense_rank()", `sum(${x}.b)`)} OVER (PARTITION BY ${x}.a ORDER BY ${x}.s NULLS FIRST) AS int) AS b, ${x}.s ${from()}`,
      () =>
        `SELECT * ${from()} ${pick("UNION ALL", "UNION", "INTERSECT", "EXCEPT", "EXCEPT ALL", "INTERSECT ALL")} SELECT * FROM ${table(depth)} ${y}`,
      () => `SELECT * ${from()} ORDER BY s NULLS LAST, b DESC NULLS LAST, a NULLS FIRST LIMIT ${pick(0, 1, 7, 50_000)}`,
    );
  }
  return Array.from({ length: count }, () => query(equalKeys ? 1 : 2));
}
