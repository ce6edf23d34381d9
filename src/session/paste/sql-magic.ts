/** Turns the SQL of a magic into Scala, which can then be saved and replayed like any other. */

/** A quoted text, a comment, or any one character. */
const PIECE = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|`[^`]*`|--[^\n]*|\/\*.*?\*\/|./gs;

/** One line that shows the result of each query. */
export function showingQueries(sql: string): string {
  const queries: string[][] = [[]];
  for (const [piece] of sql.matchAll(PIECE))
    if (piece === ";") queries.push([]);
    else queries[queries.length - 1].push(piece);
  return queries
    .filter((pieces) => pieces.some((piece) => !/^(?:\s|--|\/\*)/.test(piece)))
    .map((pieces) => `spark.sql(${JSON.stringify(pieces.join("").trim())}).show()`)
    .join("; ");
}
