/** Describes a library class's members to running code, which has no compiler's symbols. */
import { accessOf } from "../../compiler/emit/naming.ts";
import { seenFrom } from "../../compiler/model/base-types.ts";
import { allMembers, resultOf } from "../../compiler/model/members.ts";
import { asClassType, ownType, type Type } from "../../compiler/model/types.ts";
import { libraryClass } from "../../compiler/typer/library.ts";
import type { DeclaredMember } from "../../scala/runtime/host.ts";

function nameOf(type: Type): string {
  const found = asClassType(type);
  const name = found?.symbol.fullName.replace(/^(scala|java\.lang)\./, "") ?? "Any";
  return found && name === "Array" ? `Array[${nameOf(found.args[0])}]` : name;
}

export function declaredMembers(className: string): DeclaredMember[] {
  const receiver = ownType(libraryClass(className));
  const seen = (type: Type): string => nameOf(seenFrom(type, receiver));
  return allMembers(receiver)
    .filter(({ library }) => library && !library.extension)
    .map((member) => {
      const { name: key, isCalled } = accessOf(member);
      const params = member.kind === "method" ? member.params.map((param) => seen(param.type())) : [];
      const [{ name }, owner] = [member, member.owner?.fullName ?? ""];
      return { name, key, owner, isCalled, params, result: seen(resultOf(member)) };
    });
}
