/** Direct tests of the compiler. They run as one file, because reading the declarations takes longer than they do. */
import { describe } from "vitest";

describe("inference", () => import("./inference.ts"));
describe("overloads", () => import("./overloads.ts"));
describe("implicits", () => import("./implicits.ts"));
describe("subtyping", () => import("./subtyping.ts"));
describe("diagnostics", () => import("./diagnostics.ts"));
describe("tools", () => import("./tools.ts"));
