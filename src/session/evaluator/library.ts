/** Gives the compiler the stored declarations, and compiled code the modules that implement them. */

import { libraryModules } from "kindling:library-modules";
import { exportName } from "../../compiler/emit/naming.ts";
import { installLibrary, libraryTable, packagesDefining } from "../../compiler/typer/library.ts";
import { storedLibrary } from "../../compiler/typer/stored-library.ts";
import { decode } from "../../platform/bytes.ts";
import { platform } from "../../platform/platform.ts";
import type { DeclaredMember } from "../../scala/runtime/host.ts";
import { outsideTimeLimit } from "../../scala/runtime/preview.ts";
import type { CriticalSections } from "./critical-sections.ts";

/** The file starts with the length of its table of contents. */
const HEADER_LENGTH = 10;

function loadDeclarations(): void {
  const readText = (offset: number, length: number): string =>
    decode(platform().system.readResource("declarations.txt", offset, length));
  const contentsLength = Number(readText(0, HEADER_LENGTH));
  const contents = JSON.parse(readText(HEADER_LENGTH, contentsLength));
  installLibrary(
    storedLibrary(contents, (offset, length) => readText(HEADER_LENGTH + contentsLength + offset, length)),
  );
}

export class Library {
  private readonly modules = new Map<string, Record<string, unknown>>();
  private readonly classes = new Map<string, unknown>();

  constructor(private readonly sections: CriticalSections) {
    loadDeclarations();
  }

  /** The first of these exports that the module has. A trait with no code of its own has none. */
  readonly link = (module: string, ...names: string[]): unknown => {
    const { modules, sections } = this;
    if (!modules.has(module))
      outsideTimeLimit(() => modules.set(module, sections.whileLoading(() => libraryModules[module]?.()) ?? {}));
    const exported = modules.get(module) ?? {};
    const name = names.find((candidate) => Object.hasOwn(exported, candidate));
    return name && exported[name];
  };

  classNamed(fullName: string): unknown {
    if (!this.classes.has(fullName)) this.classes.set(fullName, this.findClass(fullName));
    return this.classes.get(fullName);
  }

  membersOf(fullName: string): DeclaredMember[] {
    return (require("./declared-members.ts") as typeof import("./declared-members.ts")).declaredMembers(fullName);
  }

  private findClass(fullName: string): unknown {
    const dot = fullName.lastIndexOf(".");
    const [packageName, name] = [fullName.slice(0, dot), fullName.slice(dot + 1)];
    const symbol = packagesDefining(name).includes(packageName) && libraryTable(packageName, name).types.get(name);
    return symbol && symbol.kind === "class" && symbol.library
      ? this.link(symbol.library.module, exportName(symbol))
      : undefined;
  }
}
