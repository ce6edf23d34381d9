/** Mathematical functions. */
import { DoubleType } from "../types/data-type.ts";
import { type Family, ofDouble, rowwise } from "./definition.ts";

export const math: Family = {
  sqrt: {
    doc: "The square root.",
    api: ["e: Column", "colName: Name"],
    text: ([value]) => `SQRT(${value})`,
    bind: ofDouble(Math.sqrt),
  },
  pow: {
    doc: "The first number raised to the second.",
    aliases: ["power"],
    api: [
      "l: Column, r: Column",
      "l: Column, rightName: Name",
      "leftName: Name, r: Column",
      "leftName: Name, rightName: Name",
      "l: Column, r: Double",
      "leftName: Name, r: Double",
      "l: Double, r: Column",
      "l: Double, rightName: Name",
    ],
    text: (args) => `POWER(${args.join(", ")})`,
    bind: rowwise([DoubleType, DoubleType], DoubleType, Math.pow),
  },
};
