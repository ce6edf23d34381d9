/** The companions of the general immutable traits. */
import { Factory } from "../generic/factory.ts";
import { listOf } from "./list.ts";
import { vectorOf } from "./vector.ts";

export const IterableCompanion = new Factory(listOf);
export const SeqCompanion = new Factory(listOf);
export const IndexedSeqCompanion = new Factory(vectorOf);
