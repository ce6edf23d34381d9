/** Cuts a flood of output, which would bury a terminal or freeze a browser. The code itself runs on. */
import type { SessionEvent } from "../session.ts";

const MOST_CHARACTERS = 5_000_000;
const MOST_DISPLAYS = 5000;

/** For one submission. */
export function limitingOutput(pass: (event: SessionEvent) => void): (event: SessionEvent) => void {
  let [characters, displays] = [0, 0];
  const notice = (limit: number, unit: string): void => {
    const text = `\nnote: output is cut after ${limit.toLocaleString("en")} ${unit}; the code runs on until it ends or you interrupt it\n`;
    pass({ kind: "output", stream: "stderr", text });
  };
  return (event) => {
    if (event.kind === "output") {
      const room = MOST_CHARACTERS - characters;
      characters += event.text.length;
      if (room > 0) pass({ ...event, text: event.text.slice(0, room) });
      if (room >= 0 && characters > MOST_CHARACTERS) notice(MOST_CHARACTERS, "characters");
    } else if (event.kind !== "display" || ++displays <= MOST_DISPLAYS) pass(event);
    else if (displays === MOST_DISPLAYS + 1) notice(MOST_DISPLAYS, "displays");
  };
}
