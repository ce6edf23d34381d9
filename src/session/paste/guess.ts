/** The guesses that are made about single lines, and the notes that state them. */

const GUESSES = {
  prose: "left out as prose",
  output: "left out as old output",
  remark: "took # as the start of a comment",
  magic: "left out a notebook's set-up or magic command, since Spark is built in and nothing can be added",
  session: "read NotebookSparkSession as SparkSession",
  bullet: "left out the list mark before the code",
  quotes: "read typographic quotes as straight ones",
  spaces: "read non-breaking spaces as plain ones, and dropped invisible characters",
  html: "read HTML entities as their characters, and dropped tags",
} as const;

export type Guess = keyof typeof GUESSES;
export type Note = (text: string) => void;

/** What a line was probably meant to be. With no guesses, it is the line itself. */
export interface LineReading {
  readonly text: string;
  readonly guesses: Guess[];
}

const MOST_RANGES = 12;

/** Such as "lines 2, 5-7", from ascending indexes. */
export function lineList(indexes: number[]): string {
  const ranges: [number, number][] = [];
  for (const index of indexes) {
    const last = ranges.at(-1);
    if (last?.[1] === index) last[1]++;
    else ranges.push([index + 1, index + 1]);
  }
  const shown = ranges.slice(0, MOST_RANGES).map(([from, to]) => (from === to ? from : `${from}-${to}`));
  return `${indexes.length > 1 ? "lines" : "line"} ${shown.join(", ")}${ranges.length > MOST_RANGES ? " and more" : ""}`;
}

/** One note for each kind of guess that was made on these lines. */
export function notesAbout(readings: LineReading[], indexes: number[]): string[] {
  return (Object.keys(GUESSES) as Guess[]).flatMap((guess) => {
    const where = indexes.filter((index) => readings[index].guesses.includes(guess));
    return where.length > 0 ? [`${lineList(where)}: ${GUESSES[guess]}`] : [];
  });
}
