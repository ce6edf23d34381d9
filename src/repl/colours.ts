/** The terminal's colours, which are off under `NO_COLOR` and when standard output is no terminal. */
import { Chalk } from "chalk";

export const colours = new Chalk(process.env.NO_COLOR ? { level: 0 } : {});

export type Colour = (text: string) => string;
