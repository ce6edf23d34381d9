/** Gives the compiler the stored declarations, and compiled code the modules that implement them. */

import { libraryModules } from "kindling:library-modules";
import { openSync, readSync } from "node:fs";
import { join } from "node:path";
import { exportName } from "../../compiler/emit/naming.ts";
import { installLibrary, libraryTable, packagesDefining } from "../../compiler/names/library.ts";
import { storedLibrary } from "../../compiler/names/stored-library.ts";
import { host } from "../../scala/runtime/host.ts";
import { outsideTimeLimit } from "../../scala/runtime/unasked.ts";
import { connector } from "../../sql/application/application.ts";
import { MatrixType, OldMatrixType, OldVectorType, VectorType } from "../../sql/types/data-type.ts";
import { checkedAddress } from "../interface/secrets.ts";
import { interrupts } from "./critical-sections.ts";

/** The file starts with the length of its table of contents. */
const HEADER_LENGTH = 10;

let hasDeclarations = false;

export function loadDeclarations(): void {
  if (hasDeclarations) return;
  hasDeclarations = true;
  const file = openSync(join(__dirname, "declarations.txt"), "r");
  const readText = (offset: number, length: number): string => {
    const bytes = Buffer.allocUnsafe(length);
    readSync(file, bytes, 0, length, offset);
    return bytes.toString();
  };
  const contentsLength = Number(readText(0, HEADER_LENGTH));
  const contents = JSON.parse(readText(HEADER_LENGTH, contentsLength));
  installLibrary(
    storedLibrary(contents, (offset, length) => readText(HEADER_LENGTH + contentsLength + offset, length)),
  );
}

const loaded = new Map<string, Record<string, unknown>>();

/** The first of these exports that the module has. A trait with no code of its own has none. */
export function link(module: string, ...names: string[]): unknown {
  if (!loaded.has(module))
    outsideTimeLimit(() => loaded.set(module, interrupts.whileLoading(() => libraryModules[module]?.()) ?? {}));
  const exported = loaded.get(module) ?? {};
  const name = names.find((candidate) => Object.hasOwn(exported, candidate));
  return name && exported[name];
}

host.libraryClass = (fullName) => {
  const dot = fullName.lastIndexOf(".");
  const [packageName, name] = [fullName.slice(0, dot), fullName.slice(dot + 1)];
  const symbol = packagesDefining(name).includes(packageName) && libraryTable(packageName, name).types.get(name);
  return symbol && symbol.kind === "class" && symbol.library
    ? link(symbol.library.module, exportName(symbol))
    : undefined;
};

host.libraryMembers = (fullName) =>
  (require("./declared-members.ts") as typeof import("./declared-members.ts")).declaredMembers(fullName);

for (const [type, module] of [
  [MatrixType, "ml/linalg/matrices"],
  [OldMatrixType, "ml/mllib/matrices"],
] as const)
  type.matrixOf = ({ numRows, numCols, colPtrs, rowIndices, values, isTransposed }) => {
    const Matrix = link(module, colPtrs ? "SparseMatrix" : "DenseMatrix") as new (...args: unknown[]) => unknown;
    return new Matrix(numRows, numCols, ...(colPtrs ? [colPtrs, rowIndices] : []), values, isTransposed);
  };

connector.connect = (address, application) => {
  const load = (): typeof import("../../connect/server.ts") => require("../../connect/server.ts");
  const server = interrupts.whileLoading(() => load().connect(address, application));
  checkedAddress(address);
  return server;
};

VectorType.loadCodec = () => void link("ml/linalg/vectors");
OldVectorType.loadCodec = () => void link("ml/mllib/vectors");
